import type { Turns } from './turns.ts';

/** One sender may use this long of a turn, or this many bytes: just over the 2 MiB after which Node moves on anyway. */
const SHARE_MS = 1;
const SHARE_BYTES = 2100 * 1024;
/** In a crowded turn, heavy senders stop at this part of their share. */
const CROWDED_SHARE = 0.03;
/** A sender can be held back only between slices, which are cut to take about one share. A 64 KiB message fits in one. */
export const SLICE_BYTES = { least: 1024, first: 8192, most: 128 * 1024 };
/** What any slice costs, however short, counted as bytes. */
const LEAST_CHARGE_BYTES = 2048;

/** One sender's account of what it has used of a turn. */
export class Share {
  /** How many bytes went out for each of its last ones. Writing them is most of what a broadcast costs. */
  fanOut = 1;
  /** How many of its bytes can be handled in a share's time. */
  #timelyBytes = SLICE_BYTES.first;
  #turn = 0;
  #spentBytes = 0;
  #spentMs = 0;

  get sliceBytes(): number {
    const fittingBytes = Math.floor(Math.min(this.#timelyBytes, SHARE_BYTES / this.fanOut));
    return Math.min(Math.max(fittingBytes, SLICE_BYTES.least), SLICE_BYTES.most);
  }

  /** Sizes the next slices by how long this one took. */
  fitSlicesTo(bytes: number, milliseconds: number): void {
    if (bytes >= SLICE_BYTES.least) this.#timelyBytes = (bytes * SHARE_MS) / milliseconds;
  }

  noteFanOut(readBytes: number, queuedBytes: number): void {
    if (readBytes >= SLICE_BYTES.least && queuedBytes > 0) this.fanOut = Math.max(queuedBytes / readBytes, 1);
  }

  /** Returns whether the sender has had its share. */
  spend(turns: Turns, bytes: number, milliseconds: number, weight: number): boolean {
    if (this.#turn !== turns.number) this.#spentBytes = this.#spentMs = 0;
    this.#turn = turns.number;
    const before = this.#shares;
    this.#spentBytes += Math.max(bytes * weight, LEAST_CHARGE_BYTES);
    this.#spentMs += milliseconds;
    turns.spend(this.#shares - before, bytes);
    return this.#shares >= (turns.isCrowded ? CROWDED_SHARE : 1);
  }

  get #shares(): number {
    return Math.max(this.#spentBytes / SHARE_BYTES, this.#spentMs / SHARE_MS);
  }
}
