import { WIDTH, type Cell } from '#shared/games/mazewar/maze.ts';
import { scatter } from '#party/play/paint.ts';
import type { Pen, Size } from '#party/play/types.ts';
import type { Corner, Face, Lens } from './lens.ts';

type Outline = readonly (readonly [along: number, height: number])[];

const box = (left: number, bottom: number, right: number, top: number): Outline => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];
const oval = (along: number, height: number, wide: number, tall = wide): Outline =>
  Array.from({ length: 16 }, (_, at) => [
    along + wide * Math.cos((at * Math.PI) / 8),
    Math.max(height + tall * Math.sin((at * Math.PI) / 8), 0),
  ]);

const WALL = box(-0.004, 0, 1.004, 1);
const STRIP = box(0, 0.08, 1, 0.105);
const BRICKS = [0, 1, 2, 3].flatMap((course) => {
  const joints = course % 2 === 0 ? [0, 0.5, 1] : [0, 0.25, 0.75, 1];
  const bottom = 0.14 + course * 0.215;
  return joints
    .slice(1)
    .map((joint, at) => box((joints[at] ?? 0) + 0.012, bottom, joint - 0.012, bottom + 0.19));
});
const MOUSEHOLE = oval(0.5, 0.06, 0.13, 0.22);
const EYES = [oval(0.465, 0.15, 0.014), oval(0.535, 0.15, 0.014)];
const CHEESE: Outline = [
  [0.3, 0.42],
  [0.7, 0.42],
  [0.7, 0.6],
  [0.6, 0.68],
  [0.3, 0.52],
];
const HOLES = [oval(0.42, 0.49, 0.025), oval(0.56, 0.56, 0.035), oval(0.64, 0.47, 0.022)];
const FARTHEST_BRICKS = 7;

/** The maze shades from one end to the other, as its map does, so that a rat can tell where it is. */
export function hueAt(x: number): number {
  return Math.round(185 + (150 * x) / WIDTH);
}

const lightAt = (distance: number): number => 1 / (1 + distance * 0.2);

export function drawGloom(pen: Pen, { width, height }: Size): void {
  pen.fillStyle = '#0b081d';
  pen.fillRect(-width / 2, -height / 2, width, height);
}

export function drawFloor(pen: Pen, lens: Lens, cell: Cell): void {
  const { x, y } = cell;
  const light = lightAt(lens.distanceTo(cell));
  const square = (half: number, height: number): Corner[] => [
    [x - half, y - half, height],
    [x + half, y - half, height],
    [x + half, y + half, height],
    [x - half, y + half, height],
  ];
  lens.fill(pen, square(0.485, 0), `hsl(${hueAt(x)} 30% ${6 + light * ((x + y) % 2 ? 16 : 21)}%)`);
  if ((x + y) % 2 === 0) lens.fill(pen, square(0.09, 1), `hsl(45 100% ${25 + light * 68}%)`);
}

export function drawFace(pen: Pen, lens: Lens, face: Face): void {
  const { x, y, normal } = face;
  const distance = lens.distanceTo(face);
  const light = lightAt(distance) * (normal.x === 0 ? 0.78 : 1);
  const hue = hueAt(x);
  const paint = (outline: Outline, color: string): void => {
    const corners = outline.map(([along, height]): Corner => [
      x + normal.x / 2 + normal.y * (along - 0.5),
      y + normal.y / 2 - normal.x * (along - 0.5),
      height,
    ]);
    lens.fill(pen, corners, color);
  };
  const isNear = distance < FARTHEST_BRICKS;
  paint(WALL, `hsl(${hue} 30% ${6 + light * (isNear ? 28 : 42)}%)`);
  paint(STRIP, `hsl(${hue} 100% ${30 + light * 52}%)`);
  if (!isNear) return;
  const luck = scatter(x + normal.x / 3, y + normal.y / 3);
  for (const [at, brick] of BRICKS.entries())
    paint(brick, `hsl(${hue} 30% ${6 + light * (41 + 8 * scatter(luck, at))}%)`);
  if (luck < 0.07) {
    paint(MOUSEHOLE, '#0b081d');
    for (const eye of EYES) paint(eye, '#ffe9a8');
  } else if (luck > 0.93) {
    paint(CHEESE, `hsl(46 95% ${20 + light * 50}%)`);
    for (const hole of HOLES) paint(hole, `hsl(36 90% ${12 + light * 38}%)`);
  }
}
