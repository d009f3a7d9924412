// A client's packets, field by field. Each rule yields what it needs next, and is resumed with those bytes.
import {
  CODES,
  PAGE_CLIENT,
  PRIVATE_TYPING,
  TARGET_BYTES,
  TOKEN_BYTES,
  type Request,
  type Scope,
} from '#shared/games/vilundo/packets.ts';

/** So many bytes, or text up to a zero. */
export type Need = number | 'text';
export type Rule<Value = Request> = Generator<Need, Value, Buffer>;

const LONGEST_CLIENT_NAME = 255;
const { room: ROOM_ID, private: USER_ID } = TARGET_BYTES;

/** The packets that open a conversation have no ids: they are known by their order. */
export const OPENING: readonly (() => Rule)[] = [hello, version, client, login];

function* hello(): Rule {
  return (yield 2).toString('latin1') === 'VL' ? { type: 'hello' } : garbled('does not speak Vilundo');
}

function* version(): Rule {
  return { type: 'version', version: yield* integer(2) };
}

function* client(): Rule {
  for (let name = ''; name.length <= LONGEST_CLIENT_NAME;) {
    const letter = yield* integer(1);
    if (letter === 0) return { type: 'client', isPage: name === PAGE_CLIENT };
    name += String.fromCharCode(letter);
  }
  return garbled(`sent a client name of more than ${LONGEST_CLIENT_NAME} bytes`);
}

function* login(): Rule {
  return { type: 'login', user: yield* integer(USER_ID), token: yield TOKEN_BYTES };
}

export function* packet(): Rule {
  const id = yield* integer(2);
  switch (id) {
    case CODES.askMotd:
      return { type: 'motd' };
    case CODES.join:
      return { type: 'join', room: yield* integer(ROOM_ID) };
    case CODES.leave:
      return { type: 'leave', room: yield* integer(ROOM_ID) };
    case CODES.goodbye:
      return { type: 'quit', crashed: (yield* integer(1)) === 1 };
    case CODES.ping:
      return { type: 'ping', id: yield* integer(2) };
    case CODES.pong:
      return { type: 'pong', id: yield* integer(2) };
    case CODES.askUserInfo:
      return yield* inquiry('user-info', USER_ID, 16);
    case CODES.askRoomInfo:
      return yield* inquiry('room-info', ROOM_ID, 8);
    case CODES.askUserList:
      return yield* inquiry('user-list', ROOM_ID, 8);
    case CODES.type:
      return yield* typing();
    case CODES.sayInPrivate:
      return yield* message('private');
    case CODES.sayInRoom:
      return yield* message('room');
    case CODES.receivedInPrivate:
    case CODES.receivedInRoom:
      return { type: 'received', id: yield* integer(2) };
    default:
      return garbled(`sent packet ${id.toString(16).padStart(4, '0')}, which no Vilundo client has`);
  }
}

/** Read a whole id at a time: a search for zero bytes would stop inside an id such as 256. */
function* inquiry(type: 'user-info' | 'room-info' | 'user-list', width: number, most: number): Rule {
  const ids: number[] = [];
  for (let id; (id = yield* integer(width)) !== 0;) {
    if (ids.push(id) > most) return garbled(`listed more than ${most} ids in one request`);
  }
  return { type, ids };
}

function* typing(): Rule {
  const kind = yield* integer(1);
  if (![0, 1, 8, 9].includes(kind)) return garbled(`sent a typing notice of the unknown kind ${kind}`);
  const scope = kind < PRIVATE_TYPING ? 'room' : 'private';
  return { type: 'typing', scope, started: kind % 2 === 0, target: yield* integer(TARGET_BYTES[scope]) };
}

function* message(scope: Scope): Rule {
  const target = yield* integer(TARGET_BYTES[scope]);
  return { type: 'message', scope, target, id: yield* integer(2), text: yield 'text' };
}

function* integer(width: number): Rule<number> {
  return (yield width).readUIntBE(0, width);
}

function garbled(problem: string): Request {
  return { type: 'garbled', problem };
}
