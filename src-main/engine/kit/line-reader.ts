const LINE_FEED = 0x0a;

/** Stands for a line that outgrew the limit. It comes as soon as that is known, and the rest is skipped. */
export const TOO_LONG = Symbol('too long');

/** Latin-1, so one character for each byte sent, without the LF or CRLF that ended it. */
export type Line = string | typeof TOO_LONG;

/** Cuts a stream into lines, and never holds more than one. */
export class LineReader {
  readonly #longest: number;
  #unfinished = '';
  #isSkipping = false;

  /** `longest` is in bytes, and does not count the line's ending. */
  constructor(longest: number) {
    this.#longest = longest;
  }

  get unfinishedBytes(): number {
    return this.#unfinished.length;
  }

  /** The lines that this chunk completes. A caller that stops early gives up the rest of the chunk. */
  *read(chunk: Buffer): Generator<Line, void> {
    for (let start = 0; start < chunk.length;) {
      const lineFeed = chunk.indexOf(LINE_FEED, start);
      const end = lineFeed === -1 ? chunk.length : lineFeed;
      if (!this.#isSkipping && !this.#keep(chunk, start, end)) {
        this.#unfinished = '';
        this.#isSkipping = true;
        yield TOO_LONG;
      }
      if (lineFeed === -1) return;
      start = lineFeed + 1;
      if (this.#isSkipping) this.#isSkipping = false;
      else yield this.takeRest();
    }
  }

  /** What has come since the last line ended, for protocols in which the end of input ends a line too. */
  takeRest(): string {
    const rest = this.#unfinished;
    this.#unfinished = '';
    return rest.endsWith('\r') ? rest.slice(0, -1) : rest;
  }

  /** Says whether the line still fits. A last CR may turn out to be part of its ending. */
  #keep(chunk: Buffer, start: number, end: number): boolean {
    const excess = this.#unfinished.length + end - start - this.#longest;
    if (excess > 1) return false;
    this.#unfinished += chunk.toString('latin1', start, end);
    return excess < 1 || this.#unfinished.endsWith('\r');
  }
}
