// Each is drawn in the island's units, standing on (0, 0), with y growing downward.
import { FULL_HEALTH, type Thing } from '#shared/games/snowfight/entities.ts';
import type { Pen } from '#party/play/types.ts';
import type { Figure } from './world.ts';

export const INK = '#22304f';
const SKIN = '#ffd9b8';
const FIR_TIERS = [
  { color: '#1d6b5c', half: 0.68, foot: -0.28, top: -1.25 },
  { color: '#27836c', half: 0.54, foot: -0.72, top: -1.6 },
  { color: '#349b7c', half: 0.38, foot: -1.18, top: -1.92 },
];

export function oval(pen: Pen, color: string, x: number, y: number, wide: number, high = wide): void {
  pen.fillStyle = color;
  pen.beginPath();
  pen.ellipse(x, y, wide, high, 0, 0, 2 * Math.PI);
  pen.fill();
}

export function polygon(pen: Pen, color: string, points: readonly (readonly [number, number])[]): void {
  pen.fillStyle = color;
  pen.beginPath();
  for (const [x, y] of points) pen.lineTo(x, y);
  pen.closePath();
  pen.fill();
}

export function drawThing(pen: Pen, { kind, health }: Thing): void {
  if (kind === 'tree') drawFir(pen, health);
  else drawMushroom(pen);
}

/** Each hit shakes the snow off a tier. */
function drawFir(pen: Pen, health: number): void {
  pen.fillStyle = '#7a5238';
  pen.fillRect(-0.11, -0.35, 0.22, 0.38);
  FIR_TIERS.forEach(({ color, half, foot, top }, tier) => {
    polygon(pen, color, [
      [-half, foot],
      [0, top],
      [half, foot],
      [0, foot + 0.1],
    ]);
    polygon(pen, '#0b3a4030', [
      [0, top],
      [half, foot],
      [0, foot + 0.1],
    ]);
    if (tier >= health) return;
    const hem = foot - 0.13;
    polygon(pen, '#f7fbff', [
      [-half, foot],
      [-half * 0.8, hem - 0.08],
      [-half * 0.4, hem + 0.05],
      [0, hem],
      [half * 0.4, hem + 0.06],
      [half * 0.8, hem - 0.06],
      [half, foot],
      [0, foot + 0.1],
    ]);
  });
}

function drawMushroom(pen: Pen): void {
  oval(pen, '#e9d5b5', 0, -0.14, 0.14, 0.19);
  pen.fillStyle = '#ee4f55';
  pen.beginPath();
  pen.ellipse(0, -0.26, 0.36, 0.34, 0, Math.PI, 0);
  pen.ellipse(0, -0.26, 0.36, 0.07, 0, 0, Math.PI);
  pen.fill();
  oval(pen, '#fff', -0.15, -0.37, 0.06);
  oval(pen, '#fff', 0.1, -0.46, 0.07);
  oval(pen, '#fff', 0.22, -0.3, 0.04);
}

/** A child in a padded coat and a bobble hat. A bot is a snowman in the same clothes. */
export function drawFighter(pen: Pen, figure: Figure, color: string, isBot: boolean): void {
  const { facing, stride, holding, sinceHurt } = figure;
  const swing = Math.sin(stride * 8 * Math.PI);
  const coat = sinceHurt < 0.3 && Math.floor(sinceHurt * 20) % 2 === 0 ? '#fff' : color;
  const outlined = (fill: string, x: number, y: number, wide: number, high = wide): void => {
    oval(pen, fill, x, y, wide, high);
    pen.stroke();
  };
  pen.save();
  pen.strokeStyle = INK;
  pen.lineWidth = 0.06;
  for (const side of [-1, 1])
    oval(pen, INK, 0.19 * side, -0.06 - Math.max(0, swing * side) * 0.13, 0.16, 0.12);
  pen.translate(0, -Math.abs(swing) * 0.07);
  pen.rotate(stride > 0 ? facing.x * 0.1 : 0);
  outlined(coat, 0, -0.46, 0.42, 0.37);
  for (const side of [-1, 1]) outlined(coat, 0.46 * side, holding ? -1.32 : -0.45 + swing * side * 0.1, 0.13);
  oval(pen, '#fff', 0, -0.69, 0.34, 0.11);
  outlined(isBot ? '#fff' : SKIN, 0, -0.98, 0.36, 0.32);
  drawFace(pen, facing.x * 0.12, -0.93 - facing.y * 0.03, isBot);
  pen.fillStyle = coat;
  pen.beginPath();
  pen.ellipse(0, -1.08, 0.38, 0.34, 0, Math.PI, 0);
  pen.closePath();
  pen.fill();
  pen.stroke();
  outlined('#fff', -facing.x * 0.07, -1.47, 0.11);
  pen.restore();
}

function drawFace(pen: Pen, x: number, y: number, isBot: boolean): void {
  for (const side of [-1, 1]) {
    oval(pen, INK, x + 0.12 * side, y, 0.045, 0.06);
    if (!isBot) oval(pen, '#ff8f8f', x * 0.7 + 0.21 * side, y + 0.1, 0.06, 0.04);
  }
  if (isBot)
    polygon(pen, '#ff8a2b', [
      [x, y + 0.04],
      [x + (x < 0 ? -0.3 : 0.3), y + 0.13],
      [x, y + 0.17],
    ]);
}

export function drawHearts(pen: Pen, health: number, size: number): void {
  for (let heart = 0; heart < FULL_HEALTH; heart++) {
    const x = (heart - 1) * size * 2.3;
    pen.fillStyle = heart < health ? '#ff4468' : '#22304f38';
    pen.beginPath();
    pen.arc(x - size / 2, 0, size / 2, 0.8 * Math.PI, 0);
    pen.arc(x + size / 2, 0, size / 2, Math.PI, 0.2 * Math.PI);
    pen.lineTo(x, size * 1.25);
    pen.fill();
  }
}
