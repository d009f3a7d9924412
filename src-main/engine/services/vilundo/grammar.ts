// A client's packets, field by field. Each rule yields what it needs next, and is resumed with those bytes.
import { TOKEN_BYTES, type Request, type Scope } from './packets.ts';

/** So many bytes, or text up to a zero. */
export type Need = number | 'text';
export type Rule<Value = Request> = Generator<Need, Value, Buffer>;

const LONGEST_CLIENT_NAME = 255;
const USER_ID = 4;
const ROOM_ID = 2;
const TARGET = { room: ROOM_ID, private: USER_ID };

/** The packets that open a conversation have no ids: they are known by their order. */
export const OPENING: readonly (() => Rule)[] = [hello, version, client, login];

function* hello(): Rule {
  return (yield 2).toString('latin1') === 'VL' ? { type: 'hello' } : garbled('does not speak Vilundo');
}

function* version(): Rule {
  return { type: 'version', version: yield* integer(2) };
}

function* client(): Rule {
  for (let length = 0; length <= LONGEST_CLIENT_NAME; length++) {
    if ((yield* integer(1)) === 0) return { type: 'client' };
  }
  return garbled(`sent a client name of more than ${LONGEST_CLIENT_NAME} bytes`);
}

function* login(): Rule {
  return { type: 'login', user: yield* integer(USER_ID), token: yield TOKEN_BYTES };
}

export function* packet(): Rule {
  const id = yield* integer(2);
  switch (id) {
    case 0x0001:
      return { type: 'motd' };
    case 0x0003:
      return { type: 'join', room: yield* integer(ROOM_ID) };
    case 0x0006:
      return { type: 'leave', room: yield* integer(ROOM_ID) };
    case 0x0009:
      return { type: 'quit', crashed: (yield* integer(1)) === 1 };
    case 0x000a:
      return { type: 'ping', id: yield* integer(2) };
    case 0x000b:
      return { type: 'pong', id: yield* integer(2) };
    case 0x000c:
      return yield* inquiry('user-info', USER_ID, 16);
    case 0x000e:
      return yield* inquiry('room-info', ROOM_ID, 8);
    case 0x1000:
      return yield* inquiry('user-list', ROOM_ID, 8);
    case 0x0010:
      return yield* typing();
    case 0x0012:
      return yield* message('private');
    case 0x0018:
      return yield* message('room');
    case 0x0016:
    case 0x001c:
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
  const scope = kind < 8 ? 'room' : 'private';
  return { type: 'typing', scope, started: kind % 2 === 0, target: yield* integer(TARGET[scope]) };
}

function* message(scope: Scope): Rule {
  const target = yield* integer(TARGET[scope]);
  return { type: 'message', scope, target, id: yield* integer(2), text: yield 'text' };
}

function* integer(width: number): Rule<number> {
  return (yield width).readUIntBE(0, width);
}

function garbled(problem: string): Request {
  return { type: 'garbled', problem };
}
