import { isLoopback } from '#shared/address.ts';
import type { Controls } from '#shared/games/rtype/ship.ts';
import { every, type Timer } from '#engine/clock.ts';
import type { Peer, PeerSession } from '#engine/net/udp/udp-session.ts';
import type { Dismissal, User } from '#engine/roster/user.ts';
import type { Arcade } from '../arcade.ts';
import { HeldKeys } from '../held-keys.ts';
import type { Lobby, News, Player, Seat } from '../lobby.ts';
import { Cockpit, PAGE_SHIP } from './cockpit.ts';
import { unwrap, type Incoming, type Outgoing } from './header.ts';
import { RtgpLink } from './link.ts';
import { replies, type Farewell, type JoinResult } from './replies.ts';
import { requestIn, type Request } from './requests.ts';
import { RtgpScreen } from './screen.ts';

/** Either side gives up after ten silent seconds, and a lobby can be quiet for longer. */
const PING_MS = 4000;
const GOD_MODE = 1;
const TOGGLE = 2;

/** What the players of this protocol share. */
export interface RtgpHall {
  readonly arcade: Arcade;
  readonly players: Map<number, RtgpSession>;
  listing(port: number): Outgoing;
  find(code: string): Lobby | undefined;
  lobbyOnOffer(): Lobby | undefined;
  lobbyFor(user: User): Lobby | undefined;
  seatStragglers(first: RtgpSession): void;
}

export class RtgpSession implements PeerSession, Player {
  readonly id: number;
  readonly user: User;
  readonly #peer: Peer;
  readonly #hall: RtgpHall;
  readonly #link: RtgpLink;
  readonly #screen: RtgpScreen;
  readonly #keys = new HeldKeys();
  readonly #pinging: Timer;
  #seat: Seat | undefined;
  /** A page has this in place of the screen. */
  #cockpit: Cockpit | undefined;

