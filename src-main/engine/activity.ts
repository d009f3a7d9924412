import type { ActivityKind, Happening } from '#shared/contract/activity.ts';
import { messageOf } from '#shared/failure.ts';
import { formatNumber, printable } from '#shared/text.ts';
import type { Clock } from './clock.ts';

export type Subject = Pick<Happening, 'service' | 'userId' | 'address'>;

export interface Activity {
  /** Notes a plain sentence. Equal sentences fold into one line, so leave out what differs between repeats. */
  record(kind: ActivityKind, text: string, subject?: Subject): void;
}

/** Counted for each kind, so that a rush of arrivals cannot crowd out a problem. */
const MOST_WAITING = 300;

/** What has happened since the host last collected it. */
export class ActivityTray implements Activity {
  /** Called when the first thing lands in an empty tray. */
  onFirst: (() => void) | undefined;
  readonly #clock: Clock;
  #waiting = new Map<string, { -readonly [Key in keyof Happening]: Happening[Key] }>();
  readonly #counts = new Map<ActivityKind, number>();

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  record(kind: ActivityKind, text: string, subject?: Subject): void {
    const repeated = this.#waiting.get(text);
    if (repeated) {
      repeated.count++;
      return;
    }
    const count = (this.#counts.get(kind) ?? 0) + 1;
    this.#counts.set(kind, count);
    if (count > MOST_WAITING) return;
    this.#waiting.set(text, { kind, text: printable(text), time: this.#clock.date(), count: 1, ...subject });
    if (this.#waiting.size === 1) this.onFirst?.();
  }

  get isEmpty(): boolean {
    return this.#waiting.size === 0;
  }

  collect(): Happening[] {
    const happenings = [...this.#waiting.values()];
    for (const [kind, count] of this.#counts) {
      if (count <= MOST_WAITING) continue;
      const text = `${formatNumber(count - MOST_WAITING)} more like these came too fast to list.`;
      happenings.push({ kind, text, time: this.#clock.date(), count: 1 });
    }
    // Replaced, because a cleared map's old entries live on until a full collection.
    this.#waiting = new Map();
    this.#counts.clear();
    return happenings;
  }
}

/** Notes an error that a service threw, with the place in the code for whoever will mend it. */
export function reportFault(activity: Activity, service: string, error: unknown): void {
  const place = error instanceof Error ? /^\s+at (.*)$/m.exec(error.stack ?? '')?.[1] : undefined;
  const text = `The ${service} service made an error and carried on: ${messageOf(error)}${place ? ` (at ${place})` : ''}`;
  activity.record('problem', text, { service });
}
