import { every, type Clock, type Timer } from '../clock.ts';
import type { Connection, Session } from '../net/stream/session.ts';
import { framed } from '../net/web/datagram-wire.ts';
import type { Party } from '../party.ts';

const PICTURE_MS = 50;

/** Sends those who watch a service's game each new picture of it. It costs nothing while nobody does. */
export class Spectators {
  readonly #party: Party;
  readonly #clock: Clock;
  /** With the picture that each has. */
  readonly #watchers = new Map<Connection, { readonly service: string; shown?: string }>();
  #beat: Timer | undefined;

  constructor(party: Party, clock: Clock) {
    this.#party = party;
    this.#clock = clock;
  }

  seat(connection: Connection, service: string): Session {
    this.#watchers.set(connection, { service });
    this.#beat ??= every(this.#clock, PICTURE_MS, () => this.#show());
    this.#show();
    return { unfinishedBytes: 0, receive: () => undefined, closed: () => this.#unseat(connection) };
  }

  #unseat(connection: Connection): void {
    this.#watchers.delete(connection);
    if (this.#watchers.size > 0) return;
    this.#beat?.cancel();
    this.#beat = undefined;
  }

  #show(): void {
    const pictures = new Map<string, { json: string; frame?: Buffer }>();
    for (const [connection, watcher] of this.#watchers) {
      if (connection.isBacklogged) continue;
      const picture = pictures.get(watcher.service) ?? {
        json: JSON.stringify(this.#party.spectate(watcher.service) ?? null),
      };
      pictures.set(watcher.service, picture);
      if (picture.json !== watcher.shown)
        connection.send((picture.frame ??= framed(Buffer.from(picture.json))));
      watcher.shown = picture.json;
    }
  }
}
