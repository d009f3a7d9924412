/** About a millisecond of system calls. */
const WRITES_A_TURN = 64;
/** What is gathered counts in no budget, so a very long line moves faster. */
const LEAST_PART_A_TURN = 1 / 32;

interface Writer {
  flush(): void;
}

/**
 * The connections that have bytes gathered, in the order in which they got them. A long line is written over several
 * turns with reading in between, so that each write takes along all that has come by then.
 */
export class WriteLine {
  readonly #waiting: Writer[] = [];

  get isEmpty(): boolean {
    return this.#waiting.length === 0;
  }

  join(writer: Writer): void {
    this.#waiting.push(writer);
  }

  flushSome(): void {
    this.#flush(Math.max(WRITES_A_TURN, this.#waiting.length * LEAST_PART_A_TURN));
  }

  flushAll(): void {
    while (!this.isEmpty) this.#flush(Infinity);
  }

  #flush(most: number): void {
    for (const writer of this.#waiting.splice(0, most)) writer.flush();
  }
}
