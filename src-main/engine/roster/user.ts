import type { UserView } from '#shared/contract/snapshot.ts';
import { printable } from '#shared/text.ts';
import type { Subject } from '../activity.ts';

const LONGEST_NAME = 64;

/** Why the operator is sending a user away. */
export type Dismissal = 'kicked' | 'banned' | 'stopping';

export interface Arrival {
  readonly service: string;
  /** In its plain form. */
  readonly address: string;
  /** How it is connected, in a word or three. */
  readonly via: string;
  readonly name?: string | undefined;
  /**
   * A visitor is a connection that is not a player, or not yet: a handshake, a page request, a one-off query.
   * Visitors are limited and banned like players, but counted apart, and neither listed nor logged.
   */
  readonly visitor?: boolean | undefined;
  /** Says the protocol's goodbye and lets go of the user, which is off the roster by now. */
  readonly dismiss: (cause: Dismissal) => void;
}

export interface Traffic {
  bytesIn: number;
  bytesOut: number;
}

/** What a user needs of the roster that it is on. */
interface Keeper {
  readonly traffic: Traffic;
  remove(user: User, reason: string): void;
}

/** An entry on the roster. Its service keeps `name`, `role` and `room` up to date for the dashboard. */
export class User {
  readonly id: number;
  readonly arrival: Arrival;
  role: string | undefined;
  room: string | undefined;
  fallingBehind = false;
  bytesIn = 0;
  bytesOut = 0;
  #name: string | undefined;
  readonly #since: number;
  readonly #keeper: Keeper;

  constructor(id: number, arrival: Arrival, since: number, keeper: Keeper) {
    this.id = id;
    this.arrival = arrival;
    this.name = arrival.name;
    this.#since = since;
    this.#keeper = keeper;
  }

  get address(): string {
    return this.arrival.address;
  }

  get name(): string | undefined {
    return this.#name;
  }

  set name(name: string | undefined) {
    this.#name = name ? printable(name, LONGEST_NAME) : undefined;
  }

  /** What to call it in a sentence. */
  get label(): string {
    return this.#name === undefined ? `Player ${this.id}` : `${this.#name} (player ${this.id})`;
  }

  get subject(): Subject {
    return { service: this.arrival.service, userId: this.id, address: this.address };
  }

  countIn(bytes: number): void {
    this.bytesIn += bytes;
    this.#keeper.traffic.bytesIn += bytes;
  }

  countOut(bytes: number): void {
    this.bytesOut += bytes;
    this.#keeper.traffic.bytesOut += bytes;
  }

  /** Takes it off the roster. The reason is a clause, such as "finished the race"; only the first one counts. */
  leave(reason: string): void {
    this.#keeper.remove(this, reason);
  }

  view(now: number): UserView {
    const { id, address, name, role, room, bytesIn, bytesOut, fallingBehind } = this;
    const { service, via } = this.arrival;
    const connectedMs = Math.round(now - this.#since);
    return { id, service, address, via, name, role, room, connectedMs, bytesIn, bytesOut, fallingBehind };
  }
}
