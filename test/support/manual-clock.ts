import type { Clock } from '#engine/clock.ts';

/** A clock that moves only when a test moves it. */
export class ManualClock implements Clock {
  #now = 0;
  #timers = new Set<{ due: number; task: () => void }>();

  get pendingTimers() {
    return this.#timers.size;
  }

  now() {
    return this.#now;
  }

  date() {
    return Date.UTC(2030, 0, 1) + this.#now;
  }

  after(milliseconds: number, task: () => void) {
    const timer = { due: this.#now + Math.max(milliseconds, 0), task };
    this.#timers.add(timer);
    return { cancel: () => void this.#timers.delete(timer) };
  }

  /** Runs every timer that falls due, in order, each at its own time. */
  advance(milliseconds: number) {
    const end = this.#now + milliseconds;
    for (;;) {
      let next;
      for (const timer of this.#timers) if (timer.due <= end && (!next || timer.due < next.due)) next = timer;
      if (!next) break;
      this.#timers.delete(next);
      this.#now = next.due;
      next.task();
    }
    this.#now = end;
  }
}
