import { every, type Clock, type Timer } from '#engine/clock.ts';
import { FrameReader } from '#engine/kit/frame-reader.ts';
import type { DatagramEntrance } from '#engine/net/entrances.ts';
import type { Connection, Session } from '#engine/net/stream/session.ts';
import type { Peer, PeerSession, PeerTerms } from '#engine/net/udp/udp-session.ts';
import { DATAGRAM_FRAMING, framed } from '#engine/net/web/datagram-wire.ts';
import type { Dismissal, User } from '#engine/roster/user.ts';

const HIGHEST_PORT = 65535;

/** A WebSocket as a UDP service sees it: a stranger at first, and a peer once the service admits it. */
export class DatagramSession implements Session, Peer {
  readonly user: User;
  /** Services tell peers apart by address and port. No real socket has one this high. */
  readonly port: number;
  readonly localPort: number;
  /** Nobody can forge the other end of a WebSocket. */
  readonly isProven = true;
  readonly #connection: Connection;
  readonly #entrance: DatagramEntrance;
  readonly #clock: Clock;
  readonly #reader = new FrameReader(DATAGRAM_FRAMING);
  #session: PeerSession | undefined;
  #inspection: Timer | undefined;
  #heardAt = 0;
  #isOpen = true;

  constructor(connection: Connection, entrance: DatagramEntrance, clock: Clock) {
    this.user = connection.user;
    this.port = HIGHEST_PORT + this.user.id;
    this.localPort = entrance.port;
    this.#connection = connection;
    this.#entrance = entrance;
    this.#clock = clock;
  }

  get unfinishedBytes(): number {
    return this.#reader.unfinishedBytes;
  }

  receive(chunk: Buffer): void {
    this.#heardAt = this.#clock.now();
    for (const frame of this.#reader.read(chunk)) {
      if (frame === 'garbled' || !this.#isOpen) return;
      const datagram = frame.subarray(DATAGRAM_FRAMING.headerBytes);
      if (this.#session) this.#session.receive(datagram);
      else this.#greet(datagram);
    }
  }

  dismissed(cause: Dismissal): void {
    this.#session?.dismissed?.(cause);
  }

  closed(): void {
    this.#inspection?.cancel();
    this.#session?.closed();
  }

  confirm(): void {
    // It is proven from the start.
  }

  /** A browser that cannot keep up loses datagrams, as on a slow line, and holds nobody up. */
  send(datagram: Buffer): void {
    if (!this.#connection.isBacklogged) this.#connection.send(framed(datagram));
  }

  close(reason: string): void {
    this.#isOpen = false;
    this.#connection.close(reason);
  }

  #greet(datagram: Buffer): void {
    this.#entrance.handler.greet(datagram, {
      address: this.user.address,
      port: this.port,
      localPort: this.localPort,
      reply: (answer) => this.send(answer),
      admit: (terms, accept) => this.#admit(terms, accept),
    });
  }

  #admit({ name, idleMs }: PeerTerms, accept: (peer: Peer) => PeerSession): boolean {
    if (this.#session) return false;
    if (name) this.user.name = name;
    this.#session = accept(this);
    this.#inspection = every(this.#clock, 1000, () => {
      if (this.#clock.now() - this.#heardAt < idleMs || !this.#isOpen) return;
      this.#session?.expired?.();
      this.close('stopped answering');
    });
    return true;
  }
}
