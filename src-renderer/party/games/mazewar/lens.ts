import { isOpen, type Cell, type Direction } from '#shared/games/mazewar/maze.ts';
import type { Pen, Point, Size } from '#party/play/types.ts';

/** A place in the maze, where cells have their centres at whole numbers, and a height from 0 to 1. */
export type Corner = readonly [x: number, y: number, height: number];

/** The side of a wall's cell that faces along `normal`. */
export interface Face extends Cell {
  readonly normal: Point;
}

export const ANGLES: Record<Direction, number> = {
  north: 0,
  east: Math.PI / 2,
  south: Math.PI,
  west: -Math.PI / 2,
};

const NEAREST = 0.05;
const EYE_HEIGHT = 0.5;
/** From the back of its cell, a rat sees the openings beside it. */
const STEP_BACK = 0.42;
const RAYS = 200;

/** One moment's perspective, onto a picture whose centre is at (0, 0). */
export class Lens {
  readonly eye: Point;
  readonly angle: number;
  readonly #focus: number;
  readonly #spread: number;
  readonly #cos: number;
  readonly #sin: number;

  constructor(at: Point, angle: number, { width, height }: Size) {
    [this.angle, this.#cos, this.#sin] = [angle, Math.cos(angle), Math.sin(angle)];
    this.eye = { x: at.x - STEP_BACK * this.#cos, y: at.y - STEP_BACK * this.#sin };
    this.#focus = Math.min(width * 0.58, height * 0.85);
    this.#spread = width / 2 / this.#focus;
  }

  distanceTo({ x, y }: Point): number {
    return Math.hypot(x - this.eye.x, y - this.eye.y);
  }

  /** With the size that a cell has there, unless it is behind or nearly touching the eye. */
  project(corner: Corner): (Point & { readonly scale: number }) | undefined {
    const [across, down, depth] = this.#relative(corner);
    const scale = this.#focus / depth;
    return depth < 0.3 ? undefined : { x: across * scale, y: down * scale, scale };
  }

  /** Fills as much of a polygon as is in front of the eye. */
  fill(pen: Pen, corners: readonly Corner[], color: string): void {
    const points = corners.map((corner) => this.#relative(corner));
    const lineTo = (across: number, down: number, depth: number): void =>
      pen.lineTo((across * this.#focus) / depth, (down * this.#focus) / depth);
    pen.beginPath();
    for (const [at, from] of points.entries()) {
      const to = points[(at + 1) % points.length] ?? from;
      if (from[2] >= NEAREST) lineTo(...from);
      if (from[2] >= NEAREST === to[2] >= NEAREST) continue;
      const part = (NEAREST - from[2]) / (to[2] - from[2]);
      lineTo(from[0] + (to[0] - from[0]) * part, from[1] + (to[1] - from[1]) * part, NEAREST);
    }
    pen.fillStyle = color;
    pen.fill();
  }

  /** The floors and the faces that are in view. */
  survey(): { floors: Cell[]; faces: Face[] } {
    const floors = new Map<number, Cell>();
    const faces = new Map<string, Face>();
    for (let ray = 0; ray <= RAYS; ray++) {
      const slant = ((2 * ray) / RAYS - 1) * this.#spread;
      const face = this.#cast({ x: this.#cos - slant * this.#sin, y: this.#sin + slant * this.#cos }, floors);
      faces.set(`${face.x} ${face.y} ${face.normal.x} ${face.normal.y}`, face);
    }
    // Far down a corridor, the walls are narrower than the gaps between rays.
    for (const { x, y } of floors.values()) {
      for (const normal of NORMALS) {
        const wall = { x: x - normal.x, y: y - normal.y, normal };
        const isFacing = (this.eye.x - wall.x) * normal.x + (this.eye.y - wall.y) * normal.y > 0.5;
        if (isFacing && !isOpen(wall)) faces.set(`${wall.x} ${wall.y} ${normal.x} ${normal.y}`, wall);
      }
    }
    return { floors: [...floors.values()], faces: [...faces.values()] };
  }

  #cast(way: Point, floors: Map<number, Cell>): Face {
    const { eye } = this;
    const [stepX, stepY] = [way.x < 0 ? -1 : 1, way.y < 0 ? -1 : 1];
    let [x, y] = [Math.round(eye.x), Math.round(eye.y)];
    for (;;) {
      floors.set(x * 100 + y, { x, y });
      const isAcross = Math.abs((x + stepX / 2 - eye.x) * way.y) < Math.abs((y + stepY / 2 - eye.y) * way.x);
      if (isAcross) x += stepX;
      else y += stepY;
      if (!isOpen({ x, y })) return { x, y, normal: isAcross ? { x: -stepX, y: 0 } : { x: 0, y: -stepY } };
    }
  }

  #relative([x, y, height]: Corner): [across: number, down: number, depth: number] {
    const [east, south] = [x - this.eye.x, y - this.eye.y];
    return [south * this.#cos - east * this.#sin, EYE_HEIGHT - height, east * this.#cos + south * this.#sin];
  }
}

const NORMALS: readonly Point[] = [
  { x: 1, y: 0 },
  { x: -1, y: 0 },
  { x: 0, y: 1 },
  { x: 0, y: -1 },
];
