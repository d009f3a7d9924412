import { isAscii } from 'node:buffer';
import { crc32 } from 'node:zlib';
import {
  CODES,
  FAREWELLS,
  JOIN_REFUSALS,
  LEAVE_REFUSALS,
  LOGIN_REFUSALS,
  LOGIN_REFUSED,
  NOT_FOUND,
  PRIVATE_TYPING,
  PRIVILEGES,
  VERSIONS,
  type Delivery,
  type Description,
  type Reply,
} from '#shared/games/vilundo/packets.ts';
import { ByteWriter } from '#engine/kit/byte-writer.ts';
import type { Dialect } from './dialects.ts';
import { inAscii } from './spelling.ts';

const SERVER_NAME = 'Partyline';

export function encodeReply(reply: Reply, dialect: Dialect): Buffer {
  return write(new ByteWriter(), reply, dialect).finish();
}

function write(out: ByteWriter, reply: Reply, dialect: Dialect): ByteWriter {
  switch (reply.type) {
    case 'hello':
      return out.text('VL', 2).u16(VERSIONS.newest);
    case 'version':
      return out.u16(reply.version);
    case 'server':
      return withText(out, SERVER_NAME);
    case 'login-refused':
      return out.u8(LOGIN_REFUSED).u8(LOGIN_REFUSALS[reply.reason]);
    case 'motd':
      return withText(out.u16(CODES.motd), reply.text.replace(/\r?\n/g, '\r'));
    case 'guide':
      out.u16(CODES.guide).u32(reply.me);
      return reply.rooms.reduce((list, { id, name }) => withText(list.u16(id), name), out).u16(0);
    case 'joined':
      return out.u16(CODES.joined).u32(reply.user).u16(reply.room);
    case 'join-refused':
      return withRefusal(out.u16(CODES.joinRefused), reply.room, JOIN_REFUSALS[reply.reason], dialect);
    case 'left':
      return out.u16(CODES.left).u32(reply.user).u16(reply.room);
    case 'leave-refused':
      return withRefusal(out.u16(CODES.leaveRefused), reply.room, LEAVE_REFUSALS[reply.reason], dialect);
    case 'farewell':
      return out.u16(CODES.goodbye).u8(FAREWELLS[reply.reason]);
    case 'ping':
      return out.u16(CODES.ping).u16(reply.id);
    case 'pong':
      return out.u16(CODES.pong).u16(reply.id);
    case 'user-info':
      out.u16(CODES.userInfo).u32(reply.id);
      return reply.about ? withDescription(out, reply.about, dialect) : out.u8(NOT_FOUND);
    case 'room-info':
      out.u16(CODES.roomInfo).u16(reply.id);
      return reply.about ? withDescription(out, reply.about, dialect) : withText(out.u8(NOT_FOUND), '');
    case 'user-list':
      out.u16(CODES.userList).u16(reply.room);
      return reply.users ? reply.users.reduce((list, id) => list.u32(id), out.u8(0)).u32(0) : out.u8(1);
    case 'typing':
      out.u16(CODES.typing).u8((reply.room === undefined ? PRIVATE_TYPING : 0) + (reply.started ? 0 : 1));
      return reply.room === undefined ? out.u32(reply.from) : out.u32(reply.from).u16(reply.room);
    case 'sent':
      return out.u16(reply.scope === 'private' ? CODES.sentInPrivate : CODES.sentInRoom).u16(reply.id);
    case 'message':
      return withMessage(out, reply.id, reply.delivery, dialect);
  }
}

function withText(out: ByteWriter, text: string): ByteWriter {
  return out.terminatedText(text, Buffer.byteLength(text) + 1);
}

function withDescription(out: ByteWriter, { privilege, name }: Description, dialect: Dialect): ByteWriter {
  return withText(out.u8(PRIVILEGES[privilege]), dialect.isUnicode ? name : inAscii(name));
}

function withRefusal(out: ByteWriter, room: number, reason: number, dialect: Dialect): ByteWriter {
  return (dialect.refusalsNameTheRoom ? out.u16(room) : out).u8(reason);
}

function withMessage(
  out: ByteWriter,
  id: number,
  { from, room, text: written }: Delivery,
  dialect: Dialect,
): ByteWriter {
  const text =
    dialect.isUnicode || isAscii(written) ? written : Buffer.from(inAscii(Buffer.from(written).toString()));
  if (room === undefined) return out.u16(CODES.saidInPrivate).u32(from).u16(id).bytes(text).u8(0);
  out.u16(CODES.saidInRoom).u32(from).u16(room).u16(id).bytes(text).u8(0);
  return dialect.checksumsRoomMessages ? out.u32(crc32(text)) : out;
}
