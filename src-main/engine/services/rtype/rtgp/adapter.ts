import { box } from '#shared/games/rtype/boxes.ts';
import { FIRST_THING_ID } from '#shared/games/rtype/field.ts';
import { MAGIC } from '#shared/games/rtype/rtgp.ts';
import type { Stranger } from '#engine/net/udp/udp-session.ts';
import type { Refusal } from '#engine/roster/refusals.ts';
import type { User } from '#engine/roster/user.ts';
import { freeId, type Adapter } from '../adapter.ts';
import type { Arcade } from '../arcade.ts';
import { SEATS, type Lobby, type LobbyStyle } from '../lobby.ts';
import { unwrap, wrap, type Outgoing } from './header.ts';
import { replies } from './replies.ts';
import { CODE_LENGTH, requestIn } from './requests.ts';
import { RtgpSession, type RtgpHall } from './session.ts';

export const RTGP: LobbyStyle = {
  protocol: 'RTGP',
  countdownSeconds: 3,
  ship: {
    width: 132,
    height: 68,
    speed: 250,
    shotSpeed: 800,
    reloadSeconds: 0.3,
    // The client shows lives and no health, so every hit costs a life.
    hull: 1,
    relaunches: false,
    start: { x: 100, y: 150 },
    spacing: 100,
    seesPickups: true,
  },
  // The client takes no scale. Where a picture has wide margins, this is the box that its own game gives it.
  boxes: {
    enemies: {
      drone: box(66, 68),
      weaver: box(66, 68),
      chaser: box(68, 68),
      gunner: box(66, 64),
      heavy: box(66, 66),
      rock: box(66, 72),
      // It is turned to face its way, which is up or down once it has arrived.
      boss: box(280, 100),
    },
    shots: {
      basic: box(50, 50),
      charged: box(56, 50),
      enemy: box(28, 28),
      heavy: box(28, 28),
      boss: box(28, 28),
    },
    pickup: box(48, 48),
  },
};

/** Greets RTGP clients, and keeps a lobby on offer for them, since they cannot make one. */
export class RtgpAdapter implements Adapter, RtgpHall {
  readonly arcade: Arcade;
  readonly players = new Map<number, RtgpSession>();

  constructor(arcade: Arcade) {
    this.arcade = arcade;
    arcade.keepOnOffer(RTGP, () => arcade.randomCode(CODE_LENGTH));
  }

  recognises(datagram: Buffer): boolean {
    return datagram[0] === MAGIC;
  }

  greet(datagram: Buffer, stranger: Stranger): void {
    const packet = unwrap(datagram);
    const type = packet && requestIn(packet)?.type;
    if (!packet || !type) return;
    if (type === 'list-lobbies') stranger.reply(wrap(this.listing(stranger.localPort), { sequence: 0 }));
    // It has missed our answer to its first goodbye.
    if (type === 'disconnect') stranger.reply(wrap(replies.ack(), { sequence: 0, ack: packet.sequence }));
    if (type !== 'connect') return;

    const id = freeId(this.players, FIRST_THING_ID - 1);
    if (id === undefined) {
      stranger.reply(refusalOf('full', packet.sequence));
      return;
    }
    stranger.admit({ via: 'UDP, RTGP', idleMs: 10_000 }, (peer) => {
      const session = new RtgpSession(id, peer, packet, this);
      this.players.set(id, session);
      return session;
    });
  }

  turnAway(refusal: Refusal, datagram: Buffer): Buffer | undefined {
    const packet = unwrap(datagram);
    const type = packet && requestIn(packet)?.type;
    return packet && type === 'connect' ? refusalOf(refusal, packet.sequence) : undefined;
  }

  listing(port: number): Outgoing {
    const lobbies = this.arcade.inStyle(RTGP);
    return replies.lobbies(
      lobbies.map(({ code, seats }) => ({ code, port, players: seats.length, seats: SEATS })),
    );
  }

  find(code: string): Lobby | undefined {
    return this.arcade.find(RTGP, code);
  }

  lobbyOnOffer(): Lobby | undefined {
    return this.arcade.inStyle(RTGP).find((lobby) => lobby.isOpen && this.arcade.admits(lobby));
  }

  /** The game that a guest dropped out of, or else the most company. */
  lobbyFor(user: User): Lobby | undefined {
    const lobbies = this.arcade.inStyle(RTGP).filter((lobby) => this.arcade.admits(lobby));
    const inUse = lobbies
      .filter(({ seats }) => seats.length > 0)
      .sort((a, b) => b.seats.length - a.seats.length);
    return lobbies.find((lobby) => lobby.awaits(user)) ?? inUse[0] ?? this.lobbyOnOffer();
  }

  seatStragglers(first: RtgpSession): void {
    first.seatIfStraggling();
    for (const session of this.players.values()) session.seatIfStraggling();
  }
}

function refusalOf(refusal: Refusal, sequence: number): Buffer {
  return wrap(replies.disconnect(refusal === 'banned' ? 'banned' : 'sent-away'), {
    sequence: 0,
    ack: sequence,
  });
}
