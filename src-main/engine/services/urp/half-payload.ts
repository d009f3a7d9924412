import { Budget } from '#engine/net/stream/budget.ts';
import { ByteList, type Ledger } from '#engine/net/stream/byte-list.ts';
import type { Payload } from './packets.ts';
import type { Span } from './span.ts';

/** What has arrived of a message that goes on in later chunks. */
export class HalfPayload {
  readonly #first: Span;
  readonly #account: Budget;
  #middle: ByteList | undefined;

  constructor(first: Span, ledger: Ledger | undefined) {
    this.#first = first;
    this.#account = new Budget(ledger);
    this.#account.retain(first.chunk);
  }

  /** With all else in the same memory, since it keeps that alive too. The newest bytes may not be listed yet. */
  get heldBytes(): number {
    return Math.max(
      this.#account.usedBytes,
      this.#first.chunk.buffer.byteLength + (this.#middle?.length ?? 0),
    );
  }

  append(chunk: Buffer): void {
    (this.#middle ??= new ByteList(this.#account)).append(chunk);
  }

  finish(last: Span): Payload['spans'] {
    this.#account.release(this.#first.chunk);
    if (!this.#middle) return [this.#first, last];
    const middle = this.#middle.take().map((chunk) => ({ chunk, start: 0, end: chunk.length }));
    return [this.#first, ...middle, last];
  }

  discard(): void {
    this.#account.release(this.#first.chunk);
    this.#middle?.take();
  }
}
