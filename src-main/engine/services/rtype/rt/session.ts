import type { Controls } from '#shared/games/rtype/ship.ts';
import type { Peer, PeerSession } from '#engine/net/udp/udp-session.ts';
import type { Dismissal, User } from '#engine/roster/user.ts';
import type { Arcade } from '../arcade.ts';
import { HeldKeys } from '../held-keys.ts';
import type { Lobby, News, Player, Seat } from '../lobby.ts';
import type { Farewell } from './common-replies.ts';
import { Line, type Conversation, type Form } from './form.ts';
import { packetsIn, type Incoming } from './packets.ts';

/** What the players of this protocol share. */
export interface RtHall {
  readonly arcade: Arcade;
  readonly form: Form;
  readonly players: Map<number, RtSession>;
  readonly hasFreeSeat: boolean;
  /** Somebody must join it at once. */
  nextLobby(): Lobby;
}

export class RtSession implements PeerSession, Player {
  readonly id: number;
  readonly user: User;
  readonly #hall: RtHall;
  readonly #form: Form;
  readonly #line: Line;
  readonly #conversation: Conversation;
  readonly #keys = new HeldKeys();
  readonly #gameId: number;
  #seat: Seat | undefined;
  #hasLeft = false;

  constructor(id: number, peer: Peer, hall: RtHall) {
    const { form, arcade } = hall;
    this.id = id;
    this.user = peer.user;
    this.#hall = hall;
    this.#form = form;
    this.#line = new Line(peer, form.replies, arcade.context.clock);
    this.#conversation = form.converse(this.#line, arcade.context.clock, id);
    const lobby = hall.nextLobby();
    this.#gameId = Number(lobby.code);
    this.#accept();
    this.#seat = lobby.join(this);
  }

  receive(datagram: Buffer): void {
    for (const packet of packetsIn(datagram, this.#form.replies.order)) {
      if (packet.type === 'connect') this.#accept();
      else if ('playerId' in packet && packet.playerId !== this.id) continue;
      else if (!this.#hasLeft && this.#conversation.admit(packet)) this.#handle(packet);
    }
  }

  controls(): Controls {
    return this.#keys.read();
  }

  tell(news: News): void {
    if (news.type === 'unseated') this.#seat = undefined;
    this.#conversation.show(news);
  }

  evict(): void {
    this.#sayGoodbye('kicked');
    this.#leave();
    this.#line.peer.close('the operator closed its lobby');
  }

  dismissed(cause: Dismissal): void {
    const lobby = this.#seat?.isPlaying ? this.#seat.lobby : undefined;
    if (cause === 'stopping' && lobby?.phase === 'playing') {
      const ships = lobby.seats.map((seat) => seat.ship);
      this.#line.send(this.#form.replies.gameEnd('shutdown', ships, lobby.game?.seconds ?? 0), true);
    }
    this.#sayGoodbye(cause === 'stopping' ? 'normal' : 'kicked');
  }

  expired(): void {
    this.#sayGoodbye('timeout');
  }

  closed(): void {
    this.#conversation.stop?.();
    this.#leave();
    this.#hall.players.delete(this.id);
  }

  #handle(packet: Incoming): void {
    this.#line.peer.confirm();
    if (packet.type === 'disconnect') {
      this.#leave();
      this.#line.peer.close('said goodbye');
      return;
    }
    if (packet.type === 'input') this.#keys.hold(packet.keys);
    if (packet.type === 'ping') this.#line.send(this.#form.replies.pong(packet.clientTime, this.#line.time));
    if (!this.#form.saysWhenReady) this.#setReady(true);
    else if (packet.type === 'ready') this.#setReady(packet.isReady);
  }

  #setReady(isReady: boolean): void {
    if (!this.#seat && isReady && this.#hall.hasFreeSeat) this.#seat = this.#hall.nextLobby().join(this);
    if (this.#seat && this.#seat.isReady !== isReady) this.#seat.lobby.setReady(this.#seat, isReady);
  }

  /** Sent again for each repeated connect, since it is not among the document's reliable packets. */
  #accept(): void {
    this.#line.send(this.#form.replies.accept(this.id, this.#gameId), this.#form.flagsAccept);
  }

  #leave(): void {
    this.#seat?.lobby.leave(this.#seat);
    this.#seat = undefined;
    this.#hasLeft = true;
  }

  #sayGoodbye(farewell: Farewell): void {
    this.#line.send(this.#form.replies.disconnect(this.id, farewell), true);
  }
}
