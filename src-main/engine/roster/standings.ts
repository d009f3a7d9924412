import type { Standing } from '#shared/contract/lobby.ts';
import type { Guest } from './guest.ts';
import type { Guests } from './guests.ts';

/** For the first, second and third of several. Everyone else gets one for playing. */
const POINTS_BY_PLACE = [5, 3, 2];
const MOST_SHOWN = 64;

/** An entrant who is no guest, such as a bot, takes a place but earns nothing. Higher scores are better. */
export type Result = readonly (readonly [entrant: Guest | undefined, score: number])[];

type Totals = Pick<Standing, 'points' | 'wins' | 'games'>;

/** The night's points, over all games. */
export class Standings {
  readonly #totals = new Map<Guest, Totals>();
  #ranked: [Guest, Totals][] | undefined;

  constructor(guests: Guests) {
    guests.on('gone', (guest) => {
      if (this.#totals.delete(guest)) this.#ranked = undefined;
    });
  }

  /** Best first. */
  get view(): Standing[] {
    this.#ranked ??= [...this.#totals]
      .sort(([, a], [, b]) => b.points - a.points || b.wins - a.wins)
      .slice(0, MOST_SHOWN);
    return this.#ranked.map(([{ id, name, color }, totals]) => ({ id, name, color, ...totals }));
  }

  /** Those who tie share the better place. A place counts only if somebody came after it. */
  record(result: Result): void {
    const scores = result.map(([, score]) => score);
    const counted = new Set<Guest>();
    for (const [guest, score] of [...result].sort(([, a], [, b]) => b - a)) {
      if (!guest || guest.isScreen || guest.isRemoved || counted.has(guest)) continue;
      counted.add(guest);
      const place = scores.some((other) => other < score)
        ? scores.filter((other) => other > score).length
        : Infinity;
      const { points, wins, games } = this.#totals.get(guest) ?? { points: 0, wins: 0, games: 0 };
      this.#totals.set(guest, {
        points: points + (POINTS_BY_PLACE[place] ?? 1),
        wins: wins + Number(place === 0),
        games: games + 1,
      });
    }
    this.#ranked = undefined;
  }
}
