import type { ActionRequest, ActionResult, Register } from '#shared/contract/rooms.ts';
import { Failure } from '#shared/failure.ts';
import { formatDuration, formatNumber, printable } from '#shared/text.ts';
import type { Accounts } from './accounts.ts';
import { RANKS } from './replies.ts';

export function registersOf(accounts: Accounts): Register[] {
  const leaderboard: Register = {
    id: 'leaderboard',
    title: 'PSJM leaderboard',
    empty: 'The ten best scores will appear here once PSJM players have played.',
    columns: ['Rank', 'Name', 'High score'],
    rows: accounts.ranking.slice(0, RANKS).map(({ name, highScore }, index) => ({
      id: name,
      cells: [String(index + 1), printable(name), formatNumber(highScore)],
    })),
    actions: [{ id: 'clear-scores', label: 'Clear scores', confirm: 'Set every high score back to 0?' }],
    rowActions: [],
  };
  const list: Register = {
    id: 'accounts',
    title: 'PSJM accounts',
    empty: 'Accounts will appear here as players register in their PSJM clients.',
    columns: ['Name', 'Games', 'Wins', 'Time played'],
    rows: accounts.all.map(({ name, games, wins, seconds }) => ({
      id: name,
      cells: [printable(name), formatNumber(games), formatNumber(wins), formatDuration(seconds * 1000)],
    })),
    actions: [],
    rowActions: [{ id: 'delete-account', label: 'Delete', confirm: 'Delete this account and its scores?' }],
  };
  return [leaderboard, list];
}

export function actOn(accounts: Accounts, { action, row = '' }: ActionRequest): ActionResult {
  if (action === 'clear-scores') {
    accounts.clearHighScores();
    return { message: 'Every high score is back at 0.' };
  }
  if (action !== 'delete-account') throw new Failure(`R-Type has no action called ${printable(action)}.`);
  if (!accounts.delete(row))
    throw new Failure(`There is no account called ${printable(row)}: it may have been deleted already.`);
  return { message: `The account ${printable(row)} is deleted, and its name is free again.` };
}
