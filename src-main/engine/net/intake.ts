import type { Clock } from '../clock.ts';
import type { Wire } from './wire.ts';

/** A sender can be held back only between slices, and a WebSocket message may be megabytes long. */
const SLICE_BYTES = 64 * 1024;
/** Node would read 2 MiB from one socket before it looked at the next, or wrote to any. */
const TURN_BYTES = 384 * 1024;
const PACE_INTERVAL_MS = 50;

interface Reader {
  readSlice(bytes: Buffer): void;
  readEnd(): void;
}

interface Pacing {
  readonly clock: Clock;
  /** The speed limit, or 0. */
  readonly bytesPerSecond: number;
  readonly turn: number;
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
  #bytesThisTurn = 0;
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
    if (isFree && chunk.length <= SLICE_BYTES) {
      this.#read(chunk);
      return;
    }
    this.waitingBytes += chunk.length;
    (this.#waiting ??= []).push(chunk);
    this.#pump();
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
    const length = this.#spend(Math.min(chunk.length, SLICE_BYTES));
    if (length < chunk.length) waiting.unshift(chunk.subarray(length));
    this.waitingBytes -= length;
    if (length > 0) this.#read(chunk.subarray(0, length));
  }

  #read(slice: Buffer): void {
    if (this.#turn !== this.#pacing.turn) this.#bytesThisTurn = 0;
    this.#turn = this.#pacing.turn;
    this.#bytesThisTurn += slice.length;
    this.#reader.readSlice(slice);
    if (this.#bytesThisTurn < TURN_BYTES) return;
    this.#bytesThisTurn = 0;
    this.hold();
    setImmediate(() => this.release());
  }

  /** How many of these bytes the speed limit allows now. If not all, reading stops for a moment. */
  #spend(wanted: number): number {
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
