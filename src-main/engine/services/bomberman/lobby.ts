import { networkInterfaces } from 'node:os';
import { every, type Clock, type Timer } from '#engine/clock.ts';
import type { Connection } from '#engine/net/stream/session.ts';
import { encode } from './wire.ts';
import type { Venue } from './packet-session.ts';
import type { Request } from '#shared/games/bomberman/packets.ts';
import type { Parties } from './parties.ts';

const LIST_EVERY_MS = 500;

/** Keeps telling its guests which parties they can join. */
export class Lobby implements Venue {
  /** A client leaves the lobby in order to join a party. */
  readonly hangUpMeans = 'moved on from the lobby';
  readonly #parties: Parties;
  readonly #clock: Clock;
  /** Each with the address at which it can reach the parties. */
  readonly #guests = new Map<Connection, string>();
  #beat: Timer | undefined;

  constructor(parties: Parties, clock: Clock) {
    this.#parties = parties;
    this.#clock = clock;
  }

  enter(connection: Connection): void {
    connection.user.role = 'In the lobby';
    this.#guests.set(connection, ipv4For(connection.localAddress));
    this.#beat ??= every(this.#clock, LIST_EVERY_MS, () => this.#sendLists());
  }

  handle(connection: Connection, request: Request): void {
    if (request.type === 'create') this.#parties.create(connection.user);
  }

  leave(connection: Connection): void {
    this.#guests.delete(connection);
    if (this.#guests.size > 0) return;
    this.#beat?.cancel();
    this.#beat = undefined;
  }

  #sendLists(): void {
    const parties = this.#parties.listings();
    const lists = new Map<string, Buffer>();
    for (const [guest, address] of this.#guests) {
      const list = lists.get(address) ?? encode({ type: 'lobby', address, parties });
      lists.set(address, list);
      guest.send(list);
    }
  }
}

/** The list has room for IPv4 only, so one who came by IPv6 is given that adapter's other address. */
function ipv4For(reached: string): string {
  if (!reached.includes(':')) return reached;
  const adapter = Object.values(networkInterfaces()).find((all) =>
    all?.some(({ address }) => address === reached),
  );
  return adapter?.find(({ family }) => family === 'IPv4')?.address ?? '127.0.0.1';
}
