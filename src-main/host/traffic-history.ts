import { SNAPSHOT_BOUNDS, type TrafficSample } from '#shared/contract/snapshot.ts';
import type { EngineReport } from '#engine/engine.ts';

type Totals = Pick<EngineReport, 'now' | 'users' | 'bytesIn' | 'bytesOut'>;

/** Rates over the last minutes. They are worked out by the engine's clock, so neither sleep nor a clock change shows. */
export class TrafficHistory {
  /** How many samples there have ever been. */
  count = 0;
  readonly #samples: TrafficSample[] = [];
  #previous: Totals | undefined;

  /** Without totals, the engine is not running. */
  sample(totals: Totals | undefined, date: number): void {
    const previous = this.#previous;
    const rate = (key: 'bytesIn' | 'bytesOut'): number => {
      if (!totals || !previous) return 0;
      const seconds = Math.max((totals.now - previous.now) / 1000, 0.5);
      return Math.max(Math.round((totals[key] - previous[key]) / seconds), 0);
    };
    // A chart needs times that rise, whatever is done to the system's clock.
    const time = Math.max(date, (this.#samples.at(-1)?.time ?? 0) + 500);
    const users = totals?.users ?? 0;
    this.#samples.push({
      time,
      users,
      bytesInPerSecond: rate('bytesIn'),
      bytesOutPerSecond: rate('bytesOut'),
    });
    if (this.#samples.length > SNAPSHOT_BOUNDS.traffic) this.#samples.shift();
    this.#previous = totals;
    this.count++;
  }

  /** The samples taken since there were that many. */
  since(count: number): TrafficSample[] {
    return count === this.count ? [] : this.#samples.slice(count - this.count);
  }
}
