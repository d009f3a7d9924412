import type { IdStyle } from '#shared/contract/settings.ts';
import type { Random } from './random.ts';

/** Real clients print ids as signed numbers. */
export const LARGEST_ID = 2 ** 31 - 1;
const REMEMBERED_IDS = 10_000;

/** Hands out ids that are not in use, and were not a moment ago: a stale id must not reach a newcomer. */
export class IdPool {
  readonly #random: Random;
  readonly #range: readonly [number, number];
  readonly #inUse = new Set<number>();
  readonly #resting = new Set<number>();
  #counter = 0;

  /** `range` is the lowest and highest random id. */
  constructor(random: Random, range: readonly [number, number]) {
    this.#random = random;
    this.#range = range;
  }

  take(style: IdStyle): number {
    const [lowest, highest] = this.#range;
    let id: number;
    do {
      if (style === 'random') id = lowest + this.#random.below(highest - lowest + 1);
      else id = this.#counter = (this.#counter % LARGEST_ID) + 1;
    } while (this.#inUse.has(id) || this.#resting.has(id));
    this.#inUse.add(id);
    return id;
  }

  reserve(id: number): void {
    this.#inUse.add(id);
  }

  giveBack(id: number): void {
    this.#inUse.delete(id);
    this.#resting.add(id);
    for (const oldest of this.#resting) {
      if (this.#resting.size <= REMEMBERED_IDS) break;
      this.#resting.delete(oldest);
    }
  }
}
