export interface Timer {
  cancel(): void;
}

export interface Clock {
  /** Milliseconds from an arbitrary start. It never jumps, and stands still while the computer sleeps. */
  now(): number;
  /** Milliseconds since 1970, for showing and storing only. */
  date(): number;
  after(milliseconds: number, task: () => void): Timer;
}

/** Runs a task on a beat that does not drift. Beats missed by more than one period are skipped, not made up. */
export function every(clock: Clock, period: number, task: () => void): Timer {
  let due = clock.now() + period;
  let timer = clock.after(period, beat);
  function beat(): void {
    const now = clock.now();
    due = now - due > period ? now + period : due + period;
    timer = clock.after(due - now, beat);
    task();
  }
  return { cancel: () => timer.cancel() };
}

const PULSE_MS = 1000;
const LONGEST_WAKING_GAP_MS = 3000;
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

/**
 * Real time, less the time spent asleep. Systems disagree on whether their monotonic clock runs during sleep,
 * so this one takes its own pulse and counts a long gap as a single beat.
 */
export class WakingClock implements Clock {
  #lastReading = performance.now();
  #slept = 0;

  constructor() {
    setInterval(() => this.now(), PULSE_MS).unref();
  }

  now(): number {
    const reading = performance.now();
    const gap = reading - this.#lastReading;
    if (gap > LONGEST_WAKING_GAP_MS) this.#slept += gap - PULSE_MS;
    this.#lastReading = reading;
    return reading - this.#slept;
  }

  date(): number {
    return Date.now();
  }

  after(milliseconds: number, task: () => void): Timer {
    const due = this.now() + milliseconds;
    const wait = (left: number): NodeJS.Timeout =>
      setTimeout(check, Math.min(Math.max(left, 0), LONGEST_TIMEOUT_MS));
    const check = (): void => {
      const left = due - this.now();
      if (left < 1) task();
      else timeout = wait(left);
    };
    let timeout = wait(milliseconds);
    return { cancel: () => clearTimeout(timeout) };
  }
}
