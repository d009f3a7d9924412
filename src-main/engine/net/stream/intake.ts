import type { Clock } from '#engine/clock.ts';
import { Allowance } from '../allowance.ts';
import { Budget } from './budget.ts';
import type { Ledger } from './byte-list.ts';
import { Share, SLICE_BYTES } from './share.ts';
import { FLUSH_EVERY_BYTES, type Turns } from './turns.ts';
import type { Wire } from './wire.ts';

/** The most that Node reads from a socket at once. After a chunk this long, more is likely on its way. */
export const FULL_CHUNK_BYTES = 64 * 1024;
/** Full chunks wait for each other, so that they are parsed in one go and sent on whole: bulk gains 12%. */
const READ_AHEAD_BYTES = FLUSH_EVERY_BYTES;
const PACE_INTERVAL_MS = 50;
/** What a Buffer itself takes, which matters when a chunk is thousands of tiny WebSocket frames. */
const PIECE_OVERHEAD_BYTES = 100;

interface Reader {
  /** Comes before the first slice of each chunk that is not short. */
  willRead(chunk: Buffer): void;
  readSlice(bytes: Buffer): void;
  /** Follows the last of the slices that are read in one go. */
  settle(): void;
  readEnd(): void;
}

export interface Pacing {
  readonly clock: Clock;
  /** The speed limit, or 0. */
  readonly bytesPerSecond: number;
  readonly turns: Turns;
  readonly recycler: Ledger;
  readonly budget: { readonly isAtEase: boolean };
}

/** What a peer has sent, passed on in order as fast as holds and the speed limit allow. Nothing is dropped. */
export class Intake {
  #waitingBytes = 0;
  readonly #wire: Wire;
  readonly #reader: Reader;
  readonly #pacing: Pacing;
  readonly #share = new Share();
  #allowance: Allowance | undefined;
  #waiting: Buffer[] | undefined;
  /** The memory behind what waits. */
  #account: Budget | undefined;
  /** What is left of a partly read chunk. Chunks are adopted when first read, so only this needs retaining. */
  #rest: Buffer | undefined;
  #isEndWaiting = false;
  #holds = 0;

  constructor(wire: Wire, reader: Reader, pacing: Pacing) {
    this.#wire = wire;
    this.#reader = reader;
    this.#pacing = pacing;
  }

  get isHeld(): boolean {
    return this.#holds > 0;
  }

  /** The memory of all that is not yet a whole packet, given what the session holds of one. */
  heldBytes(unfinishedBytes: number): number {
    const waiting = (this.#account?.usedBytes ?? 0) + (this.#waiting?.length ?? 0) * PIECE_OVERHEAD_BYTES;
    // A partly read chunk is the session's too, and counts once.
    return waiting + Math.max(unfinishedBytes - (this.#rest?.buffer.byteLength ?? 0), 0);
  }

  offer(chunk: Buffer): void {
    const isFirst = !this.#waiting;
    const isFree = this.#holds === 0 && this.#pacing.bytesPerSecond === 0;
    // Short chunks are not timed: they cannot take long, and they are the ones in a hurry.
    if (isFirst && isFree && chunk.length < SLICE_BYTES.least) {
      this.#reader.readSlice(chunk);
      this.#reader.settle();
      this.#pacing.turns.flushIfAlone();
      this.charge(chunk.length);
      return;
    }
    (this.#waiting ??= []).push(chunk);
    (this.#account ??= new Budget()).retain(chunk);
    this.#waitingBytes += chunk.length;
    // What is read ahead may have to wait, here or in a queue, so it is done only while memory is plentiful.
    const readsAhead = isFree && chunk.length === FULL_CHUNK_BYTES && this.#pacing.budget.isAtEase;
    if (!readsAhead || this.#waitingBytes >= READ_AHEAD_BYTES) this.readWaiting();
    else if (isFirst) this.#pacing.turns.postpone(this);
  }

  offerEnd(): void {
    this.#isEndWaiting = true;
    this.readWaiting();
  }

  /** Counts untimed work, such as the wire's, against this sender's share of the turn. */
  charge(bytes: number, milliseconds = 0): void {
    this.#spend(bytes, milliseconds);
    this.#pacing.turns.flushIfLong();
  }

  hold(): void {
    if (this.#holds++ === 0) this.#wire.pause();
  }

  release(): void {
    this.#holds--;
    this.readWaiting();
    if (this.#holds === 0) this.#wire.resume();
  }

  discard(): void {
    this.#setRest(undefined);
    this.#waiting = this.#account = undefined;
    this.#isEndWaiting = false;
    this.#waitingBytes = 0;
  }

  /** Reads on until a hold stops it. */
  readWaiting(): void {
    if (this.#holds === 0 && this.#waiting) this.#readSlices();
    if (this.#waiting || !this.#isEndWaiting) return;
    this.#isEndWaiting = false;
    this.#reader.readEnd();
  }

  #readSlices(): void {
    const { clock, turns } = this.#pacing;
    const [waitingBefore, queuedBefore] = [this.#waitingBytes, turns.queuedBytes];
    let since = clock.now();
    for (let slice; (slice = this.#nextSlice());) {
      this.#reader.readSlice(slice);
      const now = clock.now();
      this.#share.fitSlicesTo(slice.length, now - since);
      this.#spend(slice.length, now - since, this.#share.fanOut);
      since = now;
    }
    this.#reader.settle();
    this.#share.noteFanOut(waitingBefore - this.#waitingBytes, turns.queuedBytes - queuedBefore);
    this.#spend(0, clock.now() - since);
    turns.flushIfLong();
  }

  #nextSlice(): Buffer | undefined {
    const waiting = this.#waiting;
    const chunk = waiting?.[0];
    if (!waiting || !chunk || this.#holds > 0) return undefined;
    const length = this.#allowedOf(Math.min(chunk.length, this.#share.sliceBytes));
    if (length === 0) return undefined;
    this.#waitingBytes -= length;
    if (chunk !== this.#rest) this.#reader.willRead(chunk);
    if (length < chunk.length) {
      this.#setRest((waiting[0] = chunk.subarray(length)));
      return chunk.subarray(0, length);
    }
    this.#setRest(undefined);
    waiting.shift();
    this.#account?.release(chunk);
    if (waiting.length === 0) this.#waiting = this.#account = undefined;
    return chunk;
  }

  #setRest(rest: Buffer | undefined): void {
    if (rest) this.#pacing.recycler.retain(rest);
    if (this.#rest) this.#pacing.recycler.release(this.#rest);
    this.#rest = rest;
  }

  #spend(bytes: number, milliseconds: number, weight = 1): void {
    const { turns } = this.#pacing;
    if (!this.#share.spend(turns, bytes, milliseconds, weight) || this.#holds > 0) return;
    this.hold();
    turns.wait(() => this.release());
  }

  /** How many of these bytes the speed limit allows now. If not all, reading stops for a moment. */
  #allowedOf(wanted: number): number {
    const { clock, bytesPerSecond } = this.#pacing;
    if (bytesPerSecond === 0) return wanted;
    this.#allowance ??= new Allowance();
    const left = Math.max(Math.floor(this.#allowance.bytesLeft(clock.now(), bytesPerSecond)), 0);
    const allowed = Math.min(wanted, left);
    this.#allowance.spend(allowed, bytesPerSecond);
    if (allowed < wanted) {
      this.hold();
      clock.after(PACE_INTERVAL_MS, () => this.release());
    }
    return allowed;
  }
}
