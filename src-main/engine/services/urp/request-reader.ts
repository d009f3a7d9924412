import type { Ledger } from '#engine/net/stream/byte-list.ts';
import type { Dialect, Head } from './dialects/dialect.ts';
import { HalfPayload } from './half-payload.ts';
import type { Payload, Request } from './packets.ts';

export interface RequestSink {
  readonly longestMessage: number;
  /** Returns whether to go on reading. */
  onRequest(request: Request): boolean;
  onGarbled(firstByte: number): void;
}

/** A packet whose head is read, but not all of the rest. */
interface Unfinished {
  readonly head: Head;
  missingBytes: number;
  /** Absent if the bytes are only being read past. */
  readonly kept: HalfPayload | undefined;
}

/** Turns a stream of bytes into requests. A message is read where it lies, and passed on only when it is whole. */
export class RequestReader {
  readonly #dialect: Dialect;
  readonly #sink: RequestSink;
  readonly #ledger: Ledger | undefined;
  #partialHead: Buffer | undefined;
  #unfinished: Unfinished | undefined;

  constructor(dialect: Dialect, sink: RequestSink, ledger?: Ledger) {
    this.#ledger = ledger;
    this.#dialect = dialect;
    this.#sink = sink;
  }

  get unfinishedBytes(): number {
    if (this.#unfinished) return this.#unfinished.kept?.heldBytes ?? this.#unfinished.head.size;
    return this.#partialHead?.length ?? 0;
  }

  read(chunk: Buffer): void {
    const bytes = this.#partialHead ? Buffer.concat([this.#partialHead, chunk]) : chunk;
    this.#partialHead = undefined;
    let at = this.#unfinished ? this.#continue(this.#unfinished, bytes) : 0;
    while (at < bytes.length) at = this.#start(bytes, at);
  }

  /** Lets go of a message that will never be whole. */
  discard(): void {
    this.#unfinished?.kept?.discard();
    this.#unfinished = undefined;
  }

  // These two return where the next packet starts, or Infinity if there is no more to read in these bytes.

  #start(bytes: Buffer, at: number): number {
    const head = this.#dialect.readHead(bytes, at);
    if (!head) {
      // A copy, so that a few bytes do not keep a whole chunk alive.
      this.#partialHead = Buffer.from(bytes.subarray(at));
      return Infinity;
    }
    if (head.type === 'garbled') {
      this.#sink.onGarbled(bytes.readUInt8(at));
      return Infinity;
    }
    const isWanted =
      (head.type === 'broadcast' || head.type === 'send') && head.rest <= this.#sink.longestMessage;
    const start = at + head.size;
    const end = start + head.rest;
    if (end <= bytes.length)
      return this.#finish(head, isWanted ? [{ chunk: bytes, start, end }] : undefined) ? end : Infinity;

    const kept = isWanted
      ? new HalfPayload({ chunk: bytes, start, end: bytes.length }, this.#ledger)
      : undefined;
    this.#unfinished = { head, missingBytes: end - bytes.length, kept };
    // Said now, because the sender of a message this long may never get to its end.
    if (!isWanted && head.type !== 'control') this.#finish(head, undefined);
    return Infinity;
  }

  #continue(packet: Unfinished, bytes: Buffer): number {
    const end = packet.missingBytes;
    if (end > bytes.length) {
      packet.missingBytes -= bytes.length;
      packet.kept?.append(bytes);
      return Infinity;
    }
    this.#unfinished = undefined;
    if (!packet.kept && packet.head.type !== 'control') return end;
    return this.#finish(packet.head, packet.kept?.finish({ chunk: bytes, start: 0, end })) ? end : Infinity;
  }

  #finish(head: Head, spans: Payload['spans'] | undefined): boolean {
    if (head.type === 'control') return this.#sink.onRequest(head.request);
    if (head.type !== 'broadcast' && head.type !== 'send') return true;
    if (!spans) return this.#sink.onRequest({ type: 'too-long' });
    const payload = { length: head.rest, spans, dialect: this.#dialect.name };
    return this.#sink.onRequest({ type: head.type, uid: head.uid, payload });
  }
}
