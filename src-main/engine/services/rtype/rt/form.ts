import type { ShipModel } from '#shared/games/rtype/ship.ts';
import type { Clock } from '#engine/clock.ts';
import type { Peer } from '#engine/net/udp/udp-session.ts';
import type { LobbyStyle, News } from '../lobby.ts';
import type { CommonReplies } from './common-replies.ts';
import { wrap, type Incoming, type Outgoing } from './packets.ts';

/** What differs between the real client's RT and the document's. */
export interface Form {
  readonly style: LobbyStyle;
  readonly via: string;
  readonly replies: CommonReplies;
  readonly highestId: number;
  /** The document has no message for it, so its clients are ready as soon as they are heard from. */
  readonly saysWhenReady: boolean;
  readonly needsName: boolean;
  /** Whether the acceptance carries the reliable flag. */
  readonly flagsAccept: boolean;
  converse(line: Line, clock: Clock, playerId: number): Conversation;
}

/** One form's dealings with one client. */
export interface Conversation {
  /** Says whether to act on a packet. */
  admit(packet: Incoming): boolean;
  show(news: News): void;
  stop?(): void;
}

/** Numbers and stamps what goes to one client. */
export class Line {
  readonly peer: Peer;
  readonly #replies: CommonReplies;
  readonly #clock: Clock;
  readonly #connectedAt: number;
  #sequence = 0;

  constructor(peer: Peer, replies: CommonReplies, clock: Clock) {
    this.peer = peer;
    this.#replies = replies;
    this.#clock = clock;
    this.#connectedAt = clock.now();
  }

  /** Milliseconds since the client connected. */
  get time(): number {
    return this.#clock.now() - this.#connectedAt;
  }

  stamp(reply: Outgoing, isReliable: boolean): { sequence: number; datagram: Buffer } {
    const sequence = this.#sequence++;
    return {
      sequence,
      datagram: wrap(this.#replies.order, reply, { sequence, time: this.time, isReliable }),
    };
  }

  /** Sends it once, even if it is flagged as reliable. */
  send(reply: Outgoing, isReliable = false): void {
    this.peer.send(this.stamp(reply, isReliable).datagram);
  }
}

export const RT_SHIP: Omit<ShipModel, 'shotSpeed' | 'seesPickups'> = {
  width: 50,
  height: 26,
  speed: 300,
  reloadSeconds: 0.2,
  hull: 100,
  relaunches: true,
  start: { x: 100, y: 300 },
  spacing: 150,
};
