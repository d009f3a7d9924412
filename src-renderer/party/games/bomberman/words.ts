import type { Arena } from '#shared/games/bomberman/arena.ts';
import type { MatchReport, Roll } from '#shared/games/bomberman/packets.ts';
import { plural } from '#shared/text.ts';
import type { Player, Result } from '#party/play/types.ts';
import { colorFor } from './yard.ts';

export function playersOf({ entrants, seat: mine }: Roll, arena?: Arena): Player[] {
  return entrants.map((entrant, seat) => ({
    name: entrant.name,
    color: colorFor(entrant, seat),
    isMe: seat === mine,
    isOut: arena?.bombers[seat]?.isAlive === false,
    score: arena?.bombers[seat]?.razed,
    note: !arena && entrant.wins > 0 ? plural(entrant.wins, 'win') : undefined,
  }));
}

export function resultOf(roll: Roll, { outcome, scores = [], board }: MatchReport): Omit<Result, 'again'> {
  const winner = typeof outcome === 'number' ? roll.entrants[outcome] : undefined;
  const hasWon = outcome === roll.seat;
  const wasJudged = board.bombers.filter(({ isAlive }) => isAlive).length > 1;
  return {
    title: hasWon ? 'You win!' : winner ? `${winner.name} wins` : 'A draw',
    note: wasJudged && winner ? 'Of those still standing, the most crates wins.' : undefined,
    outcome: hasWon ? 'won' : winner ? 'lost' : 'drawn',
    players: playersOf(roll)
      .map((player, seat) => {
        const note = [player.note, plural(board.bombers[seat]?.razed ?? 0, 'crate')]
          .filter(Boolean)
          .join(' · ');
        return { player: { ...player, note }, score: scores[seat] ?? 0 };
      })
      .sort((a, b) => b.score - a.score)
      .map(({ player }) => player),
  };
}

export function waitingNote({ elsewhere = [], entrants, capacity }: Roll): string {
  if (elsewhere.length > 0)
    return `Wait for ${elsewhere.join(', ')} to come from another round, or start now.`;
  return `There is room for ${capacity - entrants.length} more. Start now, and robots take the free corners.`;
}

/** It changes only every ten seconds until the end is near, since a screen reader speaks each change. */
export function timeLeft({ lastTurn, turnMs }: MatchReport, nextTurn: number): string {
  if (lastTurn === undefined) return '';
  const seconds = Math.ceil(((lastTurn - nextTurn) * turnMs) / 1000);
  return seconds > 30
    ? 'Be the last one standing'
    : `${seconds > 10 ? Math.ceil(seconds / 10) * 10 : seconds} s left: most crates wins`;
}
