import { GRASS_RADIUS_SQUARED, LAND_RADIUS_SQUARED } from '#shared/games/snowfight/terrain.ts';
import { scatter } from '#party/play/paint.ts';
import type { Pen } from '#party/play/types.ts';
import { oval } from './sprites.ts';

/** What the camera sees, in the island's units with y growing downward. */
export interface Sight {
  readonly x: number;
  readonly y: number;
  readonly halfWidth: number;
  readonly halfHeight: number;
}

const SNOW = Math.sqrt(GRASS_RADIUS_SQUARED) + 0.8;
const ICE = Math.sqrt(LAND_RADIUS_SQUARED) + 0.6;
const DRIFT_SPACING = 3;

export function drawGround(pen: Pen, sight: Sight, time: number): void {
  const { x, y, halfWidth, halfHeight } = sight;
  const isInland = Math.hypot(Math.abs(x) + halfWidth, Math.abs(y) + halfHeight) < SNOW - 2;
  pen.fillStyle = isInland ? '#dfebf9' : '#1b4a7a';
  pen.fillRect(x - halfWidth - 1, y - halfHeight - 1, 2 * halfWidth + 2, 2 * halfHeight + 2);
  if (!isInland) {
    coast(pen, '#276199', ICE + 2 + 0.3 * Math.sin(time), 0.4);
    coast(pen, '#d7f1ff', ICE + 0.45 + 0.15 * Math.sin(time * 1.7), 0.2);
    coast(pen, '#9fd3ee', ICE, 0.15);
    coast(pen, '#dfebf9', SNOW, 0.5);
  }
  const first = (edge: number): number => Math.floor(edge / DRIFT_SPACING) - 1;
  for (let row = first(y - halfHeight); row * DRIFT_SPACING < y + halfHeight; row++)
    for (let column = first(x - halfWidth); column * DRIFT_SPACING < x + halfWidth + 1; column++)
      drawDrift(pen, column, row);
}

function coast(pen: Pen, color: string, radius: number, roughness: number): void {
  pen.fillStyle = color;
  pen.beginPath();
  for (let angle = 0; angle < 2 * Math.PI; angle += Math.PI / 90) {
    const reach = radius + (roughness * (Math.sin(angle * 13) + Math.sin(angle * 29))) / 2;
    pen.lineTo(reach * Math.cos(angle), reach * Math.sin(angle));
  }
  pen.fill();
}

function drawDrift(pen: Pen, column: number, row: number): void {
  const [x, y] = [
    (column + scatter(column, row)) * DRIFT_SPACING,
    (row + scatter(row, column + 9)) * DRIFT_SPACING,
  ];
  const [size, radius] = [0.6 + scatter(x, y), Math.hypot(x, y)];
  if (radius < SNOW - 2) {
    oval(pen, '#d2e1f4', x + 0.1, y + 0.1, size, size * 0.32);
    oval(pen, '#eaf3fd', x, y, size, size * 0.32);
  } else if (radius > ICE + 2) {
    oval(pen, '#ffffff1c', x, y, size * 0.6, 0.06);
  }
}

/** Over everything, from the picture's top left corner. */
export function drawSnowfall(pen: Pen, width: number, height: number, time: number): void {
  for (let flake = 0; flake < 40; flake++) {
    const nearness = 0.5 + scatter(flake, 1);
    const x = scatter(flake, 2) * width + 0.5 * Math.sin(time + flake);
    oval(pen, '#ffffffd0', x, (scatter(flake, 3) * height + time * 1.5 * nearness) % height, 0.06 * nearness);
  }
}
