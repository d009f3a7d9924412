import type { Delivery, Description } from '#shared/games/vilundo/packets.ts';
import type { Clock } from '#engine/clock.ts';

const KEPT_MS = 10 * 60_000;
const MOST_BOXES = 128;
const MOST_LETTERS = 50;

/** With its sender, who may be gone by the time it is read. */
interface Letter {
  readonly delivery: Delivery;
  readonly sender: Description;
}

interface Mailbox {
  readonly rooms: ReadonlySet<number>;
  readonly letters: Letter[];
  readonly until: number;
}

/** What is said to phones while they are locked. */
export class Mailboxes {
  readonly #clock: Clock;
  /** By user id, oldest first. */
  readonly #boxes = new Map<number, Mailbox>();

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  open(user: number, rooms: readonly number[]): void {
    const [oldest] = this.#boxes.keys();
    if (oldest !== undefined && this.#boxes.size >= MOST_BOXES) this.#boxes.delete(oldest);
    this.#boxes.set(user, { rooms: new Set(rooms), letters: [], until: this.#clock.now() + KEPT_MS });
  }

  has(user: number): boolean {
    return this.#boxes.has(user);
  }

  /** `target` is the user whom a private letter is for. */
  post(letter: Letter, target: number): void {
    const { room } = letter.delivery;
    for (const [user, { rooms, letters }] of this.#boxes) {
      const isAddressee = room === undefined ? user === target : rooms.has(room);
      if (isAddressee && letters.push(letter) > MOST_LETTERS) letters.shift();
    }
  }

  collect(user: number): Letter[] {
    const letters = this.#boxes.get(user)?.letters ?? [];
    this.#boxes.delete(user);
    return letters;
  }

  dropExpired(): void {
    for (const [user, { until }] of this.#boxes) if (until <= this.#clock.now()) this.#boxes.delete(user);
  }
}
