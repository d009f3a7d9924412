import {
  beyond,
  exitOf,
  isSameCell,
  openSides,
  SIDES,
  type Cell,
  type MazePlan,
} from '#shared/games/maze-racer/plan.ts';
import type { Random } from '#engine/random.ts';

/** A maze with exactly one way between any two cells. */
export class Maze implements MazePlan {
  readonly rows: number;
  readonly columns: number;
  readonly openings: Uint8Array;
  readonly exit: Cell;
  readonly #stepsToExit: Uint16Array;

  constructor(rows: number, columns: number, random: Random) {
    this.rows = rows;
    this.columns = columns;
    this.exit = exitOf({ rows, columns });
    this.openings = new Uint8Array(rows * columns);
    this.#stepsToExit = new Uint16Array(rows * columns);
    this.#carve(random);
  }

  allowsStep(from: Cell, to: Cell): boolean {
    return openSides(this, from).some((side) => isSameCell(beyond(from, side), to));
  }

  stepsToExit(cell: Cell): number {
    return this.#stepsToExit[this.#indexOf(cell)] ?? 0;
  }

  /** A random walk that backs out of dead ends. It sets out from the exit, so its trail is the way there. */
  #carve(random: Random): void {
    const trail = [this.exit];
    for (let here = trail.at(-1); here; here = trail.at(-1)) {
      const sides = SIDES.filter((side) => this.#isUncarved(beyond(here, side)));
      if (sides.length === 0) {
        trail.pop();
        continue;
      }
      const side = random.pick(sides);
      const next = beyond(here, side);
      this.openings[this.#indexOf(here)] = this.#openingsOf(here) | side.bit;
      this.openings[this.#indexOf(next)] = side.opposite;
      this.#stepsToExit[this.#indexOf(next)] = trail.length;
      trail.push(next);
    }
  }

  #isUncarved(cell: Cell): boolean {
    const isInside = cell.row >= 0 && cell.row < this.rows && cell.column >= 0 && cell.column < this.columns;
    return isInside && this.#openingsOf(cell) === 0;
  }

  #openingsOf(cell: Cell): number {
    return this.openings[this.#indexOf(cell)] ?? 0;
  }

  #indexOf({ row, column }: Cell): number {
    return row * this.columns + column;
  }
}
