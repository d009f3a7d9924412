// What is drawn on and over the island to help a player. North is up, so each y changes its sign.
import type { Thing } from '#shared/games/snowfight/entities.ts';
import { circle } from '#party/play/paint.ts';
import type { Pen } from '#party/play/types.ts';
import type { Sight } from './ground.ts';
import type { Aim } from './hands.ts';
import { INK, polygon } from './sprites.ts';
import type { Figure } from './world.ts';

export function drawAim(pen: Pen, { position: from }: Figure, { at, foe, clear }: Aim, time: number): void {
  const isOpen = foe !== undefined && clear === 1;
  pen.save();
  pen.strokeStyle = isOpen ? '#ff4468' : '#7f97bd';
  pen.lineCap = 'round';
  pen.lineWidth = 0.14;
  pen.setLineDash([0.01, 0.42]);
  pen.lineDashOffset = -2 * time;
  pen.beginPath();
  pen.moveTo(from.x, -from.y);
  pen.lineTo(from.x + (at.x - from.x) * clear, -from.y - (at.y - from.y) * clear);
  pen.stroke();
  if (foe) {
    pen.setLineDash([1, Math.PI / 2 - 1]);
    pen.lineWidth = 0.1;
    pen.translate(foe.position.x, -foe.position.y - 0.7);
    pen.stroke(circle(0, 0, 1));
  }
  pen.restore();
}

/** A mitten's tether to what is being pulled up, and a ring that fills as it comes loose. */
export function drawPull(pen: Pen, figure: Figure, { position, durability = 0 }: Thing, color: string): void {
  pen.lineCap = 'round';
  for (const [style, width] of [
    [INK, 0.2],
    [color, 0.11],
  ] as const) {
    pen.strokeStyle = style;
    pen.lineWidth = width;
    pen.beginPath();
    pen.moveTo(figure.position.x, -figure.position.y - 0.45);
    pen.lineTo(position.x, -position.y - 0.1);
    pen.stroke();
    pen.beginPath();
    pen.ellipse(position.x, -position.y, 0.75, 0.45, 0, 0, 2 * Math.PI * (1 - durability));
    pen.stroke();
  }
}

/** An arrow at the picture's edge, for one who is beyond it. */
export function drawPointer(pen: Pen, { position }: Figure, sight: Sight, color: string): void {
  const [x, y] = [position.x - sight.x, -position.y - sight.y];
  if (Math.abs(x) < sight.halfWidth + 0.3 && Math.abs(y - 0.7) < sight.halfHeight + 0.6) return;
  const beyond = Math.max(Math.abs(x) / (sight.halfWidth - 0.6), Math.abs(y) / (sight.halfHeight - 0.6));
  pen.save();
  pen.translate(sight.x + x / beyond, sight.y + y / beyond);
  pen.rotate(Math.atan2(y, x));
  polygon(pen, color, [
    [0.4, 0],
    [-0.3, 0.35],
    [-0.12, 0],
    [-0.3, -0.35],
  ]);
  pen.strokeStyle = INK;
  pen.lineWidth = 0.07;
  pen.lineJoin = 'round';
  pen.stroke();
  pen.restore();
}
