import type { SequenceNumbers } from './sequence-numbers.ts';

/** Remembers which of the latest sequence numbers have come, in any order. Any older one counts as seen. */
export class DuplicateFilter {
  readonly #numbers: SequenceNumbers;
  readonly #seen: Uint8Array;
  #newest: number | undefined;

  /** The window is a power of two, and less than half of all the numbers. */
  constructor(numbers: SequenceNumbers, window = 1024) {
    this.#numbers = numbers;
    this.#seen = new Uint8Array(window);
  }

  has(sequence: number): boolean {
    const ahead = this.#lead(sequence);
    const window = this.#seen.length;
    return ahead <= 0 && (-ahead >= window || this.#seen[sequence % window] === 1);
  }

  /** Notes a number, and says whether this is its first time. */
  accept(sequence: number): boolean {
    if (this.has(sequence)) return false;
    const ahead = this.#lead(sequence);
    const slot = sequence % this.#seen.length;
    if (ahead > 0) {
      // The slots skipped over still speak of numbers one window ago.
      this.#seen.fill(0, Math.max(slot - ahead + 1, 0), slot);
      if (ahead > slot + 1) this.#seen.fill(0, slot - ahead + 1);
      this.#newest = sequence;
    }
    this.#seen[slot] = 1;
    return true;
  }

  #lead(sequence: number): number {
    return this.#newest === undefined ? 1 : this.#numbers.distance(sequence, this.#newest);
  }
}
