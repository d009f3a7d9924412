import { likenessOf, visibleName, type GuestClaim } from '#shared/contract/guests.ts';
import { Emitter } from '#shared/urp/client/emitter.ts';
import type { Clock } from '../clock.ts';
import type { Random } from '../random.ts';
import { Guest } from './guest.ts';
import { Tally } from './tally.ts';

/** Bright enough for a dark page, with neighbours far apart. */
// prettier-ignore
const COLORS = [
  '#3de0ff', '#ff5fa2', '#ffd93d', '#6cf58c', '#b79bff', '#ff9445', '#5f93ff', '#f4f4ff',
  '#ff6b5e', '#2fd4b5', '#e879f9', '#c6f04a', '#ffc2d6', '#d9a86c', '#a8d4ff', '#9aa7b8',
];
const MOST_ABSENT = 2000;

interface GuestEvents {
  renamed: Guest;
  /** Removed, banned or forgotten: whatever was kept for them can go. */
  gone: Guest;
  forgotten: Guest;
}

const keyOf = ({ secret, isScreen }: GuestClaim): string => `${isScreen ? 'screen' : 'player'} ${secret}`;

/** The people whom the host knows by their secrets, until hosting stops. */
export class Guests extends Emitter<GuestEvents> {
  readonly #clock: Clock;
  readonly #random: Random;
  readonly #byKey = new Map<string, Guest>();
  /** Those without a connection, longest gone first, each with their last address. */
  readonly #absent = new Map<Guest, string>();
  readonly #keys = new WeakMap<Guest, string>();
  readonly #takenNames = new Set<string>();
  readonly #wornColors = new Tally();

  constructor(clock: Clock, random: Random) {
    super();
    this.#clock = clock;
    this.#random = random;
  }

  /** In the order in which they first came. */
  [Symbol.iterator](): Iterator<Guest> {
    return this.#byKey.values();
  }

  find(claim: GuestClaim): Guest | undefined {
    return this.#byKey.get(keyOf(claim));
  }

  /** The guest who makes this claim, known or new, under the name that it asks for. */
  welcome(claim: GuestClaim): Guest {
    const guest = this.find(claim) ?? this.#meet(claim);
    const asked =
      visibleName(claim.name ?? '') || guest.askedName || (guest.isScreen ? 'Big screen' : 'Guest');
    guest.isRemoved = false;
    this.#absent.delete(guest);
    if (asked !== guest.askedName) this.#rename(guest, asked);
    return guest;
  }

  noteAbsent(guest: Guest): void {
    this.#absent.set(guest, guest.addresses[0] ?? '');
    if (this.#absent.size <= MOST_ABSENT) return;
    // A device that makes up secrets pushes out its own, not the guests whose phones are locked.
    const absent = [...this.#absent];
    const [oldest] =
      absent.find(([other, address]) => other !== guest && address === guest.addresses[0]) ?? absent[0] ?? [];
    if (oldest) this.#forget(oldest);
  }

  forgetAll(): void {
    for (const guest of this) this.#forget(guest);
  }

  #meet(claim: GuestClaim): Guest {
    const isScreen = claim.isScreen ?? false;
    const color = COLORS.reduce((best, next) =>
      this.#wornColors.of(next) < this.#wornColors.of(best) ? next : best,
    );
    const guest = new Guest(
      { id: this.#random.bytes(6).toString('hex'), color, isScreen },
      this.#clock.now(),
    );
    if (!isScreen) this.#wornColors.add(color, 1);
    this.#byKey.set(keyOf(claim), guest);
    this.#keys.set(guest, keyOf(claim));
    return guest;
  }

  /** The second Sam is "Sam 2". */
  #rename(guest: Guest, asked: string): void {
    this.#takenNames.delete(likenessOf(guest.name));
    const likeness = likenessOf(asked);
    let suffix = '';
    for (let count = 2; this.#takenNames.has(likeness + suffix); count++) suffix = String(count);
    this.#takenNames.add(likeness + suffix);
    guest.askedName = asked;
    guest.name = `${asked} ${suffix}`.trim();
    this.emit('renamed', guest);
  }

  #forget(guest: Guest): void {
    this.#byKey.delete(this.#keys.get(guest) ?? '');
    this.#absent.delete(guest);
    this.#takenNames.delete(likenessOf(guest.name));
    if (!guest.isScreen) this.#wornColors.add(guest.color, -1);
    this.emit('gone', guest);
    this.emit('forgotten', guest);
  }
}
