import type { ActivityEvent, ActivityKind, Happening } from '#shared/contract/activity.ts';
import { SNAPSHOT_BOUNDS } from '#shared/contract/snapshot.ts';
import { printable } from '#shared/text.ts';

const FOLD_WITHIN_MS = 60_000;

/** The latest of what has happened. A sentence that comes again soon raises the count of its line. */
export class ActivityLog {
  /** Rises with every change, so that a reader can ask for what it has not seen. */
  revision = 0;
  readonly #lines = new Map<number, { event: ActivityEvent; revision: number }>();
  readonly #latestByText = new Map<string, ActivityEvent>();
  readonly #listeners = new Set<(event: ActivityEvent, isRepeat: boolean) => void>();
  #lastId = 0;

  record(kind: ActivityKind, text: string): void {
    this.add({ kind, text: printable(text, 1000), time: Date.now(), count: 1 });
  }

  add(happening: Happening): void {
    const earlier = this.#latestByText.get(happening.text);
    // Hosting that starts, stops and starts again is a story, and must stay in order.
    const isRepeat =
      !!earlier && happening.kind !== 'system' && Math.abs(happening.time - earlier.time) < FOLD_WITHIN_MS;
    const event = isRepeat
      ? { id: earlier.id, ...happening, count: earlier.count + happening.count }
      : { id: ++this.#lastId, ...happening };
    this.#lines.delete(event.id);
    this.#lines.set(event.id, { event, revision: ++this.revision });
    this.#latestByText.set(event.text, event);
    this.#trim();
    for (const listener of this.#listeners) listener(event, isRepeat);
  }

  /** The lines that are new or changed since that revision, the latest change last. */
  since(revision: number): ActivityEvent[] {
    if (revision === this.revision) return [];
    return [...this.#lines.values()].filter((line) => line.revision > revision).map((line) => line.event);
  }

  /**
   * For a terminal or a file: calls back with every line so far and every new one at once,
   * and with a line that keeps repeating only now and then. Returns the way to stop.
   */
  follow(write: (event: ActivityEvent) => void, repeatEveryMs = 5000): () => void {
    const repeats = new Map<number, ActivityEvent>();
    const writeRepeats = (): void => {
      for (const event of repeats.values()) write(event);
      repeats.clear();
    };
    const listener = (event: ActivityEvent, isRepeat: boolean): void => {
      if (isRepeat) repeats.set(event.id, event);
      else write(event);
    };
    const timer = setInterval(writeRepeats, repeatEveryMs).unref();
    for (const event of this.since(0)) write(event);
    this.#listeners.add(listener);
    return () => {
      this.#listeners.delete(listener);
      clearInterval(timer);
      writeRepeats();
    };
  }

  #trim(): void {
    for (const [id, { event }] of this.#lines) {
      if (this.#lines.size <= SNAPSHOT_BOUNDS.activity) break;
      this.#lines.delete(id);
      if (this.#latestByText.get(event.text) === event) this.#latestByText.delete(event.text);
    }
  }
}
