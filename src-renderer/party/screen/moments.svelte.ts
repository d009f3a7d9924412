import type { ScreenFeed } from '#shared/contract/big-screen.ts';
import type { GuestView } from '#shared/contract/guests.ts';

const GREETING_MS = 6000;
const RESULT_MS = 12_000;
const MOST_REMEMBERED = 2000;

/** Something that is on show for a while. */
class Fleeting<Value> {
  value = $state.raw<Value>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  show(value: Value, milliseconds: number): void {
    clearTimeout(this.#timer);
    this.value = value;
    this.#timer = setTimeout(() => (this.value = undefined), milliseconds);
  }
}

/** The points that a game has just brought, by guest's id. */
export type Gains = Readonly<Record<string, number>>;

/** What has just happened, found by comparing each feed with the one before. */
export class Moments {
  readonly newcomer = new Fleeting<GuestView>();
  readonly gains = new Fleeting<Gains>();
  #before: ScreenFeed | undefined;
  /** So that a phone which wakes up is not greeted again. */
  #met: string[] = [];

  notice(feed: ScreenFeed): void {
    const [before, strangers] = [this.#before, feed.guests.filter(({ id }) => !this.#met.includes(id))];
    this.#before = feed;
    this.#met = [...this.#met, ...strangers.map(({ id }) => id)].slice(-MOST_REMEMBERED);
    if (!before) return;
    const newcomer = strangers.at(-1);
    if (newcomer) this.newcomer.show(newcomer, GREETING_MS);
    const gains = feed.standings.flatMap(({ id, points }) => {
      const gain = points - (before.standings.find((earlier) => earlier.id === id)?.points ?? 0);
      return gain > 0 ? [[id, gain] as const] : [];
    });
    if (gains.length > 0) this.gains.show(Object.fromEntries(gains), RESULT_MS);
  }
}
