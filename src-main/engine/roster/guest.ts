import type { GuestView } from '#shared/contract/guests.ts';
import type { UserView } from '#shared/contract/snapshot.ts';
import type { User } from './user.ts';

const REMEMBERED_ADDRESSES = 4;

/** A person at the party, through every reload, tab and game. */
export class Guest {
  readonly id: string;
  readonly color: string;
  readonly isScreen: boolean;
  /** Their connections, oldest first. */
  readonly users = new Set<User>();
  name = '';
  /** What they asked to be called, which somebody else may have had already. */
  askedName: string | undefined;
  /** By the operator, until they knock again. */
  isRemoved = false;
  /** The code of the table where they last sat down, while the seat is theirs. */
  table: number | undefined;
  /** When their last connection ended. */
  leftAt = 0;
  /** Newest first. A ban on any of them is a ban on the person. */
  addresses: readonly string[] = [];
  /** Their first connection, with the traffic of all that have ended. Its id stays theirs. */
  #record: UserView | undefined;
  readonly #since: number;

  constructor(looks: Pick<Guest, 'id' | 'color' | 'isScreen'>, since: number) {
    ({ id: this.id, color: this.color, isScreen: this.isScreen } = looks);
    this.#since = since;
  }

  /** The id by which the operator knows them. */
  get number(): number {
    return this.#record?.id ?? 0;
  }

  get isAway(): boolean {
    const users = [...this.users];
    // Only a table hears that a page is hidden, so its word counts for that page's other connections.
    const playing = users.filter(({ doing }) => doing);
    return (playing.length > 0 ? playing : users).every(({ isHidden }) => isHidden);
  }

  get view(): GuestView {
    return { id: this.id, name: this.name, color: this.color, isAway: this.isAway };
  }

  add(user: User): void {
    const others = this.addresses.filter((address) => address !== user.address);
    this.addresses = [user.address, ...others].slice(0, REMEMBERED_ADDRESSES);
    this.#record ??= { ...user.view(this.#since), bytesIn: 0, bytesOut: 0 };
    this.users.add(user);
    user.guest = this;
  }

  remove(user: User, now: number): void {
    this.users.delete(user);
    this.leftAt = now;
    this.#record &&= { ...user.view(now), ...addedUp([this.#record, user]), id: this.number };
  }

  /** One row for the person. It describes the connection that they are most likely looking at. */
  row(now: number): UserView | undefined {
    if (!this.#record) return undefined;
    const users = [...this.users];
    const busiest =
      users.findLast((user) => user.doing && !user.isHidden) ??
      users.findLast((user) => user.doing) ??
      users.at(-1);
    const { doing, ...connection } = busiest?.view(now) ?? this.#record;
    return {
      ...connection,
      ...addedUp([this.#record, ...users]),
      id: this.number,
      name: this.name,
      doing: doing ?? (this.isScreen ? 'Big screen' : 'In the lobby'),
      connectedMs: Math.round(now - this.#since),
      fallingBehind: users.some((user) => user.fallingBehind),
      guest: { id: this.id, color: this.color, isAway: this.isAway, isScreen: this.isScreen },
      connectionIds: users.map(({ id }) => id),
    };
  }
}

function addedUp(
  parts: readonly Pick<UserView, 'bytesIn' | 'bytesOut'>[],
): Pick<UserView, 'bytesIn' | 'bytesOut'> {
  return {
    bytesIn: parts.reduce((sum, { bytesIn }) => sum + bytesIn, 0),
    bytesOut: parts.reduce((sum, { bytesOut }) => sum + bytesOut, 0),
  };
}
