/** What one sender may use of a turn: this many bytes, or this long, whichever comes first. */
export const SHARE_BYTES = 2 * 1024 * 1024;
export const SHARE_MS = 1;
const SHARES_A_TURN = 8;
/** A long turn flushes on the way, so that a receiver works while we read on: bulk transfers gain 30%. */
const FLUSH_EVERY_BYTES = 700 * 1024;

/**
 * Keeps turns of the event loop short, so that heavy senders delay nobody else by much.
 * A sender that has had its share waits in line for a later turn.
 */
export class Turns {
  /** Rises with every turn in which anything was read or sent. */
  number = 0;
  readonly #flush: () => void;
  #sharesSpent = 0;
  #unflushedBytes = 0;
  readonly #line: (() => void)[] = [];
  #isEndDue = false;

  /** `flush` is called at the end of each such turn. */
  constructor(flush: () => void) {
    this.#flush = flush;
  }

  get isCrowded(): boolean {
    return this.#sharesSpent >= SHARES_A_TURN;
  }

  /** To be called between slices, never while a service is reading one. */
  spend(shares: number, bytes: number): void {
    this.#sharesSpent += shares;
    this.#unflushedBytes += bytes;
    this.endSoon();
    if (this.#unflushedBytes < FLUSH_EVERY_BYTES) return;
    this.#unflushedBytes = 0;
    this.#flush();
  }

  wait(resume: () => void): void {
    this.#line.push(resume);
    this.endSoon();
  }

  endSoon(): void {
    if (!this.#isEndDue) setImmediate(this.#end);
    this.#isEndDue = true;
  }

  readonly #end = (): void => {
    this.#isEndDue = false;
    this.#flush();
    this.number++;
    this.#sharesSpent = this.#unflushedBytes = 0;
    for (const resume of this.#line.splice(0, SHARES_A_TURN)) resume();
    if (this.#line.length > 0) this.endSoon();
  };
}
