import { DIFFICULTIES, type Rules } from '#shared/games/rtype/rules.ts';
import type { Controls } from '#shared/games/rtype/ship.ts';
import { every, type Timer } from '#engine/clock.ts';
import type { Peer, PeerSession } from '#engine/net/udp/udp-session.ts';
import type { Dismissal, User } from '#engine/roster/user.ts';
import type { Lobby, News, Player, Seat } from '../lobby.ts';
import { FadingKeys } from './fading-keys.ts';
import { Login, type Doorman } from './login.ts';
import { LEAVE_WORD, requestIn, wrap, type Outgoing, type Request, type Rule } from './packets.ts';
import { RANKS, replies } from './replies.ts';
import { nameOf, PsjmScreen } from './screen.ts';

const STATUS_MS = 1000;

/** What the players of this protocol share. */
export interface PsjmHall extends Doorman {
  readonly players: Map<number, PsjmSession>;
  find(code: string): Lobby | undefined;
  newLobby(): Lobby | undefined;
  walkInLobby(): Lobby | undefined;
  playersIn(lobby: Lobby): PsjmSession[];
}

export class PsjmSession implements PeerSession, Player {
  readonly id: number;
  readonly user: User;
  readonly #peer: Peer;
  readonly #hall: PsjmHall;
  readonly #screen: PsjmScreen;
  readonly #keys: FadingKeys;
  readonly #login: Login;
  #seat: Seat | undefined;
  #statusTimer: Timer | undefined;
  #sequence = 0;

  constructor(id: number, peer: Peer, hall: PsjmHall) {
    const { clock, settings } = hall.arcade.context;
    const send = (reply: Outgoing): void => this.#send(reply);
    this.id = id;
    this.user = peer.user;
    this.#peer = peer;
    this.#hall = hall;
    this.#screen = new PsjmScreen(id, send, settings.compress);
    this.#keys = new FadingKeys(clock);
    this.#login = new Login(peer.user, hall, send);
    send(replies.accept(id));
  }

  receive(datagram: Buffer): void {
    const request = requestIn(datagram);
    if (request?.type === 'connect') this.#send(replies.accept(this.id));
    if (request?.clientId !== this.id) return;
    this.#peer.confirm();
    if (request.type === 'act') this.#keys.press(request.action, request.amount);
    else if (request.type === 'disconnect') this.#peer.close('said goodbye');
    else if (request.type !== 'keep-alive' && this.#hall.arcade.heeds(this.user)) this.#handle(request);
  }

  controls(): Controls {
    return this.#keys.read();
  }

  tell(news: News): void {
    this.#screen.show(news);
    if (news.type === 'readiness') this.#sendStatus();
    if (news.type === 'ended' && this.#seat)
      this.#login.recordGame(this.#seat.ship, news.isVictory, news.seconds);
  }

  evict(): void {
    this.#send(replies.expelled('closed'));
    this.#standUp();
  }

  dismissed(cause: Dismissal): void {
    this.#send(replies.expelled(cause === 'stopping' ? 'closed' : cause));
  }

  closed(): void {
    this.#standUp();
    this.#hall.players.delete(this.id);
  }

  #handle(request: Request): void {
    switch (request.type) {
      case 'register':
      case 'log-in':
        this.#login.attempt(request);
        break;
      case 'leaderboard':
        this.#send(replies.leaderboard(this.#hall.accounts.ranking.slice(0, RANKS)));
        break;
      case 'profile':
        this.#send(replies.profile(this.#login.profileOr(nameOf(this))));
        break;
      case 'create':
        this.#create();
        break;
      case 'join':
        this.#join(request.code);
        break;
      case 'leave':
        this.#send(replies.left(this.#seat !== undefined));
        this.#standUp();
        break;
      case 'ready':
        this.#becomeReady();
        break;
      case 'start':
        this.#ownLobby()?.start();
        break;
      case 'cycle-rule':
        this.#cycle(request.rule);
        break;
      case 'who-am-i':
        if (this.#seat?.isPlaying) this.#send(replies.youAre(this.id));
        break;
      case 'chat':
        this.#chat(request.text);
        break;
      default:
    }
  }

  #create(): void {
    this.#standUp();
    const lobby = this.#hall.newLobby();
    if (lobby) this.#sitIn(lobby, replies.lobbyCode(lobby.code));
    else this.#send(replies.joined(false));
  }

  #join(code: string): void {
    const lobby = this.#hall.find(code);
    if (lobby && lobby === this.#seat?.lobby) {
      this.#send(replies.joined(true));
      return;
    }
    this.#standUp();
    if (lobby?.isOpen) this.#sitIn(lobby, replies.joined(true));
    else this.#send(replies.joined(code.includes(LEAVE_WORD)));
  }

