// What stands in the maze, a cell to the unit.
import { disc, glow } from '#party/play/paint.ts';
import type { Pen, Point } from '#party/play/types.ts';

const INK = '#12102a';

/** `gaze` is the way that it last moved. */
export function drawRacer(pen: Pen, { x, y }: Point, gaze: Point, color: string, bounce: number): void {
  glow(pen, x, y, 0.9, color);
  pen.save();
  pen.translate(x, y);
  pen.scale(1 + bounce, 1 - bounce);
  disc(pen, 0, 0.05, 0.34, '#00000050');
  disc(pen, 0, 0, 0.34, color);
  for (const side of [-0.13, 0.13]) {
    disc(pen, side + gaze.x * 0.06, gaze.y * 0.06 - 0.06, 0.125, '#fff');
    disc(pen, side + gaze.x * 0.11, gaze.y * 0.11 - 0.06, 0.062, INK);
  }
  pen.restore();
}

export function drawFlag(pen: Pen, { x, y }: Point, now: number): void {
  glow(pen, x, y, 1.2 + 0.2 * Math.sin(now / 300), '#ffd93d');
  pen.fillStyle = '#fff';
  pen.fillRect(x - 0.3, y - 0.33, 0.05, 0.68);
  for (let across = 0; across < 4; across++) {
    const wave = 0.012 * across * Math.sin(now / 160 - across);
    for (let down = 0; down < 3; down++) {
      pen.fillStyle = (across + down) % 2 === 0 ? '#fff' : INK;
      pen.fillRect(x - 0.25 + across * 0.14, y - 0.33 + down * 0.14 + wave, 0.14, 0.14);
    }
  }
}

export function drawArrow(pen: Pen, { x, y }: Point, way: Point, color: string, now: number): void {
  pen.save();
  pen.translate(x, y);
  pen.rotate(Math.atan2(way.y, way.x));
  pen.translate(0.72 + 0.06 * Math.sin(now / 130), 0);
  pen.strokeStyle = color;
  pen.lineWidth = 0.09;
  pen.stroke(new Path2D('M-.07-.16L.09 0L-.07 .16'));
  pen.restore();
}
