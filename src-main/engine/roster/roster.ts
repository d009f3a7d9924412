import type { GuestClaim } from '#shared/contract/guests.ts';
import type { GeneralSettings } from '#shared/contract/settings.ts';
import { SNAPSHOT_BOUNDS, type Departure, type UserView } from '#shared/contract/snapshot.ts';
import { AWAY_MS } from '#shared/table/limits.ts';
import { KEEPER_UID } from '#shared/table/notes.ts';
import type { Activity } from '../activity.ts';
import type { Clock } from '../clock.ts';
import { IdPool, LARGEST_ID } from '../id-pool.ts';
import type { Random } from '../random.ts';
import { Crowd } from './crowd.ts';
import { Door } from './door.ts';
import type { Guest } from './guest.ts';
import { Guests } from './guests.ts';
import { REFUSALS, type Refusal } from './refusals.ts';
import { User, type Arrival, type Dismissal, type Traffic } from './user.ts';

const DISMISSALS: Record<Dismissal, string> = {
  kicked: 'removed by the operator',
  banned: 'banned by the operator',
  stopping: 'hosting stopped',
};

const REMEMBERED_CALLERS = 32;

/** Everyone who is connected, to any service. Limits, bans and kicks are decided here and nowhere else. */
export class Roster {
  readonly traffic: Traffic = { bytesIn: 0, bytesOut: 0 };
  readonly departures: Departure[] = [];
  /** The latest addresses to have reached us, admitted or not. They show that a firewall lets people through. */
  readonly callers: string[] = [];
  readonly guests: Guests;
  readonly #players = new Crowd();
  readonly #visitors = new Crowd();
  readonly #clock: Clock;
  readonly #activity: Activity;
  readonly #ids: IdPool;
  #lastVisitorId = 0;
  #settings: GeneralSettings;
  #door: Door;

