import {
  beyond,
  exitOf,
  isSameCell,
  openSides,
  START,
  type Cell,
  type MazePlan,
  type Side,
} from '#shared/games/maze-racer/plan.ts';

export const STEP_MS = 110;
/** A swipe made a little before a fork is meant for it. */
const WISH_STEPS = 3;

/** The player's own racer, which runs round bends by itself and stops where there is a choice. */
export class Runner {
  cell: Cell = START;
  readonly #maze: MazePlan;
  #heading: Side | undefined;
  #wish: Side | undefined;
  #wishSteps = 0;

  constructor(maze: MazePlan) {
    this.#maze = maze;
  }

  steer(side: Side): void {
    [this.#wish, this.#wishSteps] = [side, WISH_STEPS];
  }

  placeAt(cell: Cell): void {
    this.cell = cell;
    this.#heading = this.#wish = undefined;
  }

  /** Says whether it moved. `held` is the way that a key is holding. */
  step(held: Side | undefined): boolean {
    const open = isSameCell(this.cell, exitOf(this.#maze)) ? [] : openSides(this.#maze, this.cell);
    const heading = this.#heading;
    const onward = open.filter(({ bit }) => bit !== heading?.opposite);
    const wished = open.find((side) => side === this.#wish);
    const bend = heading && onward.length === 1 ? onward[0] : undefined;
    this.#heading = wished ?? bend ?? onward.find((side) => side === held);
    // A wish to go on as it is going is for the fork ahead, and not used up by the passage.
    const isKept = bend && this.#heading === bend && (!wished || wished === heading) && --this.#wishSteps > 0;
    if (!isKept) this.#wish = undefined;
    if (this.#heading) this.cell = beyond(this.cell, this.#heading);
    return this.#heading !== undefined;
  }
}