  /** The document also describes a start without lobbies, once all who have come are ready. */
  #becomeReady(): void {
    const lobby = this.#seat ? undefined : this.#hall.walkInLobby();
    if (lobby) this.#sitIn(lobby);
    this.#seat?.lobby.setReady(this.#seat, true);
  }

  #sitIn(lobby: Lobby, welcome?: Outgoing): void {
    this.#seat = lobby.join(this);
    if (welcome) this.#send(welcome);
    this.#send(replies.rules(lobby.rules));
    this.#statusTimer = every(this.#hall.arcade.context.clock, STATUS_MS, () => this.#sendStatus());
    this.user.role = this.#ownLobby() && 'host';
  }

  #standUp(): void {
    const seat = this.#seat;
    if (!seat) return;
    const { lobby, ship } = seat;
    const wasHost = this.#ownLobby() !== undefined;
    if (lobby.phase === 'playing') this.#login.recordGame(ship, false, lobby.game?.seconds ?? 0);
    this.#statusTimer?.cancel();
    this.#seat = this.user.role = undefined;
    this.#screen.clear();
    lobby.leave(seat);
    const [heir] = this.#hall.playersIn(lobby);
    if (!wasHost || !heir) return;
    // Being sent the code is what tells a client that it may start the game.
    heir.#send(replies.lobbyCode(lobby.code));
    heir.user.role = 'host';
  }

  /** Its lobby, if it has been there the longest. */
  #ownLobby(): Lobby | undefined {
    const lobby = this.#seat?.lobby;
    return lobby?.seats[0] === this.#seat ? lobby : undefined;
  }

  #cycle(rule: Rule): void {
    const lobby = this.#ownLobby();
    if (!lobby || lobby.phase === 'playing') return;
    lobby.rules = cycled(lobby.rules, rule);
    for (const player of this.#hall.playersIn(lobby)) player.#send(replies.rules(lobby.rules));
  }

  /** To the sender's lobby or, outside any, among those who have logged in and are outside too. */
  #chat(text: string): void {
    const lobby = this.#seat?.lobby;
    const hears = (player: PsjmSession): boolean =>
      player.#seat?.lobby === lobby && (lobby !== undefined || player.#login.isLoggedIn);
    if (text === '' || !hears(this)) return;
    const reply = replies.chat(nameOf(this), text);
    for (const player of this.#hall.players.values()) if (hears(player)) player.#send(reply);
  }

  #sendStatus(): void {
    if (!this.#seat || this.#seat.isPlaying) return;
    const { seats } = this.#seat.lobby;
    const ready = seats.filter((seat) => seat.isReady).length;
    this.#send(replies.status(seats.length, ready, this.id, this.#seat.isReady));
  }

  #send(reply: Outgoing): void {
    this.#peer.send(wrap(reply, this.#sequence++));
  }
}

function cycled(rules: Rules, rule: Rule): Rules {
  if (rule === 'mode') return { ...rules, isEndless: !rules.isEndless };
  if (rule === 'crossfire') return { ...rules, hasCrossfire: !rules.hasCrossfire };
  return { ...rules, difficulty: DIFFICULTIES[DIFFICULTIES.indexOf(rules.difficulty) + 1] ?? 'easy' };
}
