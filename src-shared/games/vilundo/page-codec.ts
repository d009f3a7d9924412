// The party page's end of the wire: it writes requests, and reads replies in the page's dialect.
import {
  CODES,
  FAREWELLS,
  JOIN_REFUSALS,
  LEAVE_REFUSALS,
  LOGIN_REFUSALS,
  LOGIN_REFUSED,
  NOT_FOUND,
  PAGE_CLIENT,
  PRIVATE_TYPING,
  PRIVILEGES,
  TARGET_BYTES,
  VERSIONS,
  type ChatRequest,
  type Description,
  type Reply,
} from './packets.ts';
import type { Pass } from './pass.ts';

export type PageRequest = ChatRequest | { readonly type: 'pong'; readonly id: number };

const whole = (value: number, width: number): number[] =>
  Array.from({ length: width }, (_, index) => (value >>> (8 * (width - 1 - index))) & 0xff);
const short = (value: number): number[] => whole(value, 2);
const ascii = (text: string): number[] => Array.from(text, (letter) => letter.charCodeAt(0));

/** The whole handshake at once, which the protocol allows. */
export function encodeOpening({ user, token }: Pass): Uint8Array<ArrayBuffer> {
  const secret = (token.match(/../g) ?? []).map((pair) => parseInt(pair, 16));
  const greeting = [...ascii('VL'), ...short(VERSIONS.newest), ...ascii(PAGE_CLIENT), 0];
  return Uint8Array.from([...greeting, ...whole(user, 4), ...secret]);
}

export function encodeRequest(request: PageRequest): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(fieldsOf(request).flat());
}

function fieldsOf(request: PageRequest): number[][] {
  switch (request.type) {
    case 'join':
    case 'leave':
      return [short(CODES[request.type]), short(request.room)];
    case 'pong':
      return [short(CODES.pong), short(request.id)];
    case 'user-info':
      return [short(CODES.askUserInfo), ...[...request.ids, 0].map((id) => whole(id, 4))];
    case 'room-info':
      return [CODES.askRoomInfo, ...request.ids, 0].map(short);
    case 'user-list':
      return [CODES.askUserList, ...request.ids, 0].map(short);
    case 'typing': {
      const { scope, started, target } = request;
      const kind = (scope === 'private' ? PRIVATE_TYPING : 0) + (started ? 0 : 1);
      return [short(CODES.type), [kind], whole(target, TARGET_BYTES[scope])];
    }
    case 'message': {
      const { scope, target, id, text } = request;
      const code = scope === 'room' ? CODES.sayInRoom : CODES.sayInPrivate;
      return [short(code), whole(target, TARGET_BYTES[scope]), short(id), [...text, 0]];
    }
  }
}

/** Reads fields in turn. Past the end it gives zeros, and `isShort` tells. */
class Fields {
  at = 0;
  readonly #bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  get isShort(): boolean {
    return this.at > this.#bytes.length;
  }

  whole(width: number): number {
    return this.#bytes.subarray(this.at, (this.at += width)).reduce((sum, byte) => sum * 256 + byte, 0);
  }

  untilZero(): Uint8Array {
    const [start, zero] = [this.at, this.#bytes.indexOf(0, this.at)];
    this.at = (zero === -1 ? this.#bytes.length : zero) + 1;
    return this.#bytes.subarray(start, this.at - 1);
  }

  text(): string {
    return new TextDecoder().decode(this.untilZero());
  }

  /** Items that each begin with an id, up to the id 0. */
  list<Item>(width: number, rest: (id: number) => Item): Item[] {
    const items: Item[] = [];
    for (let id; (id = this.whole(width)) !== 0;) items.push(rest(id));
    return items;
  }

  /** A byte as its name in the table. */
  named<Name extends string>(table: Record<Name, number>): Name | undefined {
    const code = this.whole(1);
    return (Object.keys(table) as Name[]).find((name) => table[name] === code);
  }
}

/** Takes the server's bytes, cut anywhere. */
export class ReplyReader {
  #unread = new Uint8Array();
  #isGreeted = false;

  read(chunk: Uint8Array): Reply[] {
    const bytes = new Uint8Array(this.#unread.length + chunk.length);
    bytes.set(this.#unread);
    bytes.set(chunk, this.#unread.length);
    const fields = new Fields(bytes);
    const replies: Reply[] = [];
    for (;;) {
      this.#unread = bytes.subarray(fields.at);
      const reply = this.#isGreeted ? replyIn(fields) : greetingIn(fields);
      if (fields.isShort) return replies;
      this.#isGreeted = true;
      replies.push(reply);
    }
  }
}

function greetingIn(fields: Fields): Reply {
  fields.whole(4);
  fields.untilZero();
  return { type: 'server' };
}

function replyIn(fields: Fields): Reply {
  const user = (): number => fields.whole(4);
  const id = (): number => fields.whole(2);
  const first = fields.whole(1);
  if (first === LOGIN_REFUSED)
    return { type: 'login-refused', reason: fields.named(LOGIN_REFUSALS) ?? 'other' };
  switch (first * 256 + fields.whole(1)) {
    case CODES.motd:
      return { type: 'motd', text: fields.text() };
    case CODES.guide:
      return { type: 'guide', me: user(), rooms: fields.list(2, (id) => ({ id, name: fields.text() })) };
    case CODES.joined:
      return { type: 'joined', user: user(), room: id() };
    case CODES.left:
      return { type: 'left', user: user(), room: id() };
    case CODES.joinRefused:
      return { type: 'join-refused', room: id(), reason: fields.named(JOIN_REFUSALS) ?? 'other' };
    case CODES.leaveRefused:
      return { type: 'leave-refused', room: id(), reason: fields.named(LEAVE_REFUSALS) ?? 'not-in' };
    case CODES.goodbye:
      return { type: 'farewell', reason: fields.named(FAREWELLS) ?? 'error' };
    case CODES.ping:
      return { type: 'ping', id: id() };
    case CODES.userInfo:
      return { type: 'user-info', id: user(), about: descriptionIn(fields) };
    case CODES.userList:
      return { type: 'user-list', room: id(), users: fields.whole(1) ? undefined : fields.list(4, Number) };
    case CODES.typing: {
      const kind = fields.whole(1);
      const started = kind % 2 === 0;
      return { type: 'typing', started, from: user(), room: kind < PRIVATE_TYPING ? id() : undefined };
    }
    case CODES.sentInRoom:
      return { type: 'sent', scope: 'room', id: id() };
    case CODES.sentInPrivate:
      return { type: 'sent', scope: 'private', id: id() };
    case CODES.saidInRoom: {
      const [from, room] = [user(), id()];
      return { type: 'message', id: id(), delivery: { from, room, text: fields.untilZero() } };
    }
    case CODES.saidInPrivate: {
      const from = user();
      return { type: 'message', id: id(), delivery: { from, room: undefined, text: fields.untilZero() } };
    }
    default:
      return { type: 'farewell', reason: 'error' };
  }
}

function descriptionIn(fields: Fields): Description | undefined {
  const privilege = fields.named({ ...PRIVILEGES, none: NOT_FOUND }) ?? 'normal';
  return privilege === 'none' ? undefined : { privilege, name: fields.text() };
}
