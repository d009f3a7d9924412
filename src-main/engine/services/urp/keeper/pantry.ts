const SHARE_BYTES = 64 * 1024 * 1024;
/** The rest is kept for small holders, so that a few full tables cannot stop every other game. */
const SHARE_OF_THE_LARGE_BYTES = 48 * 1024 * 1024;
const SMALL_BYTES = 32 * 1024;

/** The memory that all tables hold: a quarter of the engine's budget at most, and counted in it. */
export class Pantry {
  readonly #budget: { usedBytes: number };
  #usedBytes = 0;

  constructor(budget: { usedBytes: number }) {
    this.#budget = budget;
  }

  /** Takes room for this much more text, or gives it back if that is negative. Says whether there was room. */
  resize(textBytes: number, alreadyHeld = 0): boolean {
    // A string may take two bytes for each of its UTF-8.
    const bytes = 2 * textBytes;
    const most = alreadyHeld + textBytes <= SMALL_BYTES ? SHARE_BYTES : SHARE_OF_THE_LARGE_BYTES;
    if (bytes > 0 && this.#usedBytes + bytes > most) return false;
    this.#usedBytes += bytes;
    this.#budget.usedBytes += bytes;
    return true;
  }
}
