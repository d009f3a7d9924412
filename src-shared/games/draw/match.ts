// Whose turn it is, how long it lasts, and who scores.
import * as z from 'zod/mini';
import { MOST_SEATS } from '#shared/table/limits.ts';
import type { Player } from '#shared/table/types.ts';
import { readerOf } from '../reader.ts';
import { blanksOf, seal, shuffled, unseal } from './spelling.ts';
import { WORDS } from './words.ts';

export const LEAST_PLAYERS = 3;
export const SECONDS = { choosing: 15, drawing: 75, revealed: 6 };
/** How long in all the clock stands still for a drawer who is away, before the turn ends. */
const GRACE_SECONDS = 20;
const HINTS_AT_SECONDS = [40, 20];
const CHOICES = 3;
/** Everyone draws twice in a match of up to this many, and otherwise once. */
const SMALL_PARTY = 5;
const MOST_TURNS_A_ROUND = 16;
const POINTS = { least: 50, forSpeed: 50, forFirst: 20, forDrawing: 120 };

const count = z.uint32();
const words = z.string().check(z.maxLength(80));
const ids = z.array(words).check(z.maxLength(MOST_SEATS));
const score = z.object({ id: words, name: words, color: words, score: count, gain: count });
const match = z.object({
  phase: z.enum(['waiting', 'choosing', 'drawing', 'revealed', 'won']),
  /** Rises with each clean sheet, through all the table's matches. */
  sheet: count,
  round: count,
  /** 0 until it starts. */
  rounds: count,
  /** Those who have drawn in this round. The last is drawing now. */
  drawers: ids,
  /** Those who have guessed this word. */
  solvers: ids,
  secondsLeft: count,
  graceLeft: count,
  /** The words to choose from, and then the one chosen. */
  sealed: z.array(count).check(z.maxLength(400)),
  /** The order of the words, and how many hands have been dealt, so that none comes twice. */
  deck: count,
  hands: count,
  scores: z.array(score).check(z.maxLength(MOST_SEATS)),
});
export type Match = z.infer<typeof match>;
export type Score = z.infer<typeof score>;

export const readMatch = readerOf(match);

export const NO_MATCH: Match = {
  phase: 'waiting',
  sheet: 0,
  round: 0,
  rounds: 0,
  drawers: [],
  solvers: [],
  secondsLeft: 0,
  graceLeft: 0,
  sealed: [],
  deck: 0,
  hands: 0,
  scores: [],
};

export function wordsOf({ sealed, deck, sheet }: Match): string[] {
  return unseal(sealed, deck + sheet);
}

export function clueOf(match: Match): string {
  const hints = HINTS_AT_SECONDS.filter((seconds) => match.secondsLeft <= seconds).length;
  return blanksOf(wordsOf(match)[0] ?? '', hints, match.deck + match.sheet);
}

export function standingsOf({ scores }: Match): Score[] {
  return [...scores].sort((a, b) => b.score - a.score);
}

/** With too few for a match, it goes back to doodling. */
export function newMatch(last: Match, present: readonly Player[], seed: number): Match {
  const rounds = present.length < LEAST_PLAYERS ? 0 : present.length > SMALL_PARTY ? 1 : 2;
  return { ...NO_MATCH, sheet: last.sheet + 1, round: 1, rounds, deck: last.deck || seed, hands: last.hands };
}

/** Gives latecomers a place among the scores. */
export function withPlayers(match: Match, present: readonly Player[]): Match {
  const newcomers = present
    .filter(({ id }) => match.scores.every((known) => known.id !== id))
    .slice(0, MOST_SEATS - match.scores.length)
    .map(({ id, name, color }) => ({ id, name, color, score: 0, gain: 0 }));
  return newcomers.length > 0 ? { ...match, scores: [...match.scores, ...newcomers] } : match;
}

/** Hands the pen on, ends the match, or waits while there is nobody to guess. */
export function nextTurn(match: Match, present: readonly Player[], hostsWords: readonly string[]): Match {
  const sheet = match.sheet + 1;
  const scores = match.scores.map((player) => ({ ...player, gain: 0 }));
  const clean = { ...match, sheet, scores, solvers: [], sealed: [] };
  const isRoundOver = (players: readonly { id: string }[]): boolean =>
    match.drawers.length >= MOST_TURNS_A_ROUND || players.every(({ id }) => match.drawers.includes(id));
  const isLastRound = match.round >= match.rounds;
  if (isLastRound && isRoundOver(present.length > 1 ? present : scores)) return { ...clean, phase: 'won' };
  if (present.length < 2) return match.phase === 'waiting' ? match : { ...clean, phase: 'waiting' };

  const [round, drawers] = isRoundOver(present) ? [match.round + 1, []] : [match.round, match.drawers];
  const drawer = present.find(({ id }) => !drawers.some((drawn) => drawn === id));
  return {
    ...clean,
    phase: 'choosing',
    round,
    drawers: [...drawers, drawer?.id ?? ''],
    secondsLeft: SECONDS.choosing,
    graceLeft: GRACE_SECONDS,
    sealed: seal(deal(match, hostsWords), match.deck + sheet),
    hands: match.hands + 1,
  };
}

export function withChoice(match: Match, choice: number): Match {
  const word = wordsOf(match).slice(choice, choice + 1);
  const sealed = seal(word, match.deck + match.sheet);
  return word.length === 0 ? match : { ...match, phase: 'drawing', secondsLeft: SECONDS.drawing, sealed };
}

/** The sooner, the more. The drawer earns a share for each of the `guessers` who gets it. */
export function withSolver(match: Match, id: string, guessers: number): Match {
  const speed = Math.round((POINTS.forSpeed * match.secondsLeft) / SECONDS.drawing);
  const gains = new Map([
    [id, POINTS.least + speed + (match.solvers.length === 0 ? POINTS.forFirst : 0)],
    [match.drawers.at(-1), Math.round(POINTS.forDrawing / guessers)],
  ]);
  const scores = match.scores.map((player) => {
    const gain = gains.get(player.id) ?? 0;
    return { ...player, score: player.score + gain, gain: player.gain + gain };
  });
  return { ...match, scores, solvers: [...match.solvers, id] };
}

export function revealed(match: Match): Match {
  return { ...match, phase: 'revealed', secondsLeft: SECONDS.revealed };
}

/** One of the choices is the host's own, until those run out. */
function deal({ deck, hands }: Match, hostsWords: readonly string[]): string[] {
  const own = shuffled(hostsWords, deck).slice(hands, hands + 1);
  const first = (hands % Math.floor(WORDS.length / CHOICES)) * CHOICES;
  const builtIn = shuffled(WORDS, deck).slice(first, first + CHOICES);
  return [...new Set([...own, ...builtIn])].slice(0, CHOICES);
}
