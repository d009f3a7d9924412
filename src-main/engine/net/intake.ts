import type { Clock } from '../clock.ts';
import type { Ledger } from './byte-list.ts';
import { SHARE_BYTES, SHARE_MS, type Turns } from './turns.ts';
import type { Wire } from './wire.ts';

/** A sender can be held back only between slices, which are cut to take about one share of a turn. */
const SLICE_BYTES = { least: 1024, first: 8192, most: 64 * 1024 };
/** What any slice costs, however short, counted as bytes. */
const SLICE_OVERHEAD_BYTES = 2048;
/** In a crowded turn, heavy senders stop at this part of their share. */
const CROWDED_SHARE = 0.03;
const PACE_INTERVAL_MS = 50;

interface Reader {
  readSlice(bytes: Buffer): void;
  readEnd(): void;
}

interface Pacing {
  readonly clock: Clock;
  /** The speed limit, or 0. */
  readonly bytesPerSecond: number;
  readonly turns: Turns;
  readonly recycler: Ledger;
}

/** What a peer has sent, passed on in order as fast as holds and the speed limit allow. Nothing is dropped. */
export class Intake {
  waitingBytes = 0;
  readonly #wire: Wire;
  readonly #reader: Reader;
  readonly #pacing: Pacing;
  #waiting: (Buffer | 'end')[] | undefined;
  #holds = 0;
  #turn = 0;
  #sharesSpent = 0;
  #sliceBytes = SLICE_BYTES.first;
  /** The time up to which the bytes read so far have used the speed limit. */
  #paidUntil = -Infinity;

  constructor(wire: Wire, reader: Reader, pacing: Pacing) {
    this.#wire = wire;
    this.#reader = reader;
    this.#pacing = pacing;
  }

  get isHeld(): boolean {
    return this.#holds > 0;
  }

  offer(chunk: Buffer): void {
    const isFree = !this.#waiting && this.#holds === 0 && this.#pacing.bytesPerSecond === 0;
    if (isFree && chunk.length <= this.#sliceBytes) {
      this.#read(chunk);
      return;
    }
    this.waitingBytes += chunk.length;
    this.#pacing.recycler.retain(chunk);
    (this.#waiting ??= []).push(chunk);
    this.#pump();
  }

  /** Counts work done for this sender against its share of the turn. */
  charge(bytes: number, timeShares = 0): void {
    const { turns } = this.#pacing;
    const shares = Math.max((bytes + SLICE_OVERHEAD_BYTES) / SHARE_BYTES, timeShares);
    this.#sharesSpent = (this.#turn === turns.number ? this.#sharesSpent : 0) + shares;
    this.#turn = turns.number;
    turns.spend(shares, bytes);
    if (this.#holds > 0 || this.#sharesSpent < (turns.isCrowded ? CROWDED_SHARE : 1)) return;
    this.hold();
    turns.wait(() => this.release());
  }

  offerEnd(): void {
    (this.#waiting ??= []).push('end');
    this.#pump();
  }

  hold(): void {
    if (this.#holds++ === 0) this.#wire.pause();
  }

  release(): void {
    this.#holds--;
    this.#pump();
    if (this.#holds === 0) this.#wire.resume();
  }

  discard(): void {
    for (const chunk of this.#waiting ?? []) if (chunk !== 'end') this.#pacing.recycler.release(chunk);
    this.#waiting = undefined;
    this.waitingBytes = 0;
  }

  #pump(): void {
    while (this.#holds === 0 && this.#waiting) {
      const next = this.#waiting.shift();
      if (next === undefined) this.#waiting = undefined;
      else if (next === 'end') this.#reader.readEnd();
      else this.#readSome(next, this.#waiting);
    }
  }

  #readSome(chunk: Buffer, waiting: (Buffer | 'end')[]): void {
    const length = this.#allowedOf(Math.min(chunk.length, this.#sliceBytes));
    if (length < chunk.length) waiting.unshift(chunk.subarray(length));
    else this.#pacing.recycler.release(chunk);
    this.waitingBytes -= length;
    if (length > 0) this.#read(chunk.subarray(0, length));
  }

  #read(slice: Buffer): void {
    const { clock } = this.#pacing;
    // Short slices are not timed: they cannot take long, and they are the ones in a hurry.
    const startedAt = slice.length < SLICE_BYTES.least ? undefined : clock.now();
    this.#reader.readSlice(slice);
    const shares = startedAt === undefined ? 0 : (clock.now() - startedAt) / SHARE_MS;
    if (startedAt !== undefined) {
      this.#sliceBytes = Math.min(
        Math.max(Math.floor(slice.length / shares), SLICE_BYTES.least),
        SLICE_BYTES.most,
      );
    }
    this.charge(slice.length, shares);
  }

  /** How many of these bytes the speed limit allows now. If not all, reading stops for a moment. */
  #allowedOf(wanted: number): number {
    const { clock, bytesPerSecond } = this.#pacing;
    if (bytesPerSecond === 0) return wanted;
    const now = clock.now();
    // Unused allowance is kept for one second, which lets a short burst through at full speed.
    this.#paidUntil = Math.max(this.#paidUntil, now - 1000);
    const allowed = Math.min(
      wanted,
      Math.max(Math.floor(((now - this.#paidUntil) * bytesPerSecond) / 1000), 0),
    );
    this.#paidUntil += (allowed * 1000) / bytesPerSecond;
    if (allowed < wanted) {
      this.hold();
      clock.after(PACE_INTERVAL_MS, () => this.release());
    }
    return allowed;
  }
}
