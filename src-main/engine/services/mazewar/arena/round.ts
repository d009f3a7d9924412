import type { Cell } from '#shared/games/mazewar/maze.ts';
import {
  SQUEAK_MS,
  TICK_MS,
  type MazeView,
  type RatView,
  type TagView,
} from '#shared/games/mazewar/steering.ts';
import type { User } from '#engine/roster/user.ts';
import type { Body } from '../house/body.ts';
import type { Rat } from '../rat.ts';

const COUNTDOWN_MS = 3000;
const ROUND_MS = 120_000;
const TAGS_SHOWN = 4;

/** A rat of any kind, as it is just now. */
export interface Entrant {
  readonly key: Body | Rat;
  readonly name: string;
  readonly color: string;
  /** Undefined for a bot. */
  readonly user: User | undefined;
  /** Since it first came, if it has said. */
  readonly total: number | undefined;
  /** Undefined while it is cloaked or away. */
  readonly place: Cell | undefined;
}

/** Two minutes of a game that otherwise has no end: its clock, its scores, and what everybody has heard. */
export class Round {
  readonly #ids = new WeakMap<Body | Rat, number>();
  readonly #totalsAtStart = new WeakMap<Body | Rat, number>();
  #squeakedAt = new Map<Body | Rat, Cell | undefined>();
  #tags: TagView[] = [];
  #squeaks = 0;
  #lastId = 0;
  #playedMs = -COUNTDOWN_MS;

  get phase(): MazeView['phase'] {
    if (this.#playedMs < 0) return 'countdown';
    return this.#playedMs < ROUND_MS ? 'playing' : 'over';
  }

  idOf(key: Body | Rat): number {
    if (!this.#ids.has(key)) this.#ids.set(key, ++this.#lastId);
    return this.#ids.get(key) ?? 0;
  }

  scoreOf({ key, total }: Entrant): number {
    return (total ?? 0) - (this.#totalsAtStart.get(key) ?? total ?? 0);
  }

  squeaksHeardBy(listener: Body): Cell[] {
    return [...this.#squeakedAt].flatMap(([key, cell]) => (key === listener ? [] : (cell ?? [])));
  }

  /** Starts the count of any that are new to it. */
  enrol(entrants: readonly Entrant[]): void {
    for (const { key, total } of entrants) {
      const isCounting = this.phase !== 'countdown' && this.#totalsAtStart.has(key);
      if (total !== undefined && !isCounting) this.#totalsAtStart.set(key, total);
    }
  }

  tick(entrants: readonly Entrant[]): void {
    this.enrol(entrants);
    this.#playedMs += TICK_MS;
    if (this.#playedMs < this.#squeaks * SQUEAK_MS) return;
    this.#squeaks++;
    this.#squeakedAt = new Map(entrants.map(({ key, place }) => [key, place && { x: place.x, y: place.y }]));
  }

  noteTag(shooter: Body | Rat, victim: Body | Rat, { x, y }: Cell): void {
    const number = (this.#tags.at(-1)?.number ?? 0) + 1;
    const tag = { number, shooter: this.idOf(shooter), victim: this.idOf(victim), x, y };
    this.#tags = [...this.#tags, tag].slice(-TAGS_SHOWN);
    this.#squeakedAt.delete(victim);
  }

  view(entrants: readonly Entrant[], missiles: readonly (readonly [Body | Rat, Cell])[]): MazeView {
    const { phase } = this;
    const rats = entrants.map((entrant): RatView => ({
      id: this.idOf(entrant.key),
      name: entrant.name,
      color: entrant.color,
      isBot: !entrant.user,
      score: this.scoreOf(entrant),
      squeakedAt: this.#squeakedAt.get(entrant.key),
    }));
    return {
      phase,
      secondsLeft: Math.max(Math.ceil(((phase === 'countdown' ? 0 : ROUND_MS) - this.#playedMs) / 1000), 0),
      squeaks: this.#squeaks,
      rats: rats.sort((a, b) => b.score - a.score),
      missiles: missiles.map(([shooter, { x, y }]) => ({ shooter: this.idOf(shooter), x, y })),
      tags: this.#tags,
    };
  }
}
