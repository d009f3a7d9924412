import type { Stranger } from '#engine/net/udp/udp-session.ts';
import type { Refusal } from '#engine/roster/refusals.ts';
import { Throttle } from '#engine/throttle.ts';
import { freeId, type Adapter } from '../adapter.ts';
import type { Arcade } from '../arcade.ts';
import type { Lobby, LobbyStyle } from '../lobby.ts';
import type { Accounts } from './accounts.ts';
import { MAGIC, requestIn, WORD_BYTES, wrap, type Request } from './packets.ts';
import { replies } from './replies.ts';
import { PSJM_BOXES } from './screen.ts';
import { PsjmSession, type PsjmHall } from './session.ts';

const HIGHEST_ID = 255;
const IDLE_MS = 15_000;
const PASSWORDS_FROM_AN_ADDRESS = { burst: 32, perSecond: 2 };

/** What a client sends of its own accord, or that may have been on its way when it was sent off. */
const UNASKED: readonly Request['type'][] = ['keep-alive', 'act', 'who-am-i', 'disconnect'];

export const PSJM: LobbyStyle = {
  protocol: 'PSJM',
  countdownSeconds: 2,
  boxes: PSJM_BOXES,
  ship: {
    width: 112,
    height: 101,
    speed: 500,
    shotSpeed: 900,
    reloadSeconds: 0.2,
    hull: 100,
    relaunches: true,
    // Its top left corner is at (300, 300).
    start: { x: 356, y: 350.5 },
    spacing: 150,
    seesPickups: true,
  },
};

/** Greets PSJM clients, which make lobbies of their own and share the codes. */
export class PsjmAdapter implements Adapter, PsjmHall {
  readonly arcade: Arcade;
  readonly accounts: Accounts;
  readonly attempts: Throttle;
  readonly players = new Map<number, PsjmSession>();
  #walkIn: Lobby | undefined;

  constructor(arcade: Arcade, accounts: Accounts) {
    this.arcade = arcade;
    this.accounts = accounts;
    this.attempts = new Throttle(arcade.context.clock, PASSWORDS_FROM_AN_ADDRESS);
  }

  recognises(datagram: Buffer): boolean {
    return datagram[0] === MAGIC;
  }

  greet(datagram: Buffer, stranger: Stranger): void {
    const type = questionIn(datagram);
    // A client that was removed goes back to its menu and never connects again, so each button there is told why.
    if (type && type !== 'connect') stranger.reply(wrap(replies.expelled('kicked'), 0));
    if (type !== 'connect') return;
    const id = freeId(this.players, HIGHEST_ID);
    if (id === undefined) {
      stranger.reply(refusalOf('full'));
      return;
    }
    stranger.admit({ via: 'UDP, PSJM', idleMs: IDLE_MS, unprovenMs: IDLE_MS }, (peer) => {
      const session = new PsjmSession(id, peer, this);
      this.players.set(id, session);
      return session;
    });
  }

  turnAway(refusal: Refusal, datagram: Buffer): Buffer | undefined {
    return questionIn(datagram) && refusalOf(refusal);
  }

  find(code: string): Lobby | undefined {
    return this.arcade.find(PSJM, code);
  }

  newLobby(): Lobby | undefined {
    return this.arcade.hasRoom ? this.arcade.open(PSJM, () => this.arcade.randomCode(WORD_BYTES)) : undefined;
  }

  /** Where those go who are ready without having chosen a lobby. */
  walkInLobby(): Lobby | undefined {
    if (!this.#walkIn?.isOpen || !this.find(this.#walkIn.code)) this.#walkIn = this.newLobby();
    return this.#walkIn;
  }

  playersIn(lobby: Lobby): PsjmSession[] {
    return lobby.seats.flatMap(({ player }) => this.players.get(player.id) ?? []);
  }
}

function questionIn(datagram: Buffer): Request['type'] | undefined {
  const type = requestIn(datagram)?.type;
  return type && !UNASKED.includes(type) ? type : undefined;
}

function refusalOf(refusal: Refusal): Buffer {
  return wrap(replies.expelled(refusal === 'banned' ? 'banned' : 'closed'), 0);
}
