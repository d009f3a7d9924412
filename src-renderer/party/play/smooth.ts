// Motion between the host's updates.
import type { Point } from './types.ts';

export function mix(from: number, to: number, part: number): number {
  return from + (to - from) * part;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

/** Closes half of the gap in each `halfLife` seconds, whatever the frame rate. */
export function approach(value: number, target: number, seconds: number, halfLife: number): number {
  return mix(target, value, 0.5 ** (seconds / halfLife));
}

/** A place that travels evenly to each new one that it is told of. */
export class Glide {
  readonly #milliseconds: number;
  readonly #leap: number;
  #from: Point;
  #to: Point;
  #since = 0;

  /** `milliseconds` is about the time between updates. A move longer than `leap` is a jump. */
  constructor(start: Point, milliseconds: number, leap = Infinity) {
    this.#from = this.#to = { x: start.x, y: start.y };
    this.#milliseconds = milliseconds;
    this.#leap = leap;
  }

  to({ x, y }: Point, now = performance.now()): void {
    if (x === this.#to.x && y === this.#to.y) return;
    const isLeap = Math.hypot(x - this.#to.x, y - this.#to.y) > this.#leap;
    this.#from = isLeap ? { x, y } : this.at(now);
    this.#to = { x, y };
    this.#since = now;
  }

  at(now: number): Point {
    const part = clamp((now - this.#since) / this.#milliseconds, 0, 1);
    return { x: mix(this.#from.x, this.#to.x, part), y: mix(this.#from.y, this.#to.y, part) };
  }
}
