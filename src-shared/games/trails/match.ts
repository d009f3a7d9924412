// Who rides, who scores and who wins.
import * as z from 'zod/mini';
import { MOST_SEATS } from '#shared/table/limits.ts';
import type { Player } from '#shared/table/types.ts';
import { readerOf } from '../reader.ts';
import { MOST_RIDERS } from './shapes.ts';

const POINTS_A_RIVAL = 4;
const BOTS = ['Blip', 'Zoom', 'Volt'].map((name) => ({ id: `bot:${name}`, name, color: '' }));
/** For a rider whose own colour is already in the arena. */
const SPARE_COLORS = ['#f4f4ff', '#ff9445', '#6cf58c', '#b79bff', '#ff5fa2', '#3de0ff', '#ffd93d', '#5f93ff'];

const count = z.uint32();
const words = z.string().check(z.maxLength(80));
const rider = z.object({ id: words, name: words, color: words, score: count });
const match = z.object({
  round: count,
  phase: z.enum(['waiting', 'racing', 'scored', 'won']),
  seed: count,
  target: count,
  hasBots: z.boolean(),
  riders: z.array(rider).check(z.maxLength(MOST_RIDERS)),
  /** Those who wait their turn, or have stepped out. Their points wait with them. */
  bench: z.array(rider).check(z.maxLength(MOST_SEATS)),
  /** The id of who won the round or the match. */
  winner: z.nullable(words),
});
export type Rider = z.infer<typeof rider>;
export type Match = z.infer<typeof match>;
export type Entrant = Pick<Player, 'id' | 'name' | 'color'>;

export const readMatch = readerOf(match);

export function newMatch(hasBots: boolean): Match {
  return { round: 0, phase: 'waiting', seed: 0, target: 0, hasBots, riders: [], bench: [], winner: null };
}

export function isBot({ id }: Entrant): boolean {
  return id.startsWith('bot:');
}

/** Everyone who has a part in the match, best first. */
export function standingsOf({ riders, bench }: Match): Rider[] {
  return [...riders, ...bench].sort((a, b) => b.score - a.score);
}

/** Ends the match, lines up a round, or waits if too few want to ride. */
export function nextRound(match: Match, people: readonly Entrant[], seed: number): Match {
  const [leader, second] = standingsOf(match);
  // A tie at the top plays on.
  if (leader && leader.score >= match.target && leader.score !== second?.score)
    return { ...match, phase: 'won', winner: leader.id };
  if (people.length < (match.hasBots ? 1 : 2))
    return match.phase === 'waiting' ? match : { ...match, phase: 'waiting', winner: null };

  // Those who did not ride the last round are at the head of the queue.
  const known = [...match.bench, ...match.riders];
  const placeOf = (id: string): number => known.findIndex((rider) => rider.id === id);
  const queue = (match.hasBots ? [...people, ...BOTS] : people)
    .map(({ id, name, color }) => ({ id, name, color, score: known[placeOf(id)]?.score ?? 0 }))
    .sort((a, b) => placeOf(a.id) - placeOf(b.id));
  const riders: Rider[] = [];
  for (const rider of queue.slice(0, MOST_RIDERS)) {
    const isFree = (color: string): boolean => color !== '' && riders.every((other) => other.color !== color);
    riders.push({ ...rider, color: [rider.color, ...SPARE_COLORS].find(isFree) ?? '' });
  }
  const absent = known.filter(({ id }) => queue.every((rider) => rider.id !== id));
  return {
    ...match,
    round: match.round + 1,
    phase: 'racing',
    seed,
    target: Math.max(match.target, POINTS_A_RIVAL * (riders.length - 1) + 1),
    riders,
    bench: [...queue.slice(MOST_RIDERS), ...absent].slice(0, MOST_SEATS),
    winner: null,
  };
}

/** A point for each rival outlived. `isAlive` is by rider, just after `crashes` of them went out. */
export function afterCrashes(match: Match, crashes: number, isAlive: readonly boolean[]): Match {
  const riders = match.riders.map((rider, index) =>
    isAlive[index] ? { ...rider, score: rider.score + crashes } : rider,
  );
  const survivors = riders.filter((_, index) => isAlive[index]);
  if (survivors.length > 1) return { ...match, riders };
  return { ...match, riders, phase: 'scored', winner: survivors[0]?.id ?? null };
}
