import type { User } from '#engine/roster/user.ts';
import { Throttle } from '#engine/throttle.ts';
import { Lobby, type Context, type LobbyStyle } from './lobby.ts';

/** Each game costs sixty ticks a second on the thread that also carries the relay. */
const MOST_LOBBIES_IN_USE = 16;
const REQUESTS_OF_A_PLAYER = { burst: 40, perSecond: 10 };
/** No I, O, 0 or 1, which look alike, and none of WASD or ZQSD, with which a client may steer its menus. */
const CODE_ALPHABET = 'BCEFGHJKLMNPRTUVXY23456789'.split('');

/** The lobbies of every protocol. An empty one is closed, unless it is on offer. */
export class Arcade {
  readonly context: Context;
  /** By code, oldest first. */
  readonly lobbies = new Map<string, Lobby>();
  readonly #offers = new Map<LobbyStyle, () => string>();
  readonly #announced = new Map<LobbyStyle, Lobby>();
  readonly #requests: Throttle;

  constructor(context: Context) {
    this.context = context;
    this.#requests = new Throttle(context.clock, REQUESTS_OF_A_PLAYER);
  }

  /** Whether one more lobby may have players in it. */
  get hasRoom(): boolean {
    const inUse = [...this.lobbies.values()].filter((lobby) => lobby.isInUse).length;
    return inUse < Math.min(this.context.general().limits.maxGroups, MOST_LOBBIES_IN_USE);
  }

  admits(lobby: Lobby): boolean {
    return lobby.hasFreeSeat && (lobby.isInUse || this.hasRoom);
  }

  /** Counts a request that is more than a key press, and says whether to act on it. Many are passed on to others. */
  heeds(user: User): boolean {
    return this.#requests.spend(String(user.id));
  }

  inStyle(style: LobbyStyle): Lobby[] {
    return [...this.lobbies.values()].filter((lobby) => lobby.style === style);
  }

  find(style: LobbyStyle, typedCode: string): Lobby | undefined {
    const lobby = this.lobbies.get(typedCode.toUpperCase());
    return lobby?.style === style ? lobby : undefined;
  }

  /** Somebody must join it at once. */
  open(style: LobbyStyle, newCode: () => string): Lobby {
    let code = newCode();
    while (this.lobbies.has(code)) code = newCode();
    const lobby: Lobby = new Lobby(code, style, this.context, () => this.#tidy(style));
    this.lobbies.set(code, lobby);
    return lobby;
  }

  keepOnOffer(style: LobbyStyle, newCode: () => string): void {
    this.#offers.set(style, newCode);
    this.#tidy(style);
  }

  /** Says whether there was such a lobby. */
  close(code: string): boolean {
    const lobby = this.lobbies.get(code);
    if (!lobby) return false;
    this.lobbies.delete(code);
    for (const { player } of lobby.seats.toReversed()) player.evict();
    this.context.activity.record('game', `The operator closed ${lobby.title}.`);
    this.#tidy(lobby.style);
    return true;
  }

  randomCode(length: number): string {
    return Array.from({ length }, () => this.context.random.pick(CODE_ALPHABET)).join('');
  }

  /** The oldest open lobby is the one on offer, so that a code that has been passed round stays good. */
  #tidy(style: LobbyStyle): void {
    const newCode = this.#offers.get(style);
    const lobbies = this.inStyle(style);
    const onOffer = newCode && (lobbies.find((lobby) => lobby.isOpen) ?? this.open(style, newCode));
    for (const lobby of lobbies) if (!lobby.isInUse && lobby !== onOffer) this.lobbies.delete(lobby.code);
    if (onOffer) this.#announce(onOffer);
  }

  #announce(lobby: Lobby): void {
    const { style, code } = lobby;
    if (this.#announced.get(style) === lobby) return;
    this.#announced.set(style, lobby);
    this.context.activity.record('game', `R-Type's ${style.protocol} players join with the code ${code}.`);
  }
}
