import { BEAT_MS, SILENCE_MS } from '#shared/table/limits.ts';
import type { Clock } from '#engine/clock.ts';
import type { Member } from '../group.ts';
import { tell } from './post.ts';

/** One who has missed a beat while others wait for it is not given the usual time. */
const SILENCE_IN_THE_WAY_MS = 1.25 * BEAT_MS;
const OVERDUE_MS = 1.5 * BEAT_MS;

/** A member whose pulse can be taken. */
export interface Patient extends Member {
  readonly receivedBytes: number;
  /** The engine is not reading from it, so its silence means nothing. */
  readonly isHeld: boolean;
  /** Others have to wait for it. */
  readonly isCongested: boolean;
}

/** Tells a connection of the kit that is dead from one that is only slow, and lets the kit tell them apart too. */
export class Pulse {
  readonly #caller: Patient;
  readonly #clock: Clock;
  #receivedBytes = 0;
  #heardAt = 0;
  #answeredAt: number;

  constructor(caller: Patient, clock: Clock) {
    this.#caller = caller;
    this.#clock = clock;
    this.#answeredAt = clock.now();
    this.noteLife();
  }

  noteLife(): void {
    this.#receivedBytes = this.#caller.receivedBytes;
    this.#heardAt = this.#clock.now();
  }

  answer(): void {
    this.#answeredAt = this.#clock.now();
    tell([this.#caller], { type: 'beat' });
  }

  /** Says whether it is alive. */
  check(): boolean {
    const { receivedBytes, isHeld, isCongested } = this.#caller;
    const now = this.#clock.now();
    if (receivedBytes > this.#receivedBytes || (isHeld && !isCongested)) {
      this.noteLife();
      // Its beats wait behind a long note, a speed limit or somebody else's queue.
      if (now - this.#answeredAt >= OVERDUE_MS) this.answer();
    }
    return now - this.#heardAt < (isCongested ? SILENCE_IN_THE_WAY_MS : SILENCE_MS);
  }
}
