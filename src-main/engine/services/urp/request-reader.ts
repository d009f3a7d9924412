import { ByteList, type Ledger } from '../../net/byte-list.ts';
import type { Dialect, Head } from './dialects/dialect.ts';
import type { Request } from './packets.ts';

const SLIVER_OFFSET = 64 * 1024;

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
  readonly kept: ByteList | undefined;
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
    if (this.#unfinished) return this.#unfinished.head.size + (this.#unfinished.kept?.length ?? 0);
    return this.#partialHead?.length ?? 0;
  }

  read(chunk: Buffer): void {
    const bytes = this.#partialHead ? Buffer.concat([this.#partialHead, chunk]) : chunk;
    this.#partialHead = undefined;
    let at = this.#unfinished ? this.#continue(this.#unfinished, bytes, 0) : 0;
    while (at < bytes.length) at = this.#start(bytes, at);
  }

  /** Lets go of a message that will never be whole. */
  discard(): void {
    this.#unfinished?.kept?.take();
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
      return this.#finish(head, isWanted ? [bytes.subarray(start, end)] : undefined) ? end : Infinity;

    this.#unfinished = {
      head,
      missingBytes: head.rest,
      kept: isWanted ? new ByteList(this.#ledger) : undefined,
    };
    // Said now, because the sender of a message this long may never get to its end.
    if (!isWanted && head.type !== 'control' && !this.#finish(head, undefined)) return Infinity;
    return this.#continue(this.#unfinished, bytes, start);
  }

  #continue(packet: Unfinished, bytes: Buffer, start: number): number {
    const end = Math.min(start + packet.missingBytes, bytes.length);
    const piece = bytes.subarray(start, end);
    packet.missingBytes -= piece.length;
    // The start of a message must not keep alive a long frame that came before it: the budget would not see that.
    const isSliver = packet.missingBytes > 0 && piece.byteOffset > SLIVER_OFFSET + (packet.kept?.length ?? 0);
    packet.kept?.append(isSliver ? Buffer.from(piece) : piece);
    if (packet.missingBytes > 0) return Infinity;
    this.#unfinished = undefined;
    if (!packet.kept && packet.head.type !== 'control') return end;
    return this.#finish(packet.head, packet.kept?.take()) ? end : Infinity;
  }

  #finish(head: Head, pieces: Buffer[] | undefined): boolean {
    if (head.type === 'control') return this.#sink.onRequest(head.request);
    if (head.type !== 'broadcast' && head.type !== 'send') return true;
    if (!pieces) return this.#sink.onRequest({ type: 'too-long' });
    return this.#sink.onRequest({ type: head.type, uid: head.uid, payload: { length: head.rest, pieces } });
  }
}
