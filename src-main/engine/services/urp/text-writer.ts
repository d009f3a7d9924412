import type { Dialect } from './dialects/dialect.ts';
import type { Burst, Payload } from './packets.ts';

/** A longer payload is forwarded where it lies, since copying it would cost more than listing it. */
const LONGEST_COPIED_BYTES = 4096;

const isCopied = (payload: Payload): boolean => payload.length <= LONGEST_COPIED_BYTES;

/** Spells bursts of messages in one dialect, each of them once however many users get it. */
export class TextWriter {
  readonly dialect: Dialect;
  #latest: Burst | undefined;
  #pieces: readonly Buffer[] = [];

  constructor(dialect: Dialect) {
    this.dialect = dialect;
  }

  /** Messages that are too long for the dialect are left out. */
  piecesOf(burst: Burst): readonly Buffer[] {
    if (burst !== this.#latest) this.#pieces = this.#encode(burst);
    this.#latest = burst;
    return this.#pieces;
  }

  #encode({ sender, payloads, longest }: Burst): Buffer[] {
    const { dialect } = this;
    const fitting =
      longest <= dialect.longestPayload
        ? payloads
        : payloads.filter(({ length }) => length <= dialect.longestPayload);
    const size = fitting.reduce(
      (sum, payload) => sum + dialect.textHeadBytes + (isCopied(payload) ? payload.length : 0),
      0,
    );
    const packed = Buffer.allocUnsafe(size);
    const pieces: Buffer[] = [];
    let listed = 0;
    let at = 0;
    for (const payload of fitting) {
      dialect.writeTextHead(packed, at, sender, payload.length);
      at += dialect.textHeadBytes;
      if (isCopied(payload)) {
        for (const piece of payload.pieces) {
          packed.set(piece, at);
          at += piece.length;
        }
      } else {
        pieces.push(packed.subarray(listed, at), ...payload.pieces);
        listed = at;
      }
    }
    if (listed < size) pieces.push(listed === 0 ? packed : packed.subarray(listed));
    return pieces;
  }
}
