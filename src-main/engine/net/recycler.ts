import { MessageChannel } from 'node:worker_threads';
import type { Ledger } from './byte-list.ts';

const SMALLEST_WORTHWHILE_BYTES = 16 * 1024;

/**
 * Frees large chunks as soon as they have been forwarded. Node allocates one for every read, and leaving them
 * to the garbage collector costs a full collection every 64 MiB: bulk transfers ran at half the speed.
 */
export class Recycler implements Ledger {
  readonly #holders = new WeakMap<ArrayBufferLike, number>();
  readonly #unheld = new Set<ArrayBufferLike>();
  /** Memory that is transferred through a closed port is freed at once. */
  readonly #drain = new MessageChannel().port1;

  constructor() {
    this.#drain.close();
  }

  /** Takes charge of a chunk, if it is worth it and shares its memory with nothing. Says whether it did. */
  adopt(chunk: Buffer): boolean {
    if (chunk.length < SMALLEST_WORTHWHILE_BYTES || chunk.length !== chunk.buffer.byteLength) return false;
    this.#holders.set(chunk.buffer, 0);
    this.#unheld.add(chunk.buffer);
    return true;
  }

  retain({ buffer }: Buffer): void {
    this.#count(buffer, 1);
  }

  release({ buffer }: Buffer): void {
    this.#count(buffer, -1);
  }

  /** To be called only when every outbox has been flushed, since bytes gathered for a flush are not retained. */
  freeUnheld(): void {
    if (this.#unheld.size === 0) return;
    this.#drain.postMessage(undefined, [...this.#unheld] as ArrayBuffer[]);
    this.#unheld.clear();
  }

  #count(buffer: ArrayBufferLike, change: 1 | -1): void {
    const holders = this.#holders.get(buffer);
    if (holders === undefined) return;
    this.#holders.set(buffer, holders + change);
    if (holders + change === 0) this.#unheld.add(buffer);
    else this.#unheld.delete(buffer);
  }
}
