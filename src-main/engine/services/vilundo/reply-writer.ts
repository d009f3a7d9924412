import { crc32 } from 'node:zlib';
import { ByteWriter } from '#engine/kit/byte-writer.ts';
import type { Dialect } from './dialects.ts';
import {
  FAREWELLS,
  JOIN_REFUSALS,
  LEAVE_REFUSALS,
  LOGIN_REFUSALS,
  PRIVILEGES,
  VERSIONS,
  type Delivery,
  type Description,
  type Reply,
} from './packets.ts';

const SERVER_NAME = 'Partyline';
const NOT_FOUND = 0xff;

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
      return out.u8(0xff).u8(LOGIN_REFUSALS[reply.reason]);
    case 'motd':
      return withText(out.u16(0x0002), reply.text.replace(/\r?\n/g, '\r'));
    case 'joined':
      return out.u16(0x0004).u32(reply.user).u16(reply.room);
    case 'join-refused':
      return withRefusal(out.u16(0x0005), reply.room, JOIN_REFUSALS[reply.reason], dialect);
    case 'left':
      return out.u16(0x0007).u32(reply.user).u16(reply.room);
    case 'leave-refused':
      return withRefusal(out.u16(0x0008), reply.room, LEAVE_REFUSALS[reply.reason], dialect);
    case 'farewell':
      return out.u16(0x0009).u8(FAREWELLS[reply.reason]);
    case 'ping':
      return out.u16(0x000a).u16(reply.id);
    case 'pong':
      return out.u16(0x000b).u16(reply.id);
    case 'user-info':
      out.u16(0x000d).u32(reply.id);
      return reply.about ? withDescription(out, reply.about) : out.u8(NOT_FOUND);
    case 'room-info':
      out.u16(0x000f).u16(reply.id);
      return reply.about ? withDescription(out, reply.about) : withText(out.u8(NOT_FOUND), '');
    case 'user-list':
      out.u16(0x1001).u16(reply.room);
      return reply.users ? reply.users.reduce((list, id) => list.u32(id), out.u8(0)).u32(0) : out.u8(1);
    case 'typing':
      out.u16(0x0011).u8((reply.room === undefined ? 8 : 0) + (reply.started ? 0 : 1));
      return reply.room === undefined ? out.u32(reply.from) : out.u32(reply.from).u16(reply.room);
    case 'sent':
      return out.u16(reply.scope === 'private' ? 0x0013 : 0x0019).u16(reply.id);
    case 'message':
      return withMessage(out, reply.id, reply.delivery, dialect);
  }
}

function withText(out: ByteWriter, text: string): ByteWriter {
  return out.terminatedText(text, text.length + 1);
}

function withDescription(out: ByteWriter, { privilege, name }: Description): ByteWriter {
  return withText(out.u8(PRIVILEGES[privilege]), name);
}

function withRefusal(out: ByteWriter, room: number, reason: number, dialect: Dialect): ByteWriter {
  return (dialect.refusalsNameTheRoom ? out.u16(room) : out).u8(reason);
}

function withMessage(
  out: ByteWriter,
  id: number,
  { from, room, text }: Delivery,
  dialect: Dialect,
): ByteWriter {
  if (room === undefined) return out.u16(0x0015).u32(from).u16(id).bytes(text).u8(0);
  out.u16(0x001b).u32(from).u16(room).u16(id).bytes(text).u8(0);
  return dialect.checksumsRoomMessages ? out.u32(crc32(text)) : out;
}