  constructor(id: number, peer: Peer, connect: Incoming, hall: RtgpHall) {
    const { clock } = hall.arcade.context;
    this.id = id;
    this.user = peer.user;
    this.#peer = peer;
    this.#hall = hall;
    this.#link = new RtgpLink(peer, clock);
    this.#screen = new RtgpScreen(id, this.#link);
    this.#link.deliver('game', replies.accept(id), connect.sequence);
    this.#pinging = every(clock, PING_MS, () => {
      if (peer.isProven) this.#link.send(replies.ping());
      this.#cockpit?.repeat();
    });
  }

  receive(datagram: Buffer): void {
    const packet = unwrap(datagram);
    if (!packet) return;
    const request = requestIn(packet);
    // A repeated connect claims to acknowledge packet 0, which is the very answer that it has missed.
    if (request?.type === 'connect') {
      this.#link.send(replies.ack(), { ack: packet.sequence });
      return;
    }
    // It may acknowledge its acceptance before it has read its id from it.
    if (packet.userId !== this.id && (request || packet.userId !== 0)) return;
    this.#peer.confirm();
    if (this.#link.admit(packet) && request) this.#handle(request, packet);
  }

  controls(): Controls {
    return this.#keys.read();
  }

  tell(news: News): void {
    if (this.#cockpit) this.#cockpit.tell(news);
    else this.#screen.show(news);
  }

  /** A client of the document knows no lobbies, so it is seated when the first of its kind needs one. */
  seatIfStraggling(): void {
    if (this.#seat || this.#screen.form === 'real' || !this.#peer.isProven) return;
    const lobby = this.#hall.lobbyOnOffer();
    if (lobby) this.#sitIn(lobby);
  }

  evict(): void {
    this.#sayGoodbye('sent-away');
    this.#standUp();
    this.#peer.close('the operator closed its lobby');
  }

  dismissed(cause: Dismissal): void {
    this.#sayGoodbye(cause === 'banned' ? 'banned' : 'sent-away');
  }

  expired(): void {
    this.#sayGoodbye('timeout');
  }

  closed(): void {
    this.#link.stop();
    this.#pinging.cancel();
    this.#cockpit?.stop();
    this.#standUp();
    this.#hall.players.delete(this.id);
  }

  #handle(request: Request, packet: Incoming): void {
    if (request.type === 'ping') this.#link.send(replies.pong(), { ack: packet.sequence });
    else if (request.type === 'disconnect') this.#peer.close('said goodbye');
    else if (request.type === 'input') {
      if (this.#link.isLatest(packet)) this.#keys.hold(request.keys);
    } else if (this.#hall.arcade.heeds(this.user)) this.#handleLobbyRequest(request);
  }

  #handleLobbyRequest(request: Request): void {
    if (request.type === 'list-lobbies') this.#link.send(this.#hall.listing(this.#peer.localPort));
    else if (request.type === 'board') this.#board();
    else if (request.type === 'join' && !this.#cockpit) this.#join(request.code);
    else {
      if (!this.#seat && this.#screen.form === 'documented') this.#hall.seatStragglers(this);
      if (this.#seat) this.#handleSeated(request, this.#seat);
    }
  }

  #handleSeated(request: Request, seat: Seat): void {
    const { lobby } = seat;
    const company = lobby.seats.flatMap(({ player }) => this.#hall.players.get(player.id) ?? []);
    switch (request.type) {
      case 'list-users':
        this.#link.deliver('game', replies.users(company.map(({ id }) => id)));
        break;
      case 'ready':
        lobby.setReady(seat, request.isReady);
        break;
      case 'chat':
        for (const other of company) other.#link.deliver('chat', replies.chat(this.id, request.text));
        break;
      case 'bandwidth': {
        this.#screen.isLowBandwidth = request.isLow;
        const count = company.filter((other) => other.#screen.isLowBandwidth).length;
        for (const other of company)
          other.#link.deliver('game', replies.bandwidth(other.#screen.form, this.id, request.isLow, count));
        break;
      }
      case 'admin':
        this.#administer(request.bytes, seat);
        break;
      case 'hurry':
        if (this.#cockpit && !lobby.game) for (const each of lobby.seats) lobby.setReady(each, true);
        break;
      case 'endless':
        if (this.#cockpit && lobby.phase === 'waiting')
          lobby.rules = { ...lobby.rules, isEndless: request.isEndless };
        break;
      default:
    }
    this.#cockpit?.refresh();
  }

  /** Only for guests: their views are too long for a real datagram, and their address cannot be forged. */
  #board(): void {
    if (!this.user.guest || this.#cockpit) return;
    this.#standUp();
    const lobby = this.#hall.lobbyFor(this.user);
    if (!lobby) {
      this.#link.send(replies.disconnect('sent-away'));
      return;
    }
    this.#screen.form = 'real';
    this.#cockpit = new Cockpit(lobby, this.#link, this.#hall.arcade.context.clock);
    this.#seat = lobby.join(this, PAGE_SHIP);
    this.#cockpit.refresh();
  }

  #join(code: string): void {
    this.#screen.form = 'real';
    const lobby = this.#hall.find(code);
    const result = this.#verdictOn(lobby);
    this.#link.deliver('game', replies.joined(result));
    if (lobby && result === 'accepted' && lobby !== this.#seat?.lobby) this.#sitIn(lobby);
  }

  #verdictOn(lobby: Lobby | undefined): JoinResult {
    if (!lobby) return 'bad-code';
    if (lobby === this.#seat?.lobby) return 'accepted';
    return lobby.isOpen && this.#hall.arcade.admits(lobby) && !this.#seat?.isPlaying ? 'accepted' : 'full';
  }

  #sitIn(lobby: Lobby): void {
    for (const { ship } of this.#seat?.lobby.seats ?? []) this.tell({ type: 'unparked', ship });
    // The other way round, the old lobby would go back on offer and the new one, being empty, would close.
    const seat = lobby.join(this);
    this.#standUp();
    this.#seat = seat;
  }

  #standUp(): void {
    this.#seat?.lobby.leave(this.#seat);
    this.#seat = undefined;
  }

  #administer([first, second]: readonly [number, number], { ship }: Seat): void {
    const form =
      this.#screen.form === 'real' || (second === GOD_MODE && first !== GOD_MODE) ? 'real' : 'documented';
    const [command, parameter] = form === 'real' ? [second, first] : [first, second];
    let refusal: string | undefined;
    if (!isLoopback(this.user.address)) refusal = 'Access denied: localhost only';
    else if (command !== GOD_MODE || parameter > TOGGLE) refusal = 'Unknown command';
    else ship.isImmortal = parameter === TOGGLE ? !ship.isImmortal : parameter === 1;
    const text = refusal ?? `God mode ${ship.isImmortal ? 'enabled' : 'disabled'}`;
    this.#link.deliver(
      'game',
      replies.admin(form, { command, isDone: !refusal, isOn: ship.isImmortal, text }),
    );
    const { activity } = this.#hall.arcade.context;
    activity.record(
      refusal ? 'refused' : 'game',
      `${this.user.label} sent an admin command: ${text}.`,
      this.user.subject,
    );
  }

  #sayGoodbye(farewell: Farewell): void {
    this.#link.send(replies.disconnect(farewell), { isReliable: true });
  }
}
