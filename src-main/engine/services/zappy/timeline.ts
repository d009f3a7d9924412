import type { Clock, Timer } from '#engine/clock.ts';

/** With more than this due at once, the game slows down and the rest of the party does not. */
const MOST_EVENTS_AT_ONCE = 200;
/** Events that are due together take turns with the rest of the party, this long at a time. */
const STINT_MS = 1;
const MOST_LAG_MS = 250;
/** Milliseconds do not turn into time units and back exactly. */
const ROUNDING = 1e-6;

export interface Appointment extends Timer {
  readonly due: number;
}

interface Entry extends Appointment {
  readonly task: () => void;
}

/** Game time, in time units. It has no tick: one timer waits for whatever is due first. */
export class Timeline {
  readonly #clock: Clock;
  /** Soonest first, and in the order of booking among equals. */
  readonly #entries: Entry[] = [];
  #speed: number;
  #origin: { readonly units: number; readonly milliseconds: number };
  /** When the running event was due. What it books counts from then, so a late timer causes no drift. */
  #eventTime: number | undefined;
  #timer: Timer | undefined;

  constructor(clock: Clock, speed: number) {
    this.#clock = clock;
    this.#speed = speed;
    this.#origin = { units: 0, milliseconds: clock.now() };
  }

  get now(): number {
    const { units, milliseconds } = this.#origin;
    return this.#eventTime ?? units + ((this.#clock.now() - milliseconds) * this.#speed) / 1000;
  }

  /** In time units a second. A change applies to what is under way, too, and at 0 time stands still. */
  get speed(): number {
    return this.#speed;
  }

  set speed(speed: number) {
    this.#continueFrom(this.now);
    this.#speed = speed;
    this.#setTimer();
  }

  after(units: number, task: () => void): Appointment {
    const entry: Entry = { due: this.now + units, task, cancel: () => this.#cancel(entry) };
    const place = this.#entries.findLastIndex(({ due }) => due <= entry.due) + 1;
    this.#entries.splice(place, 0, entry);
    if (place === 0) this.#setTimer();
    return entry;
  }

  clear(): void {
    this.#entries.length = 0;
    this.#setTimer();
  }

  #cancel(entry: Entry): void {
    const place = this.#entries.indexOf(entry);
    if (place !== -1) this.#entries.splice(place, 1);
    if (place === 0) this.#setTimer();
  }

  #continueFrom(units: number): void {
    this.#origin = { units, milliseconds: this.#clock.now() };
  }

  #setTimer(): void {
    if (this.#eventTime !== undefined) return;
    const next = this.#speed > 0 ? this.#entries[0] : undefined;
    this.#timer?.cancel();
    this.#timer =
      next && this.#clock.after(((next.due - this.now) * 1000) / this.#speed, () => this.#runDue());
  }

  #runDue(): void {
    const [end, start] = [this.now + ROUNDING, this.#clock.now()];
    try {
      for (let count = 0, next; (next = this.#entries[0]) && next.due <= end; count++) {
        const isSwamped = count === MOST_EVENTS_AT_ONCE;
        if (isSwamped || (count > 0 && this.#clock.now() - start >= STINT_MS)) {
          if (isSwamped || ((end - next.due) * 1000) / this.#speed > MOST_LAG_MS)
            this.#continueFrom(next.due);
          break;
        }
        this.#entries.shift();
        this.#eventTime = next.due;
        next.task();
      }
    } finally {
      this.#eventTime = undefined;
      this.#setTimer();
    }
  }
}
