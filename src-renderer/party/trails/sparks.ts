const LIFE_MS = 750;
const MOST_BURSTS = 12;

interface Burst {
  readonly x: number;
  readonly y: number;
  readonly colour: string;
  readonly born: number;
  readonly sparks: readonly { readonly bearing: number; readonly reach: number }[];
}

/** The fireworks of a crash or a pickup. */
export class Sparks {
  #bursts: Burst[] = [];

  burst(x: number, y: number, colour: string, count: number): void {
    const sparks = Array.from({ length: count }, () => ({
      bearing: Math.random() * 2 * Math.PI,
      reach: 15 + Math.random() * 65,
    }));
    this.#bursts = [...this.#bursts.slice(-MOST_BURSTS), { x, y, colour, born: performance.now(), sparks }];
  }

  draw(pen: CanvasRenderingContext2D, now: number): void {
    this.#bursts = this.#bursts.filter(({ born }) => now - born < LIFE_MS);
    for (const { x, y, colour, born, sparks } of this.#bursts) {
      const left = 1 - (now - born) / LIFE_MS;
      const spread = 1 - left ** 3;
      pen.globalAlpha = left;
      pen.strokeStyle = pen.fillStyle = colour;
      pen.lineWidth = 3 * left;
      pen.stroke(circle(x, y, 48 * spread));
      for (const { bearing, reach } of sparks) {
        pen.fill(
          circle(x + reach * spread * Math.cos(bearing), y + reach * spread * Math.sin(bearing), 3 * left),
        );
      }
    }
    pen.globalAlpha = 1;
  }
}

export function circle(x: number, y: number, radius: number): Path2D {
  const path = new Path2D();
  path.arc(x, y, Math.max(radius, 0), 0, 2 * Math.PI);
  return path;
}
