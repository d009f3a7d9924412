/** Below this, the bookkeeping for a piece would outweigh its bytes. */
export const SMALL_PIECE_BYTES = 2048;
const SMALLEST_BLOCK_BYTES = 256;
const LARGEST_BLOCK_BYTES = 8192;
export const NO_BYTES: Buffer = Buffer.alloc(0);

/** Joins pieces that are short on average, which is cheaper than handing them on one by one. */
export function joinIfShort(pieces: Buffer[], length: number): Buffer[] {
  const areShort = pieces.length > 1 && length < pieces.length * SMALL_PIECE_BYTES;
  return areShort ? [Buffer.concat(pieces, length)] : pieces;
}

/** Told of every piece for as long as a list keeps it. */
export interface Ledger {
  retain(piece: Buffer): void;
  release(piece: Buffer): void;
}

/**
 * Bytes that wait. Large pieces are listed, never joined. Small ones are packed together,
 * so that a megabyte costs about a megabyte even if it came a byte at a time.
 */
export class ByteList {
  length = 0;
  readonly #pieces: Buffer[] = [];
  readonly #ledger: Ledger | undefined;
  #block = NO_BYTES;
  #packedFrom = 0;
  #packedTo = 0;

  constructor(ledger?: Ledger) {
    this.#ledger = ledger;
  }

  append(piece: Buffer): void {
    this.length += piece.length;
    if (piece.length < SMALL_PIECE_BYTES) {
      this.#pack(piece);
    } else {
      this.#listPacked();
      this.#list(piece);
    }
  }

  /** Removes and returns the first bytes, at most `most` of them. */
  take(most = Infinity): Buffer[] {
    this.#listPacked();
    const taken: Buffer[] = [];
    let room = most;
    for (let piece; room > 0 && (piece = this.#pieces.shift()); room -= piece.length) {
      if (piece.length > room) {
        this.#pieces.unshift(piece.subarray(room));
        piece = piece.subarray(0, room);
      } else {
        this.#ledger?.release(piece);
      }
      taken.push(piece);
      this.length -= piece.length;
    }
    return taken;
  }

  #pack(piece: Buffer): void {
    if (this.#packedTo + piece.length > this.#block.length) {
      this.#listPacked();
      const size = Math.min(Math.max(this.length, SMALLEST_BLOCK_BYTES), LARGEST_BLOCK_BYTES);
      this.#block = Buffer.allocUnsafeSlow(size);
      this.#packedFrom = this.#packedTo = 0;
    }
    this.#block.set(piece, this.#packedTo);
    this.#packedTo += piece.length;
  }

  #listPacked(): void {
    if (this.#packedFrom === this.#packedTo) return;
    this.#list(this.#block.subarray(this.#packedFrom, this.#packedTo));
    this.#packedFrom = this.#packedTo;
  }

  #list(piece: Buffer): void {
    this.#pieces.push(piece);
    this.#ledger?.retain(piece);
  }
}
