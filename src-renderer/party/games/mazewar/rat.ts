// A rat, in a box about a unit high whose origin is between its feet.
import { disc } from '#party/play/paint.ts';
import type { Pen } from '#party/play/types.ts';

const PINK = '#ffc4d0';
const NOSE = '#ff5f8a';
const INK = '#1a1233';
const SHADE = '#1a123330';

function oval(pen: Pen, x: number, y: number, wide: number, tall: number, color: string): void {
  pen.beginPath();
  pen.ellipse(x, y, wide, tall, 0, 0, 2 * Math.PI);
  pen.fillStyle = color;
  pen.fill();
}

function line(pen: Pen, path: string, width: number, color: string): void {
  pen.lineCap = 'round';
  pen.lineWidth = width;
  pen.strokeStyle = color;
  pen.stroke(new Path2D(path));
}

function ear(pen: Pen, x: number, color: string, inside: string): void {
  disc(pen, x, -0.84, 0.18, color);
  disc(pen, x, -0.84, 0.115, inside);
}

function eye(pen: Pen, x: number, glance: number): void {
  disc(pen, x, -0.64, 0.085, '#fff');
  disc(pen, x + glance, -0.63, 0.045, INK);
}

function front(pen: Pen, color: string): void {
  oval(pen, 0, -0.27, 0.33, 0.27, color);
  oval(pen, 0, -0.22, 0.19, 0.18, '#ffffff60');
  for (const x of [-0.28, 0.28]) ear(pen, x, color, PINK);
  oval(pen, 0, -0.53, 0.27, 0.23, SHADE);
  oval(pen, 0, -0.58, 0.3, 0.24, color);
  for (const x of [-0.12, 0.12]) eye(pen, x, -x / 8);
  line(pen, 'M-.21-.77L-.05-.71M.21-.77L.05-.71', 0.03, INK);
  pen.fillStyle = '#fff';
  pen.fillRect(-0.04, -0.45, 0.08, 0.11);
  line(pen, 'M-.1-.48L-.44-.54M-.1-.45L-.42-.4M.1-.48L.44-.54M.1-.45L.42-.4', 0.012, '#fff');
  disc(pen, 0, -0.49, 0.055, NOSE);
}

function back(pen: Pen, color: string, wag: number): void {
  for (const x of [-0.28, 0.28]) ear(pen, x, color, SHADE);
  oval(pen, 0, -0.6, 0.29, 0.23, color);
  oval(pen, 0, -0.34, 0.33, 0.28, SHADE);
  oval(pen, 0, -0.29, 0.35, 0.29, color);
  line(pen, `M0-.14C${wag} .05 ${0.5 + wag}-.05 ${0.35 - wag}-.45`, 0.05, PINK);
}

/** Looking to the right. */
function side(pen: Pen, color: string, wag: number): void {
  line(pen, `M-.35-.18C-.7-.1-.7-.4 ${wag - 0.62}-.6`, 0.05, PINK);
  oval(pen, -0.07, -0.29, 0.37, 0.29, color);
  ear(pen, -0.06, color, PINK);
  pen.fillStyle = color;
  pen.fill(new Path2D('M.56-.5C.3-.9-.14-.85-.12-.55C-.1-.3.3-.32.56-.5'));
  eye(pen, 0.2, 0.03);
  line(pen, 'M.42-.48L.2-.44M.42-.47L.26-.34', 0.012, '#fff');
  disc(pen, 0.55, -0.51, 0.055, NOSE);
}

/** `turn` is how far to the right it faces of the way that the viewer does. */
export function drawRat(pen: Pen, color: string, turn: number, now: number): void {
  const wag = Math.sin(now / 170) * 0.09;
  oval(pen, 0, 0, 0.45, 0.08, '#00000060');
  pen.save();
  pen.scale(Math.sin(turn) < -0.7 ? -1 : 1, 1 + wag / 5);
  if (Math.cos(turn) < -0.7) front(pen, color);
  else if (Math.cos(turn) > 0.7) back(pen, color, wag);
  else side(pen, color, wag);
  for (const x of [-0.19, 0.19]) oval(pen, x, -0.02, 0.1, 0.045, PINK);
  pen.restore();
}
