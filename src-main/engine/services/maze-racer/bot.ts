import type { Looks, Reply } from '#shared/games/maze-racer/packets.ts';
import { beyond, isSameCell, openSides, START, type Cell } from '#shared/games/maze-racer/plan.ts';
import type { Clock, Timer } from '#engine/clock.ts';
import type { Random } from '#engine/random.ts';
import type { Maze } from './maze.ts';
import type { Race, Racer } from './race.ts';

/** Slowest first. A guest who beats one meets the next. */
export const BOTS = [
  { name: 'Snail', color: '#d9b38c', stepMs: 420 },
  { name: 'Tortoise', color: '#c2d65a', stepMs: 300 },
  { name: 'Hedgehog', color: '#c9906b', stepMs: 230 },
  { name: 'Fox', color: '#ff7a45', stepMs: 180 },
  { name: 'Hare', color: '#d8c8f0', stepMs: 145 },
  { name: 'Cheetah', color: '#ffc14d', stepMs: 115 },
] as const;

const WRONG_TURN_CHANCE = 0.3;
const LONGEST_DETOUR = 4;
/** A fork takes it this many steps' time. */
const PONDERING = 2.5;

/** Knows the way, but stops to think at forks and now and then takes the wrong one. */
export class Bot implements Racer {
  readonly user = undefined;
  readonly isReady = true;
  readonly isAway = false;
  readonly looks: Looks;
  race: Race | undefined;
  readonly #stepMs: number;
  readonly #chance: { readonly clock: Clock; readonly random: Random };
  #timer: Timer | undefined;
  #detour: Cell[] = [];
  #nearest = Infinity;
  #cameFrom = START;

  constructor(level: number, chance: { readonly clock: Clock; readonly random: Random }) {
    const { name, color, stepMs } = BOTS[level] ?? BOTS[0];
    this.looks = { name, color };
    this.#stepMs = stepMs;
    this.#chance = chance;
  }

  send({ type }: Reply): void {
    if (type === 'start') this.#stepAfter(PONDERING);
  }

  hangUp(): void {
    this.#timer?.cancel();
  }

  #stepAfter(steps: number): void {
    this.#timer = this.#chance.clock.after(steps * this.#stepMs, () => this.#step());
  }

  #step(): void {
    const { race } = this;
    if (!race) return;
    // It is sporting, and waits for a guest whose phone has locked.
    if (race.rivalOf(this)?.isAway) {
      this.#stepAfter(PONDERING);
      return;
    }
    const to = this.#choose(race.maze, race.places.get(this) ?? START);
    this.#stepAfter(openSides(race.maze, to).length > 2 ? PONDERING : 1);
    race.move(this, to);
  }

  #choose(maze: Maze, here: Cell): Cell {
    const { random } = this.#chance;
    const neighbours = (cell: Cell): Cell[] => openSides(maze, cell).map((side) => beyond(cell, side));
    const astray = (cell: Cell): Cell | undefined =>
      neighbours(cell).find(
        (next) => maze.stepsToExit(next) > maze.stepsToExit(cell) && !isSameCell(next, this.#cameFrom),
      );
    const isNewGround = maze.stepsToExit(here) < this.#nearest;
    this.#nearest = Math.min(this.#nearest, maze.stepsToExit(here));
    if (isNewGround && random.fraction() < WRONG_TURN_CHANCE) {
      const length = 1 + random.below(LONGEST_DETOUR);
      for (let cell = astray(here); cell && this.#detour.length < length; cell = astray(cell))
        this.#detour.push(cell);
    }
    this.#cameFrom = here;
    return (
      this.#detour.shift() ??
      neighbours(here).find((next) => maze.stepsToExit(next) < maze.stepsToExit(here)) ??
      here
    );
  }
}
