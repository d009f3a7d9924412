import { circle } from './paint.ts';
import type { Pen } from './types.ts';

const LIFE_MS = 750;
const MOST_BURSTS = 24;

interface Burst {
  readonly x: number;
  readonly y: number;
  readonly color: string;
  readonly radius: number;
  readonly born: number;
  readonly sparks: readonly { readonly bearing: number; readonly reach: number }[];
}

/** The fireworks of a crash or a pickup. */
export class Sparks {
  #bursts: Burst[] = [];

  /** `radius` is how far the farthest spark flies, in the game's units. */
  burst(x: number, y: number, color: string, count: number, radius = 80): void {
    const sparks = Array.from({ length: count }, () => ({
      bearing: Math.random() * 2 * Math.PI,
      reach: radius * (0.2 + 0.8 * Math.random()),
    }));
    this.#bursts = [
      ...this.#bursts.slice(-MOST_BURSTS),
      { x, y, color, radius, born: performance.now(), sparks },
    ];
  }

  draw(pen: Pen, now: number): void {
    this.#bursts = this.#bursts.filter(({ born }) => now - born < LIFE_MS);
    for (const { x, y, color, radius, born, sparks } of this.#bursts) {
      const left = Math.min(1 - (now - born) / LIFE_MS, 1);
      const spread = 1 - left ** 3;
      const size = (left * radius) / 24;
      pen.globalAlpha = left;
      pen.strokeStyle = pen.fillStyle = color;
      pen.lineWidth = size;
      pen.stroke(circle(x, y, 0.6 * radius * spread));
      for (const { bearing, reach } of sparks) {
        pen.fill(
          circle(x + reach * spread * Math.cos(bearing), y + reach * spread * Math.sin(bearing), size),
        );
      }
    }
    pen.globalAlpha = 1;
  }
}
