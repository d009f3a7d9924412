import { FUSE_TURNS, WAYS, type Arena } from '#shared/games/bomberman/arena.ts';
import type { Action, Bomb, Point } from '#shared/games/bomberman/packets.ts';
import type { Random } from '#engine/random.ts';

export interface Temper {
  readonly name: string;
  readonly mostBombs: number;
  /** The share of its safe turns that it wastes. */
  readonly dawdling: number;
  /** The share of others' bombs that it overlooks until it is almost too late. Without that nothing could catch it. */
  readonly daydreaming: number;
}

export const TEMPERS: readonly Temper[] = [
  { name: 'Fizz', mostBombs: 3, dawdling: 0.15, daydreaming: 0.25 },
  { name: 'Cinder', mostBombs: 2, dawdling: 0.25, daydreaming: 0.15 },
  { name: 'Wick', mostBombs: 2, dawdling: 0.4, daydreaming: 0.35 },
];

/** It turns from blocks to a foe who is this many steps away. */
const CHASING_STEPS = 9;

/** By cell, the turns until it burns. */
type Doom = ReadonlyMap<number, number>;

interface Route {
  readonly to: Point;
  readonly first: Action;
  readonly steps: number;
}

/** Gets out of the way of blasts, digs toward the others, and bombs them where it has a way out. */
export class Bot {
  readonly name: string;
  readonly #temper: Temper;
  readonly #random: Random;
  /** The length of fuse at which it sees each bomb. */
  readonly #seesAt = new WeakMap<Bomb, number>();

  constructor(temper: Temper, random: Random) {
    this.name = temper.name;
    this.#temper = temper;
    this.#random = random;
  }

  choose(arena: Arena, seat: number): Action {
    const me = arena.bombers[seat];
    if (!me?.isAlive) return 'idle';
    const bombs = [...arena.bombs.values()].filter((bomb) => bomb.owner === seat || this.#sees(bomb));
    const doom = arena.forecast(bombs);
    if (doom.has(arena.indexOf(me.at))) return this.#escape(arena, me.at, doom)?.first ?? 'idle';
    if (this.#random.fraction() < this.#temper.dawdling) return 'idle';

    const foes = arena.bombers.filter((other) => other !== me && other.isAlive).map(({ at }) => at);
    const routes = this.#routes(arena, me.at, (cell) => !doom.has(cell));
    const goal = this.#goal(arena, routes, foes, doom, (at) => {
      const withMine = arena.forecast([...bombs, { at, owner: seat, fuse: FUSE_TURNS }]);
      return this.#escape(arena, at, withMine, 2) !== undefined;
    });
    if (!goal) return routes[1]?.first ?? 'idle';
    if (goal.steps > 0) return goal.first;
    return bombs.filter(({ owner }) => owner === seat).length < this.#temper.mostBombs ? 'bomb' : 'idle';
  }

  #sees(bomb: Bomb): boolean {
    const seesAt =
      this.#seesAt.get(bomb) ?? (this.#random.fraction() < this.#temper.daydreaming ? 1 : FUSE_TURNS - 3);
    this.#seesAt.set(bomb, seesAt);
    return bomb.fuse <= seesAt;
  }

  /** Where to put a bomb: by a foe who is near, or else by blocks on the way to one, or else by any foe. */
  #goal(
    arena: Arena,
    routes: readonly Route[],
    foes: readonly Point[],
    doom: Doom,
    isSafe: (at: Point) => boolean,
  ): Route | undefined {
    const gap = ({ x, y }: Point): number =>
      Math.min(...foes.map((foe) => Math.abs(foe.x - x) + Math.abs(foe.y - y)));
    const attack = routes.find(({ to }) => gap(to) <= 2 && isSafe(to));
    if (attack && attack.steps <= CHASING_STEPS) return attack;
    const digs = routes.flatMap((route) => {
      const blocks = arena
        .blastFrom(route.to)
        .filter((cell) => arena.tiles[cell] === 'block' && !doom.has(cell));
      return blocks.length > 0
        ? { route, cost: route.steps + 0.8 * gap(route.to) - 0.7 * blocks.length }
        : [];
    });
    return digs.sort((a, b) => a.cost - b.cost).find(({ route }) => isSafe(route.to))?.route ?? attack;
  }

  /** The nearest cell that nothing threatens, by a way that has not burnt when it is walked after `delay` turns. */
  #escape(arena: Arena, from: Point, doom: Doom, delay = 0): Route | undefined {
    const routes = this.#routes(arena, from, (cell, steps) => steps + delay < (doom.get(cell) ?? Infinity));
    return routes.find(({ to }) => !doom.has(arena.indexOf(to)));
  }

  /** To every cell that it can reach, the nearest first. */
  #routes(arena: Arena, from: Point, mayEnter: (cell: number, steps: number) => boolean): Route[] {
    const ways = this.#random.shuffled(WAYS);
    const routes = new Map<number, Route>([[arena.indexOf(from), { to: from, first: 'idle', steps: 0 }]]);
    for (const { to: at, first, steps } of routes.values()) {
      for (const way of ways) {
        const to = arena.stepFrom(at, way);
        if (to && !routes.has(arena.indexOf(to)) && mayEnter(arena.indexOf(to), steps + 1))
          routes.set(arena.indexOf(to), { to, first: steps === 0 ? way : first, steps: steps + 1 });
      }
    }
    return [...routes.values()];
  }
}
