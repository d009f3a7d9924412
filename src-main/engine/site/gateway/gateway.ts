import { GATEWAY_VIA, REPLACED } from '#shared/contract/gateway.ts';
import { claimIn } from '#shared/contract/guests.ts';
import type { Clock } from '#engine/clock.ts';
import type { Entrance } from '#engine/net/entrances.ts';
import type { Connection, Session } from '#engine/net/stream/session.ts';
import type { SocketRoute } from '#engine/net/web/web-listener.ts';
import type { Party } from '#engine/party.ts';
import type { Guest } from '#engine/roster/guest.ts';
import type { User } from '#engine/roster/user.ts';
import { DatagramSession } from './datagram-session.ts';

/** Carries each service's own protocol over a WebSocket, so that it cannot tell a browser from its real client. */
export class Gateway {
  readonly #party: Party;
  readonly #clock: Clock;
  /** The service and port that each browser's connection leads to. */
  readonly #places = new WeakMap<User, { place: string; connection: Connection }>();

  constructor(party: Party, clock: Clock) {
    this.#party = party;
    this.#clock = clock;
  }

  async route(service: string, query: URLSearchParams): Promise<SocketRoute | undefined> {
    const port = query.get('port') ?? undefined;
    const entrance = this.#party.entrance(service, port);
    if (!entrance) return undefined;
    const claim = claimIn(query);
    const isVisit = entrance.kind === 'stream' && entrance.handler.visitors === true;
    const place = `${service} ${port ?? ''}`;
    await this.#replace(claim && this.#party.guests.find(claim), place);
    return {
      arrival: { service, via: GATEWAY_VIA, name: query.get('name')?.trim(), claim, visitor: isVisit },
      carriesDatagrams: entrance.kind === 'datagrams',
      accept: (connection) => {
        const { user } = connection;
        user.doing = entrance.title;
        this.#places.set(user, { place, connection });
        return this.#sessionFor(connection, entrance);
      },
    };
  }

  #sessionFor(connection: Connection, entrance: Entrance): Session {
    return entrance.kind === 'stream'
      ? entrance.handler.accept(connection)
      : new DatagramSession(connection, entrance, this.#clock);
  }

  /** A locked phone leaves a connection that looks open. Its guest must not come back to play against it. */
  async #replace(guest: Guest | undefined, place: string): Promise<void> {
    for (const user of guest?.users ?? []) {
      const old = this.#places.get(user);
      if (old?.place === place) old.connection.close('opened the game again', REPLACED);
    }
    // The service hears of it in a microtask.
    await Promise.resolve();
  }
}
