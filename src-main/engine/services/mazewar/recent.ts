import type { Clock } from '#engine/clock.ts';

const MOST_KEYS = 4096;

/** A set that forgets each key after a while, and the oldest early if there are too many. */
export class Recent {
  readonly #clock: Clock;
  readonly #lifeMs: number;
  /** Oldest first. */
  readonly #until = new Map<string, number>();

  constructor(clock: Clock, lifeMs: number) {
    this.#clock = clock;
    this.#lifeMs = lifeMs;
  }

  has(key: string): boolean {
    return (this.#until.get(key) ?? -Infinity) > this.#clock.now();
  }

  add(key: string): void {
    const now = this.#clock.now();
    this.#until.delete(key);
    this.#until.set(key, now + this.#lifeMs);
    for (const [oldest, until] of this.#until) {
      if (until > now && this.#until.size <= MOST_KEYS) break;
      this.#until.delete(oldest);
    }
  }
}
