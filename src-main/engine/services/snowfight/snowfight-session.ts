import type { Peer, PeerSession } from '#engine/net/udp/udp-session.ts';
import type { Guest } from '#engine/roster/guest.ts';
import type { User } from '#engine/roster/user.ts';
import type { Camp, Page } from './camp.ts';
import type { Link } from './link.ts';
import type { Contestant, Seat } from './match.ts';
import { decode, encode, formOf, type ClientMessage, type Form } from '#shared/games/snowfight/messages.ts';

const ALL_DIRECTIONS = 0b1111;

/** One client, from its handshake on. */
export class SnowfightSession implements PeerSession, Contestant {
  readonly user: User;
  readonly #link: Link;
  readonly #camp: Camp;
  /** The order of the latest of each. A resent older one must not undo it. */
  readonly #latest = { move: -Infinity, break: -Infinity };
  #form: Form | undefined;
  #seat: Seat | undefined;
  /** Set once a guest's page has said hello. Its seat is then the guest's, and outlasts this connection. */
  #page: Page | undefined;

  constructor(peer: Peer, link: Link, camp: Camp) {
    this.user = peer.user;
    this.#link = link;
    this.#camp = camp;
  }

  get name(): string {
    return this.user.name ?? this.user.label;
  }

  get needsEverything(): boolean {
    return this.#form === 'documented';
  }

  receive(datagram: Buffer): void {
    const delivery = this.#link.receive(datagram);
    if (!delivery) return;
    const { payload, order } = delivery;
    if (!this.#seat && !this.#page) this.#makeAcquaintance(payload);
    const message = this.#form && decode(payload, this.#form);
    if (!message) return;
    if (message.type === 'ping') this.#link.send(encode({ type: 'pong', channel: message.channel }));
    else if (message.type === 'init') this.#join(message.channel);
    else this.#act(message, order);
  }

  show(snapshot: Uint8Array): void {
    this.#link.send(snapshot);
  }

  finish(hasWon: boolean, tick: number): void {
    this.#link.sendReliably(encode({ type: 'game-over', tick, hasWon }));
    this.#link.part(hasWon ? 'won the game' : 'lost the game');
  }

  sendAway(reason: string): void {
    this.#leaveMatch();
    this.#link.close(reason);
  }

  dismissed(): void {
    this.#leaveMatch();
    if (this.#page) this.#camp.withdraw(this.#page);
    this.#link.sayEnd();
  }

  expired(): void {
    this.#leaveMatch();
    this.#link.sayEnd();
  }

  closed(): void {
    this.#leaveMatch();
    if (this.#page) this.#camp.part(this.#page);
    this.#link.stop();
  }

  /** Until it has joined, only its requests matter, and each of those shows its form. */
  #makeAcquaintance(payload: Uint8Array): void {
    const { guest } = this.user;
    this.#form = formOf(payload);
    if (guest && !this.#form && decode(payload, 'real')?.type === 'hello') this.#becomePage(guest);
  }

  #becomePage(guest: Guest): void {
    this.#form = 'real';
    this.#page = { user: this.user, guest, link: this.#link };
    this.#camp.welcome(this.#page);
  }

  #leaveMatch(): void {
    this.#seat?.match.leave(this.#seat.player);
  }

  #join(channel: number): void {
    if (this.#page) {
      this.#camp.enter(this.#page);
      return;
    }
    if (this.#seat) {
      this.#link.sendReliably(encode({ type: 'error', channel, text: 'You are in the game already.' }));
      return;
    }
    const match = this.#camp.matchWithRoom();
    if (!match) {
      this.#link.sendReliably(encode({ type: 'error', channel, text: 'The island is full.' }));
      this.#link.part('the island was full');
      return;
    }
    const player = match.join(this);
    this.#seat = { match, player };
    const entities = match.island.everything();
    this.#link.sendReliably(encode({ type: 'connect', channel, player: player.owner, entities }));
  }

  #act(action: ClientMessage, order: number): void {
    const seat = this.#page ? this.#camp.seatOf(this.#page.guest) : this.#seat;
    if (!seat) return;
    const { match, player } = seat;
    if (action.type === 'throw') {
      match.island.throw(player, action.target);
    } else if (action.type === 'move' && order > this.#latest.move) {
      this.#latest.move = order;
      player.movement = action.direction & ALL_DIRECTIONS;
    } else if (action.type === 'break' && order > this.#latest.break) {
      this.#latest.break = order;
      player.breaking = action.entity === undefined ? undefined : match.island.things.get(action.entity);
    }
  }
}
