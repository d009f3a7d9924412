// Who rides, who scores and who wins.
import { MOST_RIDERS, type Match, type Rider } from './shapes.ts';

export type Entrant = Pick<Rider, 'identity' | 'name'>;

const BOTS = ['Blip', 'Zoom', 'Volt'].map((name) => ({ identity: `bot:${name}`, name }));
const POINTS_A_RIVAL = 4;

export function newMatch(term: number, hasBots: boolean): Match {
  return { term, round: 0, phase: 'waiting', target: 0, hasBots, riders: [], bench: [] };
}

/** Ends the match, lines up a round, or waits if too few want to ride. Bots make way for a second person. */
export function nextRound(match: Match, people: readonly Entrant[]): Match {
  const [leader, second] = byScore(match.riders);
  // A tie at the top plays on.
  if (leader && leader.score >= match.target && leader.score !== second?.score) {
    return { ...match, phase: 'won', winner: leader.identity };
  }
  if (match.hasBots && people.length > 1) return nextRound(newMatch(match.term, false), people);
  if (people.length < (match.hasBots ? 1 : 2)) return { ...match, phase: 'waiting', winner: undefined };

  const known = [...match.riders, ...match.bench];
  const entrants = match.hasBots ? [...people, ...BOTS] : people;
  const isEntered = (rider: Rider): boolean => entrants.some(({ identity }) => identity === rider.identity);
  const newcomers = entrants.filter(
    (entrant) => !known.some(({ identity }) => identity === entrant.identity),
  );
  const riders: Rider[] = [];
  for (const entrant of [...known.filter(isEntered), ...newcomers].slice(0, MOST_RIDERS)) {
    const rider = { score: 0, colour: 0, isBot: BOTS.includes(entrant), ...entrant };
    while (riders.some(({ colour }) => colour === rider.colour))
      rider.colour = (rider.colour + 1) % MOST_RIDERS;
    riders.push(rider);
  }
  const bench = known.filter((rider) => !riders.some(({ identity }) => identity === rider.identity));
  return {
    ...match,
    round: match.round + 1,
    phase: 'racing',
    target: Math.max(match.target, POINTS_A_RIVAL * (riders.length - 1) + 1),
    riders,
    bench: bench.slice(0, MOST_RIDERS),
    winner: undefined,
  };
}

/** A point for each rival outlived. `isAlive` is by rider, just after `crashes` of them went out. */
export function afterCrashes(match: Match, crashes: number, isAlive: readonly boolean[]): Match {
  const riders = match.riders.map((rider, index) =>
    isAlive[index] ? { ...rider, score: rider.score + crashes } : rider,
  );
  const survivors = riders.filter((_, index) => isAlive[index]);
  if (survivors.length > 1) return { ...match, riders };
  return { ...match, riders, phase: 'scored', winner: survivors[0]?.identity };
}

export function byScore(riders: readonly Rider[]): Rider[] {
  return [...riders].sort((a, b) => b.score - a.score);
}