  constructor(settings: GeneralSettings, clock: Clock, random: Random, activity: Activity) {
    this.guests = new Guests(clock, random);
    this.#settings = settings;
    this.#door = new Door(settings, clock);
    this.#clock = clock;
    this.#activity = activity;
    this.#ids = new IdPool(random, [1, LARGEST_ID]);
    this.#ids.reserve(KEEPER_UID);
    this.guests.on('forgotten', (guest) => this.#ids.giveBack(guest.number));
  }

  /** Every connection of a player. A guest may have several. */
  get players(): ReadonlyMap<number, User> {
    return this.#players.users;
  }

  get headCount(): number {
    return this.#players.heads - this.#players.screens;
  }

  countFor(service: string): number {
    return this.#players.byService.of(service);
  }

  /** One for each person. A guest stays listed for as long as a table would keep their seat. */
  *rows(): Generator<UserView> {
    const now = this.#clock.now();
    for (const guest of [...this.guests]) {
      const isListed = guest.users.size > 0 || (!guest.isScreen && now - guest.leftAt < AWAY_MS);
      const row = isListed && guest.row(now);
      if (row) yield row;
    }
    for (const user of [...this.players.values()]) if (!user.guest) yield user.view(now);
  }

  /** New limits bind newcomers only; a new ban also removes those it names. */
  configure(settings: GeneralSettings): void {
    this.#settings = settings;
    this.#door = new Door(settings, this.#clock);
    for (const guest of this.guests) if (this.#door.bansGuest(guest)) this.#expel(guest, 'banned');
    this.dismissAll('banned', (user) => this.#door.bans(user.address));
  }

  /** Why this address may not talk to us at all, if it may not. */
  bars(address: string): Refusal | undefined {
    return this.#door.bars(address);
  }

  /** Whether this address is believed when it says whom it speaks for. */
  isProxy(address: string): boolean {
    return this.#door.isProxy(address);
  }

  /** Whether the door is closed to this address, but would open if a guest said that it was theirs. */
  awaitsGuestFrom(address: string): boolean {
    return (
      this.#settings.access.closed && [...this.guests].some(({ addresses }) => addresses.includes(address))
    );
  }

  forgetCallers(): void {
    this.callers.length = 0;
  }

  admit(arrival: Arrival): User | Refusal {
    const { address, service, via, visitor, claim } = arrival;
    const crowd = this.#crowdOf(arrival);
    this.#noteCaller(address);
    const refusal = this.#door.refusalFor(arrival, claim && this.guests.find(claim), crowd);
    if (refusal) {
      this.#activity.record('refused', `Turned away ${address}: ${REFUSALS[refusal]}.`, { service, address });
      return refusal;
    }
    const id = visitor ? --this.#lastVisitorId : this.#ids.take(this.#settings.ids.users);
    const user = new User(id, arrival, this.#clock.now(), this);
    if (claim && !visitor) this.guests.welcome(claim).add(user);
    crowd.add(user);
    if (!visitor && (user.guest?.users.size ?? 1) === 1)
      this.#activity.record('arrived', `${user.label} connected from ${address} (${via}).`, user.subject);
    return user;
  }

  /** Learns whose a connection is, where it could not say so as it arrived. */
  identify(userId: number, claim: GuestClaim): Guest | Refusal {
    const user = this.players.get(userId);
    if (!user) return 'removed';
    const known = this.guests.find(claim);
    if (user.guest) return user.guest === known ? this.guests.welcome(claim) : user.guest;
    const refusal = known && this.#door.refusalForGuest(known, claim);
    if (refusal) return refusal;
    const guest = this.guests.welcome(claim);
    this.#players.remove(user);
    guest.add(user);
    this.#players.add(user);
    return guest;
  }

  remove(user: User, reason: string): void {
    const { guest } = user;
    const crowd = this.#crowdOf(user.arrival);
    if (crowd.users.get(user.id) !== user) return;
    crowd.remove(user);
    if (user.arrival.visitor) return;
    const now = this.#clock.now();
    guest?.remove(user, now);
    if (user.id !== guest?.number) this.#ids.giveBack(user.id);
    if (guest && guest.users.size > 0) return;
    const { id, service, address, name, connectedMs } = guest?.row(now) ?? user.view(now);
    this.departures.push({ id, service, address, name, connectedMs, reason, time: this.#clock.date() });
    if (this.departures.length > SNAPSHOT_BOUNDS.departures) this.departures.shift();
    this.#activity.record('left', `${user.label} at ${address} left: ${reason}.`, user.subject);
    if (guest) this.guests.noteAbsent(guest);
  }

  /** Removes the person whom that id belongs to, and says whether there was one. */
  kick(id: number): boolean {
    const user = this.players.get(id);
    const guest = user
      ? user.guest
      : [...this.guests].find(({ number, isRemoved }) => number === id && !isRemoved);
    if (guest) {
      guest.isRemoved = true;
      this.#expel(guest, 'kicked');
    } else if (user) {
      this.#dismiss(user, 'kicked');
    }
    return (guest ?? user) !== undefined;
  }

  dismissAll(cause: Dismissal, isNamed: (user: User) => boolean): void {
    for (const crowd of [this.#players, this.#visitors]) {
      for (const user of crowd.users.values()) if (isNamed(user)) this.#dismiss(user, cause);
    }
  }

  #dismiss(user: User, cause: Dismissal): void {
    this.remove(user, DISMISSALS[cause]);
    user.arrival.dismiss(cause);
  }

  #expel(guest: Guest, cause: Dismissal): void {
    for (const user of guest.users) this.#dismiss(user, cause);
    guest.leftAt = -Infinity;
    this.guests.emit('gone', guest);
  }

  #crowdOf(arrival: Arrival): Crowd {
    return arrival.visitor ? this.#visitors : this.#players;
  }

  #noteCaller(address: string): void {
    if (this.callers.includes(address)) return;
    this.callers.push(address);
    if (this.callers.length > REMEMBERED_CALLERS) this.callers.shift();
  }
}
