import { readRequest } from '#shared/games/bomberman/codec.ts';
import { FrameReader } from '#engine/kit/frame-reader.ts';
import type { Connection, Session } from '#engine/net/stream/session.ts';
import { FRAMING } from './wire.ts';
import type { Request } from '#shared/games/bomberman/packets.ts';

/** Where a connection is: the lobby, or a party. */
export interface Venue {
  /** What it means when a client hangs up here. */
  readonly hangUpMeans: string;
  enter(connection: Connection): void;
  handle(connection: Connection, request: Request): void;
  leave(connection: Connection): void;
}

/** Carries a connection's packets to its venue. The protocol has no goodbye, so there is none to say. */
export class PacketSession implements Session {
  readonly #connection: Connection;
  readonly #venue: Venue;
  readonly #frames = new FrameReader(FRAMING);

  constructor(connection: Connection, venue: Venue) {
    this.#connection = connection;
    this.#venue = venue;
    venue.enter(connection);
  }

  get unfinishedBytes(): number {
    return this.#frames.unfinishedBytes;
  }

  get hangUpMeans(): string {
    return this.#venue.hangUpMeans;
  }

  receive(chunk: Buffer): void {
    for (const frame of this.#frames.read(chunk)) {
      if (frame === 'garbled') {
        this.#connection.close('sent a packet that is too long');
        return;
      }
      const request = readRequest(frame);
      if (request) this.#venue.handle(this.#connection, request);
    }
  }

  closed(): void {
    this.#venue.leave(this.#connection);
  }
}
