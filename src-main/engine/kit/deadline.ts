import type { Clock, Timer } from '../clock.ts';

/** Runs a task after a spell of silence. Renewing it touches no timer, so it is cheap enough for every packet. */
export class Deadline {
  readonly #clock: Clock;
  readonly #allowedMs: number;
  readonly #onMissed: () => void;
  #due = 0;
  #timer: Timer;

  constructor(clock: Clock, allowedMs: number, onMissed: () => void) {
    this.#clock = clock;
    this.#allowedMs = allowedMs;
    this.#onMissed = onMissed;
    this.renew();
    this.#timer = clock.after(allowedMs, () => this.#check());
  }

  /** Starts the spell afresh. It does not revive a deadline that was missed or cancelled. */
  renew(): void {
    this.#due = this.#clock.now() + this.#allowedMs;
  }

  cancel(): void {
    this.#timer.cancel();
  }

  #check(): void {
    const left = this.#due - this.#clock.now();
    if (left < 1) this.#onMissed();
    else this.#timer = this.#clock.after(left, () => this.#check());
  }
}
