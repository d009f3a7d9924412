import type { Stranger } from '#engine/net/udp/udp-session.ts';
import type { Refusal } from '#engine/roster/refusals.ts';
import { freeId, type Adapter } from '../adapter.ts';
import type { Arcade } from '../arcade.ts';
import type { Lobby } from '../lobby.ts';
import type { Rejection } from './common-replies.ts';
import type { Form } from './form.ts';
import { hasMagic, packetsIn, wrap, type Outgoing } from './packets.ts';
import { RtSession, type RtHall } from './session.ts';

const VERSION = 1;
const LONGEST_NAME_BYTES = 31;
const REJECTIONS: Record<Refusal, Rejection> = {
  banned: 'banned',
  removed: 'other',
  full: 'full',
  'address-full': 'full',
  closed: 'other',
  'not-allowed': 'other',
};

/** Greets the clients of one form of RT. They cannot choose a game, so each gets the first with a free seat. */
export class RtAdapter implements Adapter, RtHall {
  readonly arcade: Arcade;
  readonly form: Form;
  readonly players = new Map<number, RtSession>();
  #lastGameId = 0;

  constructor(arcade: Arcade, form: Form) {
    this.arcade = arcade;
    this.form = form;
  }

  get hasFreeSeat(): boolean {
    return this.#unfilled !== undefined || this.arcade.hasRoom;
  }

  get #unfilled(): Lobby | undefined {
    return this.arcade.inStyle(this.form.style).find(({ hasFreeSeat }) => hasFreeSeat);
  }

  nextLobby(): Lobby {
    return this.#unfilled ?? this.arcade.open(this.form.style, () => String(++this.#lastGameId));
  }

  recognises(datagram: Buffer): boolean {
    return hasMagic(datagram, this.form.replies.order);
  }

  greet(datagram: Buffer, stranger: Stranger): void {
    const { replies } = this.form;
    const [packet] = packetsIn(datagram, replies.order);
    // It has missed our answer to its first goodbye.
    if (packet?.type === 'disconnect') stranger.reply(this.#wrap(replies.ack(packet.sequence, 0)));
    const rejection = packet?.type === 'connect' ? this.#admit(packet, stranger) : undefined;
    if (rejection) stranger.reply(this.#wrap(replies.reject(rejection)));
  }

  turnAway(refusal: Refusal, datagram: Buffer): Buffer | undefined {
    const { replies } = this.form;
    const [packet] = packetsIn(datagram, replies.order);
    return packet?.type === 'connect' ? this.#wrap(replies.reject(REJECTIONS[refusal])) : undefined;
  }

  #admit({ version, name }: { version: number; name: string }, stranger: Stranger): Rejection | undefined {
    const { form } = this;
    if (version !== VERSION) return 'version';
    if (form.needsName && !isFitName(name)) return 'name';
    const id = freeId(this.players, form.highestId);
    if (id === undefined || !this.hasFreeSeat) return 'full';

    stranger.admit({ via: form.via, name, idleMs: 10_000 }, (peer) => {
      const session = new RtSession(id, peer, this);
      this.players.set(id, session);
      return session;
    });
    return undefined;
  }

  #wrap(reply: Outgoing): Buffer {
    return wrap(this.form.replies.order, reply, { sequence: 0, time: 0, isReliable: false });
  }
}

function isFitName(name: string): boolean {
  return name.trim() !== '' && Buffer.byteLength(name) <= LONGEST_NAME_BYTES && !/[\p{Cc}\ufffd]/u.test(name);
}
