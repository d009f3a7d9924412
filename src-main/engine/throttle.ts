import type { Clock } from './clock.ts';

const MOST_KEYS = 10_000;

/** An allowance for each key (an address, say): a burst, which then refills at a steady rate. */
export class Throttle {
  readonly #clock: Clock;
  readonly #costMs: number;
  readonly #burst: number;
  /** When each key's allowance will be whole again, least recently used first. */
  readonly #wholeAt = new Map<string, number>();

  constructor(clock: Clock, { burst, perSecond }: { burst: number; perSecond: number }) {
    this.#clock = clock;
    this.#costMs = 1000 / perSecond;
    this.#burst = burst;
  }

  allows(key: string): boolean {
    const wholeAt = this.#wholeAt.get(key);
    return wholeAt === undefined || wholeAt - this.#clock.now() <= (this.#burst - 1) * this.#costMs;
  }

  /** Uses up one, if there is one left. */
  spend(key: string): boolean {
    if (!this.allows(key)) return false;
    const now = this.#clock.now();
    const wholeAt = Math.max(this.#wholeAt.get(key) ?? now, now) + this.#costMs;
    this.#wholeAt.delete(key);
    this.#wholeAt.set(key, wholeAt);
    for (const [oldest, time] of this.#wholeAt) {
      if (time > now && this.#wholeAt.size <= MOST_KEYS) break;
      this.#wholeAt.delete(oldest);
    }
    return true;
  }
}
