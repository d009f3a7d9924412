import { rangeMatcher } from '#shared/address.ts';
import type { GeneralSettings } from '#shared/contract/settings.ts';
import { SNAPSHOT_BOUNDS, type Departure } from '#shared/contract/snapshot.ts';
import type { Activity } from '../activity.ts';
import type { Clock } from '../clock.ts';
import { IdPool, LARGEST_ID } from '../id-pool.ts';
import type { Random } from '../random.ts';
import { Access } from './access.ts';
import { Tally } from './tally.ts';
import { User, type Arrival, type Dismissal, type Traffic } from './user.ts';

const REFUSALS = {
  banned: 'that address is banned',
  'not-allowed': 'that address is not on the allow-list',
  closed: 'no new players are being let in',
  full: 'the party is full',
  'address-full': 'that address has too many connections',
};
export type Refusal = keyof typeof REFUSALS;

/** Whether the refusal is of that address, and not for lack of room. */
export function isBarred(refusal: Refusal): boolean {
  return refusal === 'banned' || refusal === 'not-allowed';
}

const DISMISSALS: Record<Dismissal, string> = {
  kicked: 'removed by the operator',
  banned: 'banned by the operator',
  stopping: 'hosting stopped',
};

/** A browser opens six connections to load one page, however low the limits on players are. */
const FEWEST_VISITORS = 8;
const REMEMBERED_CALLERS = 32;

class Crowd {
  readonly users = new Map<number, User>();
  readonly byAddress = new Tally();
  readonly byService = new Tally();

  count({ arrival }: User, change: 1 | -1): void {
    this.byAddress.add(arrival.address, change);
    this.byService.add(arrival.service, change);
  }
}

/** Everyone who is connected, to any service. Limits, bans and kicks are decided here and nowhere else. */
export class Roster {
  readonly traffic: Traffic = { bytesIn: 0, bytesOut: 0 };
  readonly departures: Departure[] = [];
  /** The latest addresses to have reached us, admitted or not. They show that a firewall lets people through. */
  readonly callers: string[] = [];
  readonly #players = new Crowd();
  readonly #visitors = new Crowd();
  readonly #clock: Clock;
  readonly #activity: Activity;
  readonly #ids: IdPool;
  #lastVisitorId = 0;
  #settings: GeneralSettings;
  #access: Access;

  constructor(settings: GeneralSettings, clock: Clock, random: Random, activity: Activity) {
    this.#settings = settings;
    this.#access = new Access(settings.access);
    this.#clock = clock;
    this.#activity = activity;
    this.#ids = new IdPool(random, [1, LARGEST_ID]);
  }

  get players(): ReadonlyMap<number, User> {
    return this.#players.users;
  }

  countFor(service: string): number {
    return this.#players.byService.of(service);
  }

  /** New limits bind newcomers only; a new ban also removes those it names. */
  configure(settings: GeneralSettings): void {
    this.#settings = settings;
    this.#access = new Access(settings.access);
    this.dismissAll('banned', (user) => this.#access.bans(user.address, this.#clock.date()));
  }

  /** Why this address may not talk to us at all, if it may not. */
  bars(address: string): Refusal | undefined {
    if (this.#access.bans(address, this.#clock.date())) return 'banned';
    return this.#access.allows(address) ? undefined : 'not-allowed';
  }

  /** Whether this address is believed when it says whom it speaks for. */
  isProxy(address: string): boolean {
    return this.#settings.network.trustedProxies.some((proxy) => rangeMatcher(proxy)(address));
  }

  forgetCallers(): void {
    this.callers.length = 0;
  }

  admit(arrival: Arrival): User | Refusal {
    const { address, service, via, visitor } = arrival;
    this.#noteCaller(address);
    const refusal = this.bars(address) ?? this.#lackOfRoom(arrival);
    if (refusal) {
      this.#activity.record('refused', `Turned away ${address}: ${REFUSALS[refusal]}.`, { service, address });
      return refusal;
    }
    const id = visitor ? --this.#lastVisitorId : this.#ids.take(this.#settings.ids.users);
    const user = new User(id, arrival, this.#clock.now(), this);
    const crowd = this.#crowdOf(arrival);
    crowd.users.set(id, user);
    crowd.count(user, 1);
    if (!visitor)
      this.#activity.record('arrived', `${user.label} connected from ${address} (${via}).`, user.subject);
    return user;
  }

  remove(user: User, reason: string): void {
    const crowd = this.#crowdOf(user.arrival);
    if (crowd.users.get(user.id) !== user) return;
    crowd.users.delete(user.id);
    crowd.count(user, -1);
    if (user.arrival.visitor) return;
    this.#ids.giveBack(user.id);
    const { id, service, address, name, connectedMs } = user.view(this.#clock.now());
    this.departures.push({ id, service, address, name, connectedMs, reason, time: this.#clock.date() });
    if (this.departures.length > SNAPSHOT_BOUNDS.departures) this.departures.shift();
    this.#activity.record('left', `${user.label} at ${address} left: ${reason}.`, user.subject);
  }

  dismiss(user: User, cause: Dismissal): void {
    this.remove(user, DISMISSALS[cause]);
    user.arrival.dismiss(cause);
  }

  dismissAll(cause: Dismissal, isNamed: (user: User) => boolean): void {
    for (const crowd of [this.#players, this.#visitors]) {
      for (const user of crowd.users.values()) if (isNamed(user)) this.dismiss(user, cause);
    }
  }

  #crowdOf(arrival: Arrival): Crowd {
    return arrival.visitor ? this.#visitors : this.#players;
  }

  #lackOfRoom(arrival: Arrival): Refusal | undefined {
    const { access, limits } = this.#settings;
    if (access.closed && !arrival.visitor) return 'closed';
    const crowd = this.#crowdOf(arrival);
    const floor = arrival.visitor ? FEWEST_VISITORS : 0;
    if (crowd.users.size >= Math.max(limits.maxUsers, floor)) return 'full';
    const perAddress = Math.max(limits.maxUsersPerAddress || Infinity, floor);
    return crowd.byAddress.of(arrival.address) >= perAddress ? 'address-full' : undefined;
  }

  #noteCaller(address: string): void {
    if (this.callers.includes(address)) return;
    this.callers.push(address);
    if (this.callers.length > REMEMBERED_CALLERS) this.callers.shift();
  }
}
