import { MessageChannel } from 'node:worker_threads';
import type { Ledger } from './byte-list.ts';

const SMALLEST_WORTHWHILE_BYTES = 16 * 1024;

/** The count lives on the memory itself: in a map, it kept dead chunks until a full collection. */
const HOLDERS = Symbol('holders');
type Counted = ArrayBufferLike & { [HOLDERS]?: number | undefined };

/**
 * Frees large chunks as soon as they have been forwarded. Node allocates one for every read, and leaving them
 * to the garbage collector costs a full collection every 64 MiB: bulk transfers ran at half the speed.
 */
export class Recycler implements Ledger {
  /** Those that had no holder at some time since the last sweep. */
  #candidates: Counted[] = [];
  /** Memory that is transferred through a closed port is freed at once. */
  readonly #drain = new MessageChannel().port1;

  constructor() {
    this.#drain.close();
  }

  get hasCandidates(): boolean {
    return this.#candidates.length > 0;
  }

  /** Takes charge of a chunk, if it is worth it and shares its memory with nothing. */
  adopt(chunk: Buffer): void {
    if (chunk.length < SMALLEST_WORTHWHILE_BYTES) return;
    const memory: Counted = chunk.buffer;
    if (chunk.length !== memory.byteLength) return;
    memory[HOLDERS] = 0;
    this.#candidates.push(memory);
  }

  retain(piece: Buffer): void {
    const memory: Counted = piece.buffer;
    if (memory[HOLDERS] !== undefined) memory[HOLDERS]++;
  }

  release(piece: Buffer): void {
    const memory: Counted = piece.buffer;
    if (memory[HOLDERS] !== undefined && --memory[HOLDERS] === 0) this.#candidates.push(memory);
  }

  /** To be called only when every outbox has been flushed, since bytes gathered for a flush are not retained. */
  freeUnheld(): void {
    if (!this.hasCandidates) return;
    const unheld: ArrayBuffer[] = [];
    for (const memory of this.#candidates) {
      if (memory[HOLDERS] !== 0) continue;
      memory[HOLDERS] = undefined;
      unheld.push(memory as ArrayBuffer);
    }
    this.#candidates = [];
    this.#drain.postMessage(undefined, unheld);
  }
}
