import { ByteList, type Ledger } from '#engine/net/stream/byte-list.ts';
import type { Payload } from './packets.ts';
import type { Span } from './span.ts';

/** What has arrived of a message that goes on in later chunks. */
export class HalfPayload {
  readonly #first: Span;
  readonly #ledger: Ledger | undefined;
  #middle: ByteList | undefined;

  constructor(first: Span, ledger: Ledger | undefined) {
    this.#first = first;
    this.#ledger = ledger;
    ledger?.retain(first.chunk);
  }

  /** With what came before it in the same memory, since it keeps that alive too. */
  get heldBytes(): number {
    return this.#first.chunk.byteOffset + this.#first.end + (this.#middle?.length ?? 0);
  }

  append(chunk: Buffer): void {
    (this.#middle ??= new ByteList(this.#ledger)).append(chunk);
  }

  finish(last: Span): Payload['spans'] {
    this.#ledger?.release(this.#first.chunk);
    if (!this.#middle) return [this.#first, last];
    const middle = this.#middle.take().map((chunk) => ({ chunk, start: 0, end: chunk.length }));
    return [this.#first, ...middle, last];
  }

  discard(): void {
    this.#ledger?.release(this.#first.chunk);
    this.#middle?.take();
  }
}
