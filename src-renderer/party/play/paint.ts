// Small aids to drawing.
import type { Pen, Point, Size } from './types.ts';

/** Players' colours, which tell apart on a dark stage. */
const COLORS = ['#3de0ff', '#ff5fa2', '#ffd93d', '#6cf58c', '#b79bff', '#ff9445', '#f4f4ff', '#5f93ff'];

export function colorOf(seat: number): string {
  return COLORS[seat % COLORS.length] ?? '#fff';
}

export function circle(x: number, y: number, radius: number): Path2D {
  const path = new Path2D();
  path.arc(x, y, Math.max(radius, 0), 0, 2 * Math.PI);
  return path;
}

export function disc(pen: Pen, x: number, y: number, radius: number, color: string): void {
  pen.fillStyle = color;
  pen.fill(circle(x, y, radius));
}

/** Centred and outlined, so that it reads over anything. */
export function label(pen: Pen, text: string, { x, y }: Point, size: number, color = '#fff'): void {
  // Browsers round a tiny font's size, and a game's unit may be a whole cell.
  const scale = size / 20;
  pen.save();
  pen.translate(x, y);
  pen.scale(scale, scale);
  pen.font = '700 20px system-ui, sans-serif';
  pen.textAlign = 'center';
  pen.textBaseline = 'middle';
  pen.lineJoin = 'round';
  pen.lineWidth = 4;
  pen.strokeStyle = '#0f0b24c0';
  pen.fillStyle = color;
  pen.strokeText(text, 0, 0);
  pen.fillText(text, 0, 0);
  pen.restore();
}

/** Paints once what would be slow to paint for each frame, at `scale` pixels to a unit. */
export function stamp({ width, height }: Size, scale: number, paint: (pen: Pen) => void): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  canvas.width = Math.max(Math.ceil(width * scale), 1);
  canvas.height = Math.max(Math.ceil(height * scale), 1);
  const pen = canvas.getContext('2d');
  pen?.scale(scale, scale);
  if (pen) paint(pen);
  return canvas;
}

const glows = new Map<string, HTMLCanvasElement>();

/** A soft light, far quicker than `shadowBlur`. `color` is `#rrggbb`. */
export function glow(pen: Pen, x: number, y: number, radius: number, color: string): void {
  const light =
    glows.get(color) ??
    stamp({ width: 2, height: 2 }, 32, (inner) => {
      const fade = inner.createRadialGradient(1, 1, 0, 1, 1, 1);
      fade.addColorStop(0, `${color}c0`);
      fade.addColorStop(0.4, `${color}48`);
      fade.addColorStop(1, `${color}00`);
      inner.fillStyle = fade;
      inner.fillRect(0, 0, 2, 2);
    });
  glows.set(color, light);
  pen.drawImage(light, x - radius, y - radius, 2 * radius, 2 * radius);
}

/** From 0 to 1, and always the same for the same numbers: for scenery that is scattered but stays put. */
export function scatter(first: number, second = 0): number {
  const wave = Math.sin(first * 127.1 + second * 311.7 + 1) * 43758.5453;
  return wave - Math.floor(wave);
}

/** A jolt of the whole picture. */
export class Shake {
  #size = 0;
  #at = 0;

  start(size: number): void {
    if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    this.#size = size;
    this.#at = performance.now();
  }

  /** Call it before drawing. */
  apply(pen: Pen, now: number): void {
    const size = this.#size * Math.max(1 - (now - this.#at) / 350, 0);
    pen.translate(size * Math.sin(now / 13), size * Math.cos(now / 17));
  }
}
