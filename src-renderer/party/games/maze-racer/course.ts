import type { Looks } from '#shared/games/maze-racer/packets.ts';
import {
  exitOf,
  isSameCell,
  openSides,
  SIDES,
  START,
  wayTo,
  type Cell,
  type MazePlan,
  type Side,
} from '#shared/games/maze-racer/plan.ts';
import { STEPS } from '#party/play/input.svelte.ts';
import { label, stamp } from '#party/play/paint.ts';
import { clamp, Glide } from '#party/play/smooth.ts';
import { Sparks } from '#party/play/sparks.ts';
import type { Direction, Moment, Pen, Picture, Point, Size } from '#party/play/types.ts';
import { drawArrow, drawFlag, drawRacer } from './figures.ts';
import { paintGarden } from './garden.ts';
import { STEP_MS } from './runner.ts';

const MARGIN = 0.25;
/** A maze that would need smaller cells scrolls instead. */
const SMALLEST_CELL_PIXELS = 20;
const LARGEST_STAMP_PIXELS = 3000;
/** Keeps both racers in sight when they share a cell. */
const LANE_OFFSET = 0.07;

interface Lane {
  readonly looks: Looks & { readonly color: string };
  readonly glide: Glide;
  /** The way from the start to where it is. */
  trail: readonly Cell[];
  gaze: Cell;
  movedAt: number;
}

/** A race from above. The first lane is the player's own, if there is a player. */
export class Course implements Picture {
  readonly #hasPlayer: boolean;
  readonly #sparks = new Sparks();
  #maze: MazePlan | undefined;
  #lanes: Lane[] = [];
  #isOnSide = false;
  #garden: { readonly key: string; readonly image: HTMLCanvasElement } | undefined;

  constructor(hasPlayer: boolean) {
    this.#hasPlayer = hasPlayer;
  }

  lay(maze: MazePlan, racers: readonly Lane['looks'][]): void {
    [this.#maze, this.#garden] = [maze, undefined];
    this.#lanes = racers.map((looks) => ({
      looks,
      glide: new Glide({ x: 0, y: 0 }, STEP_MS, 3),
      trail: [START],
      gaze: START,
      movedAt: 0,
    }));
  }

  move(index: number, to: Cell): void {
    const lane = this.#lanes[index];
    const from = lane?.trail.at(-1);
    if (!lane || !from || !this.#maze || isSameCell(from, to)) return;
    const [row, column] = [to.row - from.row, to.column - from.column];
    lane.trail = wayTo(this.#maze, to);
    lane.glide.to({ x: to.column, y: to.row });
    [lane.gaze, lane.movedAt] = [{ row: Math.sign(row), column: Math.sign(column) }, performance.now()];
    const { x, y } = this.#place(to.row, to.column);
    if (isSameCell(to, exitOf(this.#maze))) this.#sparks.burst(x, y, lane.looks.color, 60, 5);
  }

  /** The side of a cell that lies this way on the screen. */
  sideOf(direction: Direction | undefined): Side | undefined {
    const way = direction && STEPS[direction];
    return SIDES.find(({ down, right }) => {
      const { x, y } = this.#place(down, right);
      return x === way?.x && y === way.y;
    });
  }

  size(room: Size): Size {
    const maze = this.#maze;
    if (!maze) return room;
    this.#isOnSide = maze.columns !== maze.rows && room.height > room.width === maze.columns > maze.rows;
    const { width, height } = this.#extent(maze);
    if (!this.#hasPlayer) return { width, height };
    return {
      width: Math.min(width, room.width / SMALLEST_CELL_PIXELS),
      height: Math.min(height, room.height / SMALLEST_CELL_PIXELS),
    };
  }

  draw(pen: Pen, moment: Moment): void {
    const [maze, [own]] = [this.#maze, this.#lanes];
    if (!maze || !own) return;
    const { now } = moment;
    const extent = this.#extent(maze);
    const focus = this.#placeOf(own, now);
    pen.translate(
      -clamp(focus.x - moment.width / 2, 0, extent.width - moment.width),
      -clamp(focus.y - moment.height / 2, 0, extent.height - moment.height),
    );
    pen.drawImage(this.#gardenFor(maze, extent, moment.scale), 0, 0, extent.width, extent.height);
    pen.translate(0.5 + MARGIN, 0.5 + MARGIN);
    pen.lineCap = pen.lineJoin = 'round';
    drawFlag(pen, this.#place(maze.rows - 1, maze.columns - 1), now);
    for (const lane of this.#lanes.toReversed()) this.#drawLane(pen, lane, lane === own, now);
    const cell = own.trail.at(-1);
    if (this.#hasPlayer && cell && now - own.movedAt > 1.5 * STEP_MS && !isSameCell(cell, exitOf(maze))) {
      for (const { down, right } of openSides(maze, cell))
        drawArrow(pen, focus, this.#place(down, right), own.looks.color, now);
    }
    this.#sparks.draw(pen, now);
  }

  #drawLane(pen: Pen, lane: Lane, isFirst: boolean, now: number): void {
    const { looks, trail, gaze, movedAt } = lane;
    const at = this.#placeOf(lane, now);
    const offset = isFirst ? -LANE_OFFSET : LANE_OFFSET;
    pen.save();
    pen.translate(offset, offset);
    pen.beginPath();
    for (const { x, y } of [...trail.slice(0, -1).map(({ row, column }) => this.#place(row, column)), at])
      pen.lineTo(x, y);
    pen.globalAlpha = 0.5;
    pen.strokeStyle = looks.color;
    pen.lineWidth = 0.13;
    pen.stroke();
    pen.globalAlpha = this.#hasPlayer && !isFirst ? 0.8 : 1;
    const bounce = now - movedAt < 1.5 * STEP_MS ? 0.09 * Math.sin(now / 35) : 0.03 * Math.sin(now / 250);
    drawRacer(pen, at, this.#place(gaze.row, gaze.column), looks.color, bounce);
    if (!this.#hasPlayer)
      label(pen, looks.name, { x: at.x, y: at.y + (isFirst ? -0.5 : 0.55) }, 0.36, looks.color);
    pen.restore();
  }

  #gardenFor(maze: MazePlan, extent: Size, scale: number): HTMLCanvasElement {
    const key = `${scale} ${this.#isOnSide}`;
    if (this.#garden?.key === key) return this.#garden.image;
    const fineness = Math.min(scale, LARGEST_STAMP_PIXELS / Math.max(extent.width, extent.height));
    const image = stamp(extent, fineness, (pen) => {
      pen.translate(0.5 + MARGIN, 0.5 + MARGIN);
      paintGarden(pen, maze, (row, column) => this.#place(row, column));
    });
    this.#garden = { key, image };
    return image;
  }

  #extent({ rows, columns }: MazePlan): Size {
    const { x, y } = this.#place(rows, columns);
    return { width: x + 2 * MARGIN, height: y + 2 * MARGIN };
  }

  #placeOf({ glide }: Lane, now: number): Point {
    const { x, y } = glide.at(now);
    return this.#place(y, x);
  }

  /** A wide maze stands on end in a tall screen. */
  #place(row: number, column: number): Point {
    return this.#isOnSide ? { x: row, y: column } : { x: column, y: row };
  }
}
