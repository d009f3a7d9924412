import * as z from 'zod/mini';
import type { Player, Table, TableState } from '#shared/table/types.ts';
import { Ledger } from '../ledger.ts';
import { readerOf } from '../reader.ts';
import { seedFrom } from '../seeded.ts';
import { addGuess, guessesOn, type Guess } from './guesses.ts';
import { withoutOldInk } from './ink.ts';
import {
  newMatch,
  nextTurn,
  NO_MATCH,
  readMatch,
  revealed,
  withChoice,
  withPlayers,
  withSolver,
  wordsOf,
  type Match,
} from './match.ts';
import { judge, LONGEST_GUESS, plain, type Verdict } from './spelling.ts';

export const TICK_MS = 100;

const readPick = readerOf(z.object({ sheet: z.uint32(), choice: z.uint32() }));

/**
 * One member's part in Draw and Guess. Players put what they want in the state, each wish with the sheet that it is
 * for, and whoever is the referee acts on it.
 */
export class Game {
  hostsWords: readonly string[] = [];
  readonly #table: Table;
  readonly #ledger: Ledger;
  readonly #random: () => number;
  /** When the referee's clock last took a second off. */
  #secondAt = 0;

  constructor(table: Table, random: () => number = Math.random) {
    this.#table = table;
    this.#ledger = new Ledger(table);
    this.#random = random;
  }

  get match(): Match {
    return readMatch(this.#ledger.pages.get('match')) ?? NO_MATCH;
  }

  get present(): Player[] {
    return this.#table.players.filter(({ isAway }) => !isAway);
  }

  get guesses(): Guess[] {
    return guessesOn(this.#table, this.match.sheet);
  }

  start(): void {
    this.#set({ start: this.match.sheet });
  }

  pick(choice: number): void {
    this.#set({ pick: { sheet: this.match.sheet, choice } });
  }

  /** Undefined if this player has no guess to make. */
  guess(text: string): Verdict | undefined {
    const { match } = this;
    const { id } = this.#table.me;
    const isOpen = match.phase === 'drawing' && match.drawers.at(-1) !== id && !this.#solvers().includes(id);
    const tried = text.trim().slice(0, LONGEST_GUESS);
    if (!isOpen || plain(tried) === '') return undefined;
    const verdict = judge(tried, wordsOf(match)[0] ?? '');
    if (verdict !== 'close')
      addGuess(this.#table, match.sheet, verdict === 'right' ? null : tried).catch(() => undefined);
    return verdict;
  }

  /** To be called every `TICK_MS`. */
  tick(now: number): void {
    const isReferee = this.#ledger.preside();
    const isSecondUp = now - this.#secondAt >= 1000;
    if (!isReferee || isSecondUp) this.#secondAt = now;
    if (!isReferee) return;
    const before = this.match;
    const match = this.#advance(isSecondUp ? this.#countDown(before) : before);
    if (match !== before) this.#ledger.write({ match });
    if (match.phase !== before.phase) this.#secondAt = now;
    const oldInk = withoutOldInk(this.#table, match.sheet);
    if (Object.keys(oldInk).length > 0) this.#set(oldInk);
    if (match.phase === 'won' && before.phase !== 'won')
      void this.#table.report(Object.fromEntries(match.scores.map(({ id, score }) => [id, score])));
  }

  close(): void {
    this.#ledger.close();
  }

  #set(patch: Partial<TableState>): void {
    this.#table.set(patch).catch(() => undefined);
  }

  #solvers(): string[] {
    return this.guesses.filter(({ text }) => text === null).map(({ by }) => by.id);
  }

  #countDown(match: Match): Match {
    if (match.phase === 'waiting' || match.phase === 'won') return match;
    const isHeld = match.phase !== 'revealed' && this.present.every(({ id }) => id !== match.drawers.at(-1));
    const clock = isHeld ? 'graceLeft' : 'secondsLeft';
    return { ...match, [clock]: Math.max(match[clock] - 1, 0) };
  }

  #advance(before: Match): Match {
    const { present } = this;
    const { state } = this.#table;
    if (before.rounds === 0 || before.phase === 'won')
      return state['start'] === before.sheet ? newMatch(before, present, seedFrom(this.#random)) : before;

    const match = withPlayers(before, present);
    const next = (): Match => nextTurn(match, present, this.hostsWords);
    if (match.phase === 'waiting') return next();
    if (match.phase === 'drawing') return this.#judge(match);
    if (match.phase === 'revealed') return match.secondsLeft > 0 ? match : next();
    const pick = readPick(state['pick']);
    const chosen = pick?.sheet === match.sheet ? withChoice(match, pick.choice) : match;
    if (chosen !== match) return chosen;
    if (match.graceLeft === 0) return next();
    return match.secondsLeft > 0 ? match : withChoice(match, 0);
  }

  #judge(before: Match): Match {
    const drawer = before.drawers.at(-1);
    const guessers = this.present.filter(({ id }) => id !== drawer);
    const match = this.#solvers()
      .filter((id) => id !== drawer && !before.solvers.includes(id))
      .reduce(
        (match, id) => withSolver(match, id, Math.max(guessers.length, match.solvers.length + 1)),
        before,
      );
    const isSolved = match.solvers.length > 0 && guessers.every(({ id }) => match.solvers.includes(id));
    return isSolved || match.secondsLeft === 0 || match.graceLeft === 0 ? revealed(match) : match;
  }
}
