/** A share takes a millisecond or two. Past this many, heavy senders are cut short. */
const SHARES_A_TURN = 3;
/** A long turn flushes on the way, so that a receiver works while we read on: bulk transfers gain 30%. */
export const FLUSH_EVERY_BYTES = 700 * 1024;

/** How many of the connections that have bytes gathered are written to: as many as fit in a turn, or every one. */
export type Extent = 'some' | 'all';

interface Sender {
  readWaiting(): void;
}

/**
 * Keeps turns of the event loop short, so that heavy senders delay nobody else by much.
 * A sender that has had its share waits in line for a later turn.
 */
export class Turns {
  /** Rises with every turn in which anything was read or sent. */
  number = 0;
  /** A running count of what is queued for anyone, by which a sender learns what its bytes cause. */
  queuedBytes = 0;
  readonly #flush: (extent: Extent) => void;
  #sharesSpent = 0;
  #unflushedBytes = 0;
  #shortReads = 0;
  #wasQuiet = false;
  readonly #line: (() => void)[] = [];
  #postponed: Sender | undefined;
  #isEndDue = false;

  /** `flush` is called at the end of each such turn. */
  constructor(flush: (extent: Extent) => void) {
    this.#flush = flush;
  }

  get isCrowded(): boolean {
    return this.#sharesSpent >= SHARES_A_TURN;
  }

  spend(shares: number, bytes: number): void {
    this.#sharesSpent += shares;
    this.#unflushedBytes += bytes;
    this.endSoon();
  }

  /** To be called only when every service has settled, since a flush frees the chunks that nobody has retained. */
  flushIfLong(): void {
    if (this.#unflushedBytes < FLUSH_EVERY_BYTES) return;
    this.#unflushedBytes = 0;
    this.#flush('all');
  }

  /**
   * To be called after a short read, when every service has settled. If the last turn had only one such read,
   * this one is likely to be alone too, with nothing to wait for: a single message arrives 10% sooner.
   */
  flushIfAlone(): void {
    if (this.#shortReads++ === 0 && this.#wasQuiet) this.#flush('some');
  }

  wait(resume: () => void): void {
    this.#line.push(resume);
    this.endSoon();
  }

  /** Puts off a sender's reading until the turn ends, or until another's is put off. */
  postpone(sender: Sender): void {
    if (sender === this.#postponed) return;
    this.#readPostponed();
    this.#postponed = sender;
    this.endSoon();
  }

  endSoon(): void {
    if (!this.#isEndDue) setImmediate(this.#end);
    this.#isEndDue = true;
  }

  #readPostponed(): void {
    const sender = this.#postponed;
    this.#postponed = undefined;
    sender?.readWaiting();
  }

  readonly #end = (): void => {
    this.#readPostponed();
    this.#isEndDue = false;
    this.#flush('some');
    this.number++;
    this.#wasQuiet = this.#shortReads === 1;
    this.#sharesSpent = this.#unflushedBytes = this.#shortReads = 0;
    // One a turn, since a light sender may have to wait for two turns.
    this.#line.shift()?.();
    if (this.#line.length > 0) this.endSoon();
  };
}
