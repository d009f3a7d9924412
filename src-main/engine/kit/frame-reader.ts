import { Budget } from '../net/stream/budget.ts';
import { ByteList } from '../net/stream/byte-list.ts';

/** How a protocol marks where its packets end. */
export interface Framing {
  /** How many bytes at the start of a frame tell its size. */
  readonly headerBytes: number;
  /** The size of the whole frame, header included. */
  frameBytes(header: Buffer): number;
  readonly longestFrame: number;
}

/** Cuts a stream into frames. A size is checked before any of the body is kept. */
export class FrameReader {
  readonly #framing: Framing;
  readonly #account = new Budget();
  readonly #held = new ByteList(this.#account);
  /** Known once the header of the frame in progress is whole. */
  #frameBytes: number | undefined;
  #isLost = false;

  constructor(framing: Framing) {
    this.#framing = framing;
  }

  get unfinishedBytes(): number {
    return Math.max(this.#held.length, this.#account.usedBytes);
  }

  /**
   * Yields each frame that this chunk completes, header included. An impossible size yields 'garbled', once:
   * there is no finding the next frame after it. Leaving the loop early discards the rest of the chunk.
   */
  *read(chunk: Buffer): Generator<Buffer | 'garbled'> {
    const { headerBytes, longestFrame } = this.#framing;
    let rest = chunk;
    while (!this.#isLost) {
      const missing = (this.#frameBytes ?? headerBytes) - this.#held.length;
      if (rest.length < missing) {
        if (rest.length > 0) this.#held.append(rest);
        return;
      }
      if (this.#held.length > 0 && this.#frameBytes === undefined) {
        rest = Buffer.concat([...this.#held.take(), rest]);
      } else if (this.#frameBytes === undefined) {
        this.#frameBytes = this.#framing.frameBytes(rest.subarray(0, headerBytes));
        this.#isLost = !(this.#frameBytes >= headerBytes && this.#frameBytes <= longestFrame);
        if (this.#isLost) yield 'garbled';
      } else {
        const end = rest.subarray(0, missing);
        rest = rest.subarray(missing);
        this.#frameBytes = undefined;
        yield this.#held.length === 0 ? end : Buffer.concat([...this.#held.take(), end]);
      }
    }
  }
}
