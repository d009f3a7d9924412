/** Node would read 2 MiB from one socket before it looked at the next, or wrote to any. */
export const SHARE_BYTES = 384 * 1024;
export const SHARE_MS = 1;
const SHARES_A_TURN = 16;

/**
 * Keeps turns of the event loop short, so that heavy senders delay nobody else by much.
 * A sender that has had its share waits in line for a later turn.
 */
export class Turns {
  /** Rises with every turn in which anything was read or sent. */
  number = 0;
  readonly #flush: () => void;
  #sharesSpent = 0;
  readonly #line: (() => void)[] = [];
  #isEndDue = false;

  /** `flush` is called at the end of each such turn. */
  constructor(flush: () => void) {
    this.#flush = flush;
  }

  get isCrowded(): boolean {
    return this.#sharesSpent >= SHARES_A_TURN;
  }

  spend(shares: number): void {
    this.#sharesSpent += shares;
    this.endSoon();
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
    this.#sharesSpent = 0;
    for (const resume of this.#line.splice(0, SHARES_A_TURN)) resume();
    if (this.#line.length > 0) this.endSoon();
  };
}
