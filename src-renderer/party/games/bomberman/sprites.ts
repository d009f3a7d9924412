// Each is drawn in cells, around the middle of its own.
import { disc } from '#party/play/paint.ts';
import type { Pen, Point } from '#party/play/types.ts';

const INK = '#171233';

export function slab(
  pen: Pen,
  color: string,
  x: number,
  y: number,
  width: number,
  height: number,
  radius: number,
): void {
  pen.fillStyle = color;
  pen.beginPath();
  // Phones from before 2023 have no roundRect.
  const [right, bottom, corner] = [x + width, y + height, Math.min(radius, width / 2, height / 2)];
  pen.moveTo(x + corner, y);
  pen.arcTo(right, y, right, bottom, corner);
  pen.arcTo(right, bottom, x, bottom, corner);
  pen.arcTo(x, bottom, x, y, corner);
  pen.arcTo(x, y, right, y, corner);
  pen.fill();
}

function stroke(pen: Pen, color: string, width: number, path: Path2D): void {
  pen.strokeStyle = color;
  pen.lineWidth = width;
  pen.lineCap = pen.lineJoin = 'round';
  pen.stroke(path);
}

const BRACE = new Path2D('M-.28 -.31h.56v.42h-.56zl.56 .42');
const FUSE = new Path2D('M.12 -.3q.06 -.2 .2 -.2');
const SHADOW = new Path2D('M-.4 .36a.4 .15 0 0 0 .8 0a.4 .15 0 0 0 -.8 0');
const CAT = new Path2D('M-.44 -.14L-.4 -.66 -.12 -.42h.24L.4 -.66 .44 -.14c.12 .72 -1 .72 -.88 0z');
const EARS = new Path2D('M-.33 -.5l.13 .12 -.14 .06zM.33 -.5l-.13 .12 .14 .06z');
const SMILE = new Path2D('M-.11 .1q.055 .08 .11 0q.055 .08 .11 0');
const ROBOT = new Path2D(
  'M-.28 -.42h.56q.16 0 .16 .16v.48q0 .16 -.16 .16h-.56q-.16 0 -.16 -.16v-.48q0 -.16 .16 -.16zM0 -.42v-.18',
);

export function drawPillar(pen: Pen): void {
  slab(pen, '#333a66', -0.48, -0.4, 0.96, 0.9, 0.16);
  slab(pen, '#5d689f', -0.48, -0.5, 0.96, 0.76, 0.16);
  slab(pen, '#6f7bb4', -0.36, -0.42, 0.72, 0.16, 0.08);
}

export function drawCrate(pen: Pen): void {
  slab(pen, '#7d4a26', -0.44, -0.36, 0.88, 0.82, 0.1);
  slab(pen, '#cf9150', -0.44, -0.46, 0.88, 0.72, 0.1);
  stroke(pen, '#a56a37', 0.07, BRACE);
}

/** `heat` goes from 0 when it is lit to 1 when it goes off. */
export function drawBomb(pen: Pen, color: string, heat: number, time: number): void {
  const pulse = Math.sin(time * (heat > 0.7 ? 32 : 10));
  const size = 1 + 0.07 * pulse + 0.15 * heat;
  pen.scale(size, size);
  stroke(pen, '#f1dcae', 0.08, FUSE);
  disc(pen, 0, 0.03, 0.4, color);
  disc(pen, 0, 0.03, 0.34, heat > 0.7 && pulse > 0 ? '#e8323c' : INK);
  disc(pen, -0.12, -0.09, 0.08, '#ffffff90');
  disc(pen, 0.32, -0.5, 0.11 + 0.04 * Math.sin(time * 40), '#ffd04a');
}

/** People are cats, and bots are robots. `hop` goes from 0 to 1 in each step. */
export function drawBomber(
  pen: Pen,
  color: string,
  isBot: boolean,
  facing: Point,
  hop: number,
  time: number,
): void {
  const [body, lift] = [isBot ? ROBOT : CAT, Math.sin(hop * Math.PI)];
  pen.fillStyle = '#00000050';
  pen.fill(SHADOW);
  pen.translate(0, -0.16 * lift);
  pen.rotate(0.14 * facing.x * lift);
  pen.scale(1.08, 1.08 + 0.03 * Math.sin(time * 5));
  stroke(pen, INK, 0.14, body);
  pen.fillStyle = color;
  pen.fill(body);
  pen.fillStyle = '#17123350';
  if (isBot) disc(pen, 0, -0.64, 0.1, color);
  else pen.fill(EARS);
  pen.translate(0.09 * facing.x, 0.06 * facing.y);
  if (isBot) slab(pen, INK, -0.3, -0.24, 0.6, 0.34, 0.12);
  else stroke(pen, INK, 0.05, SMILE);
  const open = time % 3.1 < 0.12 ? 0.05 : 0.19;
  for (const x of [-0.22, 0.1]) slab(pen, isBot ? '#d6fff4' : INK, x, -0.07 - open / 2, 0.12, open, 0.06);
}
