import type { Ledger } from './byte-list.ts';

const BUDGET_BYTES = 256 * 1024 * 1024;
const AT_EASE_BYTES = BUDGET_BYTES / 16;

const POOL_BYTES = 8 * 1024;

/**
 * Node cuts short buffers from a shared slab, and one that is kept keeps the whole slab. From Node 24.18 a slab is
 * 64 KiB, which would make every queue, history and resend list cost up to eight times as much.
 */
export function keepBufferPoolSmall(): void {
  Buffer.poolSize = POOL_BYTES;
}

/**
 * The memory that queues, unread input and half-received messages hold between them.
 * A broadcast waits in many queues but in memory once, so queued pieces count by the memory behind them.
 * One of them may also keep a budget of its own, to learn its share.
 */
export class Budget implements Ledger {
  usedBytes = 0;
  readonly #next: Ledger | undefined;
  readonly #references = new Map<ArrayBufferLike, number>();

  /** `next` is told of the same pieces. */
  constructor(next?: Ledger) {
    this.#next = next;
  }

  get isExceeded(): boolean {
    return this.usedBytes > BUDGET_BYTES;
  }

  get isAtEase(): boolean {
    return this.usedBytes < AT_EASE_BYTES;
  }

  retain(piece: Buffer): void {
    const { buffer } = piece;
    this.#next?.retain(piece);
    const references = this.#references.get(buffer) ?? 0;
    if (references === 0) this.usedBytes += buffer.byteLength;
    this.#references.set(buffer, references + 1);
  }

  release(piece: Buffer): void {
    const { buffer } = piece;
    this.#next?.release(piece);
    const references = (this.#references.get(buffer) ?? 0) - 1;
    if (references > 0) this.#references.set(buffer, references);
    else if (this.#references.delete(buffer)) this.usedBytes -= buffer.byteLength;
  }
}
