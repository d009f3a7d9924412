import {
  VERSIONS,
  type Delivery,
  type Farewell,
  type LoginRefusal,
  type Reply,
  type Request,
} from '#shared/games/vilundo/packets.ts';
import { GUEST_PASS } from '#shared/games/vilundo/pass.ts';
import type { Clock, Timer } from '#engine/clock.ts';
import type { Connection, Session } from '#engine/net/stream/session.ts';
import type { Random } from '#engine/random.ts';
import type { Dismissal, User } from '#engine/roster/user.ts';
import type { Chat, Chatter, Client } from './chat.ts';
import { PAGE_DIALECT, type Dialect } from './dialects.ts';
import type { Account } from './directory-format.ts';
import { accountFor } from './guests.ts';
import { Pulse } from './pulse.ts';
import { encodeReply } from './reply-writer.ts';
import { RequestReader } from './request-reader.ts';
import { handle } from './requests.ts';

const LOGIN_MS = 30_000;
const LAST_MESSAGE_ID = 0xffff;
/** Eight bytes to a full room make hundreds of packets, so what one read may cause is weighed. */
const HEAVIEST_BURST_BYTES = 16 * 1024 * 1024;
const PACKET_OVERHEAD_BYTES = 256;

interface SessionContext {
  readonly chat: Chat;
  readonly clock: Clock;
  readonly random: Random;
  /** Shared by every session: the weight of all that was sent since one of them last began to read. */
  readonly burst: { bytes: number };
}

/** One connection: lets it in, carries its requests to the chat, and numbers the messages that it gets. */
export class VilundoSession implements Session, Client {
  readonly user: User;
  dialect: Dialect;
  readonly #connection: Connection;
  readonly #context: SessionContext;
  readonly #reader = new RequestReader();
  readonly #loginDeadline: Timer;
  #stage: 'greeting' | 'identified' | 'chatting' | 'over' = 'greeting';
  #chatter: Chatter | undefined;
  #pulse: Pulse | undefined;
  #lastMessageId = 0;

  constructor(connection: Connection, context: SessionContext) {
    this.user = connection.user;
    this.dialect = context.chat.dialect;
    this.#connection = connection;
    this.#context = context;
    this.#loginDeadline = context.clock.after(LOGIN_MS, () =>
      this.sendAway('error', 'did not log in in time'),
    );
  }

  get unfinishedBytes(): number {
    return this.#reader.unfinishedBytes;
  }

  receive(chunk: Buffer): void {
    const { burst } = this.#context;
    burst.bytes = 0;
    this.#pulse?.renew();
    for (const request of this.#reader.read(chunk)) {
      if (burst.bytes > HEAVIEST_BURST_BYTES) this.sendAway('overload', 'flooded the chat');
      else this.#handle(request);
      if (this.#stage === 'over') return;
    }
  }

  dismissed(cause: Dismissal): void {
    this.#sayFarewell(cause);
  }

  closed(): void {
    this.#end(this.dialect === PAGE_DIALECT);
  }

  #end(isExpectedBack: boolean): void {
    this.#stage = 'over';
    this.#loginDeadline.cancel();
    this.#pulse?.cancel();
    if (this.#chatter) this.#context.chat.logOut(this.#chatter, isExpectedBack);
    this.#chatter = undefined;
  }

  tell(reply: Reply): void {
    const bytes = encodeReply(reply, this.dialect);
    this.#context.burst.bytes += bytes.length + PACKET_OVERHEAD_BYTES;
    this.#connection.send(bytes);
  }

  deliver(delivery: Delivery): void {
    this.#lastMessageId = (this.#lastMessageId % LAST_MESSAGE_ID) + 1;
    this.tell({ type: 'message', id: this.#lastMessageId, delivery });
  }

  sendAway(farewell: Farewell, reason: string): void {
    this.#sayFarewell(farewell);
    this.#hangUp(reason);
  }

  #handle(request: Request): void {
    const { chat } = this.#context;
    switch (request.type) {
      case 'hello':
        this.tell({ type: 'hello' });
        break;
      case 'version':
        this.#agreeOn(request.version);
        break;
      case 'client':
        this.#stage = 'identified';
        if (request.isPage && this.user.guest) this.dialect = PAGE_DIALECT;
        this.tell({ type: 'server' });
        break;
      case 'login':
        this.#logIn(request.user, request.token);
        break;
      case 'motd':
        this.tell({ type: 'motd', text: chat.context.settings.motd });
        break;
      case 'ping':
        this.tell({ type: 'pong', id: request.id });
        break;
      case 'pong':
      case 'received':
        break; // signs of life, no more: TCP has done any resending
      case 'quit':
        this.#hangUp(request.crashed ? 'its client failed' : 'quit');
        break;
      case 'garbled':
        this.sendAway('error', request.problem);
        break;
      default:
        if (this.#chatter) handle(chat, this.#chatter, request);
    }
  }

  /** To repeat a version is to accept it, so the client's echo of ours needs no answer. */
  #agreeOn(version: number): void {
    if (version === VERSIONS.oldest) this.tell({ type: 'version', version });
    else if (version !== VERSIONS.newest)
      this.#hangUp(
        `asked for Vilundo ${version >> 8}.${version & 0xff}, and only 1.1 and 1.0 are spoken here`,
      );
  }

  #logIn(id: number, token: Uint8Array): void {
    const { directory, context } = this.#context.chat;
    const guest = this.dialect === PAGE_DIALECT && id === GUEST_PASS.user ? this.user.guest : undefined;
    const account = guest ? accountFor(guest, directory) : directory.authenticate(id, token);
    if (guest && !context.settings.admitsGuests) this.#refuse('other', 'has no account');
    else if (!account) this.#refuse('wrong-token', `gave a token that is not that of user ${id}`);
    else if (account.ban) this.#refuse('banned', `tried the banned account ${account.name}`);
    else this.#welcome(account);
  }

  #welcome(account: Account): void {
    const { chat, clock, random } = this.#context;
    this.#stage = 'chatting';
    this.#loginDeadline.cancel();
    this.#pulse = new Pulse(clock, random, {
      ping: () => this.tell({ type: 'ping', id: 0 }),
      giveUp: () => this.#connection.close('stopped answering'),
    });
    this.#chatter = chat.logIn(account, this);
    this.#handle({ type: 'motd' });
    chat.receive(this.#chatter);
  }

  #refuse(refusal: LoginRefusal, reason: string): void {
    this.tell({ type: 'login-refused', reason: refusal });
    this.#hangUp(reason);
  }

  /** Earlier in the handshake, a client would take any goodbye for a version or a name. */
  #sayFarewell(farewell: Farewell): void {
    if (this.#stage === 'chatting') this.tell({ type: 'farewell', reason: farewell });
    else if (this.#stage === 'identified')
      this.tell({ type: 'login-refused', reason: farewell === 'banned' ? 'banned' : 'other' });
  }

  /** Logs out now, not when the engine reports the close: the same account may be logging in this moment. */
  #hangUp(reason: string): void {
    this.#connection.close(reason);
    this.#end(false);
  }
}
