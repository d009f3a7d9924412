import { TRAIL_RADIUS, type Head } from '#shared/games/trails/shapes.ts';
import { stamp } from '#party/play/paint.ts';
import type { Pen, Size } from '#party/play/types.ts';

/** A longer move than this went through a portal. */
const LONGEST_MOVE = 20;
const GRID = 50;
/** A trail and its glow, as the width and the brightness of each stroke. */
const STROKES = [
  [3.6, 0.16],
  [2.8, 0.22],
  [2.1, 0.3],
  [1.5, 0.42],
  [1, 1],
] as const;

export type Move = readonly [from: Head, to: Head];

export function isJump([from, to]: Move): boolean {
  return Math.hypot(to.x - from.x, to.y - from.y) > LONGEST_MOVE;
}

/** Only ever lightens, so a trail looks the same whether it is drawn tick by tick or all at once. */
export function drawTrail(pen: Pen, moves: readonly Move[], color: string): void {
  const path = new Path2D();
  for (const [from, to] of moves) {
    const leavesLine = to.trace === 'line' || (to.trace === 'crashed' && from.trace === 'line');
    if (!leavesLine || isJump([from, to])) continue;
    path.moveTo(from.x, from.y);
    path.lineTo(to.x, to.y);
  }
  pen.save();
  pen.globalCompositeOperation = 'lighten';
  pen.lineCap = 'round';
  for (const [width, brightness] of STROKES) {
    pen.strokeStyle = dimmed(color, brightness);
    pen.lineWidth = 2 * TRAIL_RADIUS * width;
    pen.stroke(path);
  }
  pen.restore();
}

export function bareFloor({ width, height }: Size, scale: number): HTMLCanvasElement {
  return stamp({ width, height }, scale, (pen) => {
    const light = pen.createRadialGradient(width / 2, height / 2, 0, width / 2, height / 2, 400);
    light.addColorStop(0, '#1b1445');
    light.addColorStop(1, '#0b081d');
    pen.fillStyle = light;
    pen.fillRect(0, 0, width, height);
    pen.fillStyle = '#ffffff0b';
    for (let x = GRID; x < width; x += GRID) pen.fillRect(x, 0, 1, height);
    for (let y = GRID; y < height; y += GRID) pen.fillRect(0, y, width, 1);
  });
}

/** `color` is `#rrggbb`. */
function dimmed(color: string, brightness: number): string {
  const channels = [1, 3, 5].map((at) => Math.round(parseInt(color.slice(at, at + 2), 16) * brightness));
  return `rgb(${channels.join()})`;
}
