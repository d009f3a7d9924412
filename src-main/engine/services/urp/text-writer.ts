import { joinIfShort } from '#engine/net/stream/byte-list.ts';
import type { Dialect } from './dialects/dialect.ts';
import type { Burst, Payload } from './packets.ts';
import { bytesOf } from './span.ts';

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
    if (burst === this.#latest) return this.#pieces;
    const isNative = burst.payloads[0]?.dialect === this.dialect.name;
    this.#latest = burst;
    return (this.#pieces = isNative ? this.#restamp(burst) : this.#translate(burst));
  }

  /** Writes each head over that of its request, so that chunks go out as they came in. */
  #restamp({ sender, payloads }: Burst): Buffer[] {
    const { dialect } = this;
    const runs: { chunk: Buffer; start: number; end: number }[] = [];
    let run: (typeof runs)[number] | undefined;
    let size = 0;
    for (const { length, spans } of payloads) {
      let headBytes = dialect.textHeadBytes;
      dialect.writeTextHead(spans[0].chunk, spans[0].start - headBytes, sender, length);
      size += headBytes + length;
      for (const { chunk, start, end } of spans) {
        if (run?.chunk === chunk && run.end === start - headBytes) run.end = end;
        else runs.push((run = { chunk, start: start - headBytes, end }));
        headBytes = 0;
      }
    }
    return joinIfShort(runs.map(bytesOf), size);
  }

  #translate({ sender, payloads, longest }: Burst): Buffer[] {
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
        for (const span of payload.spans) {
          packed.set(bytesOf(span), at);
          at += span.end - span.start;
        }
      } else {
        pieces.push(packed.subarray(listed, at), ...payload.spans.map(bytesOf));
        listed = at;
      }
    }
    if (listed < size) pieces.push(listed === 0 ? packed : packed.subarray(listed));
    return pieces;
  }
}
