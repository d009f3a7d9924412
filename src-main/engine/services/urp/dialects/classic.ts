import type { Reply } from '../packets.ts';
import { control, packet, SILENCE, type Dialect, type Head } from './dialect.ts';

const USER_PACKETS = ['make', 'join', 'quit', 'broadcast', 'send'] as const;
const RELAY_PACKET = { welcome: 0x10, text: 0x11, entered: 0x12, joined: 0x13, left: 0x14, released: 0x15 };
const VERSION = 1;
/** A type and a 16-bit body length start every packet. */
const FRAME_BYTES = 3;
const WORD_BYTES = 4;

/** What the 2022 server spoke: no passwords, settings or kicks, and messages that do not name their sender. */
export const classic: Dialect = {
  name: 'classic',
  readHead,
  encode,
  canRefuse: false,
  longestPayload: 0xffff,
  textHeadBytes: FRAME_BYTES,
  writeTextHead(target, at, _sender, length) {
    target[at] = RELAY_PACKET.text;
    target.writeUInt16LE(length, at + 1);
  },
};

function readHead(bytes: Buffer, at: number): Head | undefined {
  if (at + FRAME_BYTES > bytes.length) return undefined;
  const type = USER_PACKETS[bytes.readUInt8(at)];
  const bodyLength = bytes.readUInt16LE(at + 1);
  if (type === 'make' || type === 'quit') return control(FRAME_BYTES, { type }, bodyLength);
  if (!type || bodyLength < WORD_BYTES) return { type: 'ignored', size: FRAME_BYTES, rest: bodyLength };

  const size = FRAME_BYTES + WORD_BYTES;
  if (at + size > bytes.length) return undefined;
  const id = bytes.readUInt32LE(at + FRAME_BYTES);
  const rest = bodyLength - WORD_BYTES;
  return type === 'join'
    ? control(size, { type, gid: id, password: 0 }, rest)
    : { type, size, rest, uid: id };
}

function encode(reply: Reply): Buffer {
  switch (reply.type) {
    case 'welcome':
      return framed(RELAY_PACKET.welcome, reply.uid, VERSION);
    case 'entered':
      return framed(RELAY_PACKET.entered, reply.gid);
    case 'joined':
    case 'left':
      return framed(RELAY_PACKET[reply.type], reply.uid);
    case 'released':
      return framed(RELAY_PACKET.released);
    default:
      // The real game hangs up on any packet that it does not know.
      return SILENCE;
  }
}

function framed(type: number, ...words: number[]): Buffer {
  return packet([type, words.length * WORD_BYTES, 0], ...words);
}
