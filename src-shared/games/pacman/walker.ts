import { beside, HEADINGS, OPPOSITE } from './maze.ts';
import type { Direction, Place } from './reports.ts';

/** Something that goes from cell to cell, and turns only in their middles. */
export class Walker {
  /** The last middle that it passed. */
  cell: Place;
  direction: Direction;
  /** How far it is towards the next, from 0 to 1. */
  progress = 0;

  constructor(cell: Place, direction: Direction) {
    this.cell = cell;
    this.direction = direction;
  }

  get place(): Place {
    const { x, y } = HEADINGS[this.direction];
    return { x: this.cell.x + x * this.progress, y: this.cell.y + y * this.progress };
  }

  /** `choose` is asked in the middle of each cell, and answers undefined to stand still. */
  walk(distance: number, choose: (cell: Place) => Direction | undefined): void {
    for (let left = distance; left > 0;) {
      if (this.progress === 0) {
        const direction = choose(this.cell);
        if (!direction) return;
        this.direction = direction;
      }
      const remaining = 1 - this.progress;
      if (left < remaining) {
        this.progress += left;
        return;
      }
      left -= remaining;
      this.cell = beside(this.cell, this.direction);
      this.progress = 0;
    }
  }

  turnBack(): void {
    if (this.progress === 0) return;
    this.cell = beside(this.cell, this.direction);
    this.direction = OPPOSITE[this.direction];
    this.progress = 1 - this.progress;
  }
}
