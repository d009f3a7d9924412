import type { GuestClaim } from '#shared/contract/guests.ts';
import type { UserView } from '#shared/contract/snapshot.ts';
import { printable } from '#shared/text.ts';
import type { Subject } from '../activity.ts';
import type { Guest } from './guest.ts';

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
  /** Which guest it says that it is. A visitor's service may pass this on when it admits a player. */
  readonly claim?: GuestClaim | undefined;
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
interface Register {
  readonly traffic: Traffic;
  remove(user: User, reason: string): void;
}

/** An entry on the roster. Its service keeps `name`, `role` and `room` up to date for the dashboard. */
export class User {
  readonly id: number;
  readonly arrival: Arrival;
  guest: Guest | undefined;
  /** The title of the game that a guest is at on this connection. */
  doing: string | undefined;
  /** Its page says that it is out of sight. */
  isHidden = false;
  role: string | undefined;
  room: string | undefined;
  fallingBehind = false;
  bytesIn = 0;
  bytesOut = 0;
  #name: string | undefined;
  readonly #since: number;
  readonly #register: Register;

  constructor(id: number, arrival: Arrival, since: number, register: Register) {
    this.id = id;
    this.arrival = arrival;
    this.name = arrival.name;
    this.#since = since;
    this.#register = register;
  }

  get address(): string {
    return this.arrival.address;
  }

  get name(): string | undefined {
    return this.guest?.name ?? this.#name;
  }

  set name(name: string | undefined) {
    this.#name = name ? printable(name, LONGEST_NAME) : undefined;
  }

  /** What to call it in a sentence. */
  get label(): string {
    const { name } = this;
    return name === undefined ? `Player ${this.id}` : `${name} (player ${this.guest?.number ?? this.id})`;
  }

  get subject(): Subject {
    return { service: this.arrival.service, userId: this.guest?.number ?? this.id, address: this.address };
  }

  countIn(bytes: number): void {
    this.bytesIn += bytes;
    this.#register.traffic.bytesIn += bytes;
  }

  countOut(bytes: number): void {
    this.bytesOut += bytes;
    this.#register.traffic.bytesOut += bytes;
  }

  /** Takes it off the roster. The reason is a clause, such as "finished the race"; only the first one counts. */
  leave(reason: string): void {
    this.#register.remove(this, reason);
  }

  view(now: number): UserView {
    const { id, address, name, doing, role, room, bytesIn, bytesOut, fallingBehind } = this;
    const { service, via } = this.arrival;
    const connectedMs = Math.round(now - this.#since);
    return {
      id,
      service,
      address,
      via,
      name,
      doing,
      role,
      room,
      connectedMs,
      bytesIn,
      bytesOut,
      fallingBehind,
    };
  }
}
