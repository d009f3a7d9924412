import { randomInt } from 'node:crypto';

const FINEST_STEPS = 2 ** 47;

/** Chance, from a source that tests can seed. Unless given one, it is fit for secrets. */
export class Random {
  /** From 0 up to, but not including, 1. */
  readonly fraction: () => number;

  constructor(fraction = (): number => randomInt(FINEST_STEPS) / FINEST_STEPS) {
    this.fraction = fraction;
  }

  /** A whole number from 0 up to, but not including, `limit`. */
  below(limit: number): number {
    return Math.floor(this.fraction() * limit);
  }

  bytes(length: number): Buffer {
    return Buffer.from(Array.from({ length }, () => this.below(256)));
  }

  pick<Item>(items: readonly Item[]): Item {
    if (items.length === 0) throw new RangeError('There is nothing to pick from.');
    return items[this.below(items.length)] as Item;
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    return items
      .map((item) => ({ item, rank: this.fraction() }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ item }) => item);
  }
}
