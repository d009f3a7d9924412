import { SIDES, type MazePlan } from '#shared/games/maze-racer/plan.ts';
import { disc, scatter } from '#party/play/paint.ts';
import type { Pen, Point } from '#party/play/types.ts';

const PETALS = ['#ffd9e8', '#fff3b0', '#ffffff'];

/** The lawn and hedges of a maze, with the centres of cells at whole numbers. `place` may lay it on its side. */
export function paintGarden(
  pen: Pen,
  { rows, columns, openings }: MazePlan,
  place: (row: number, column: number) => Point,
): void {
  const hedges = new Path2D();
  const flowers: Point[] = [];
  for (let index = 0; index < rows * columns; index++) {
    const [row, column] = [Math.floor(index / columns), index % columns];
    const { x, y } = place(row, column);
    pen.fillStyle = (row + column) % 2 === 0 ? '#0d2a2b' : '#103031';
    pen.fillRect(x - 0.5, y - 0.5, 1.02, 1.02);
    for (const { bit, down, right } of SIDES) {
      if (((openings[index] ?? 0) & bit) !== 0) continue;
      const along = (part: number): Point =>
        place(row + down / 2 + right * part, column + right / 2 + down * part);
      const [from, to] = [along(-0.5), along(0.5)];
      hedges.moveTo(from.x, from.y);
      hedges.lineTo(to.x, to.y);
      if (scatter(index, bit) < 0.12) flowers.push(along(scatter(bit, index) - 0.5));
    }
  }
  pen.lineCap = 'round';
  for (const [color, width, drop] of [
    ['#06171a', 0.26, 0.09],
    ['#1f7a52', 0.24, 0.02],
    ['#45c47f', 0.14, -0.02],
  ] as const) {
    pen.translate(0, drop);
    pen.strokeStyle = color;
    pen.lineWidth = width;
    pen.stroke(hedges);
    pen.translate(0, -drop);
  }
  for (const [at, { x, y }] of flowers.entries()) {
    disc(pen, x, y - 0.02, 0.07, PETALS[at % PETALS.length] ?? '#fff');
    disc(pen, x, y - 0.02, 0.028, '#f5a623');
  }
}
