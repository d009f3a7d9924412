// The fish that stands for a Pacman, and the jellyfish that stand for ghosts. A unit is a cell.
import type { Direction } from '#shared/games/pacman/reports.ts';
import { disc, glow } from '#party/play/paint.ts';
import type { Pen, Point } from '#party/play/types.ts';

const INK = '#071a2e';
const JELLIES = ['#ff6b4a', '#c58cff', '#9be84f', '#ffb02e'];
const TILT: Record<Direction, number> = { right: 0, left: 0, up: -Math.PI / 2, down: Math.PI / 2 };
const TAIL = new Path2D('M0 0L-.62-.5Q-.42 0-.62.5z');
const FIN = new Path2D('M-.45-.45Q-.3-1.02.25-.62z');
const BELL = new Path2D('M-.82.12C-.82-1.02.82-1.02.82.12Q0 .36-.82.12');

export function drawFish(pen: Pen, { x, y }: Point, direction: Direction, colour: string, now: number): void {
  // It bites in step with the cells that it passes.
  const gape = 0.1 + 0.2 * Math.abs(Math.sin((x + y) * Math.PI));
  glow(pen, x, y, 2.1, colour);
  pen.save();
  pen.translate(x, y);
  pen.rotate(TILT[direction]);
  pen.scale(direction === 'left' ? -1.1 : 1.1, 1.1);
  pen.fillStyle = '#fff';
  pen.fill(FIN);
  pen.save();
  pen.translate(-0.55, 0);
  pen.rotate(0.3 * Math.sin(now / 70));
  pen.fill(TAIL);
  pen.restore();
  oval(pen, 0, 0, 0.82, 0.68, colour);
  oval(pen, -0.25, 0.15, 0.24, 0.13, '#ffffffb0');
  oval(pen, 0.56, 0.2, 0.25, gape, INK);
  disc(pen, 0.24, -0.24, 0.25, '#fff');
  disc(pen, 0.31, -0.24, 0.13, INK);
  pen.restore();
}

export function drawJelly(
  pen: Pen,
  { x, y }: Point,
  number: number,
  isFrightened: boolean,
  now: number,
): void {
  const colour = isFrightened ? '#d5f2ff' : (JELLIES[number] ?? '#fff');
  const beat = now / (isFrightened ? 60 : 150) + number * 2;
  const size = isFrightened ? 0.85 : 1.05;
  pen.save();
  pen.translate(x, y);
  pen.scale(size * (1 + 0.07 * Math.sin(beat)), size * (1 - 0.07 * Math.sin(beat)));
  if (isFrightened) pen.globalAlpha *= 0.8;
  pen.strokeStyle = pen.fillStyle = colour;
  pen.lineWidth = 0.15;
  pen.lineCap = 'round';
  pen.beginPath();
  for (const across of [-0.54, -0.18, 0.18, 0.54]) {
    const sway = 0.22 * Math.sin(beat + across * 3);
    pen.moveTo(across, 0.15);
    pen.bezierCurveTo(across + sway, 0.4, across - sway, 0.6, across + sway / 2, 0.85);
  }
  pen.stroke();
  pen.fill(BELL);
  for (const side of [-1, 1]) {
    if (isFrightened) disc(pen, side * 0.28, -0.2, 0.1, INK);
    else oval(pen, side * 0.3, -0.17, 0.23, 0.11, INK, -side * 0.5);
  }
  if (isFrightened) oval(pen, 0, 0.02, 0.1, 0.13, INK);
  pen.restore();
}

function oval(pen: Pen, x: number, y: number, across: number, down: number, colour: string, tilt = 0): void {
  pen.fillStyle = colour;
  pen.beginPath();
  pen.ellipse(x, y, across, down, tilt, 0, 2 * Math.PI);
  pen.fill();
}
