// Each player writes their latest guesses under a key of their own, so none is lost when the referee changes.
import * as z from 'zod/mini';
import type { Player, Table } from '#shared/table/types.ts';
import { readerOf } from '../reader.ts';
import { LONGEST_GUESS } from './spelling.ts';

const KEPT_A_PLAYER = 3;

const guess = z.object({
  sheet: z.uint32(),
  order: z.uint32(),
  /** Null if it was right: the word never leaves the guesser's phone. */
  text: z.nullable(z.string().check(z.maxLength(LONGEST_GUESS))),
});
const readGuesses = readerOf(z.array(guess).check(z.maxLength(KEPT_A_PLAYER)));

export interface Guess extends z.infer<typeof guess> {
  readonly by: Player;
}

/** Oldest first. */
export function guessesOn({ players, state }: Table, sheet: number): Guess[] {
  return players
    .flatMap((by) => (readGuesses(state[`guess:${by.id}`]) ?? []).map((guess) => ({ ...guess, by })))
    .filter((guess) => guess.sheet === sheet)
    .sort((a, b) => a.order - b.order);
}

export function addGuess(table: Table, sheet: number, text: string | null): Promise<void> {
  const key = `guess:${table.me.id}`;
  const order = (guessesOn(table, sheet).at(-1)?.order ?? 0) + 1;
  const guesses = [...(readGuesses(table.state[key]) ?? []), { sheet, order, text }];
  return table.set({ [key]: guesses.slice(-KEPT_A_PLAYER) });
}
