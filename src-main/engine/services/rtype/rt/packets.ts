import { readPacket, type ByteOrder, type ByteReader } from '#engine/kit/byte-reader.ts';
import { ByteWriter } from '#engine/kit/byte-writer.ts';
import { keysOf, type Keys } from '../held-keys.ts';

const MAGIC = 0x5254;
const HEADER_BYTES = 12;
const MOST_BYTES = 1200;
const CONNECT_FIELD_BYTES = 37;
const RELIABLE = 0x01;
/** Compressed, encrypted and fragmented: the document names these flags, and gives no format for any. */
const UNREADABLE = 0x0e;
const SPECIAL_KEY = 0x20;

type Request =
  | { type: 'connect'; version: number; name: string }
  | { type: 'disconnect' | 'heartbeat'; playerId: number }
  | { type: 'input'; playerId: number; keys: Keys }
  | { type: 'ready'; playerId: number; isReady: boolean }
  | { type: 'ack'; acknowledged: number }
  | { type: 'ping'; clientTime: number };

export type Incoming = Request & { readonly sequence: number; readonly isReliable: boolean };

const READERS: Partial<Record<number, (reader: ByteReader) => Request>> = {
  0x01: (reader) => {
    // The real client sends the header twice.
    if (reader.remaining >= HEADER_BYTES + CONNECT_FIELD_BYTES) reader.skip(HEADER_BYTES);
    const [version, name] = [reader.u8(), reader.text(32), reader.u32()];
    return { type: 'connect', version, name };
  },
  0x04: (reader) => ({ type: 'disconnect', playerId: reader.u32() }),
  0x05: (reader) => ({ type: 'heartbeat', playerId: reader.u32() }),
  0x10: (reader) => ({ type: 'input', playerId: reader.u32(), keys: keysOf(reader.u16(), SPECIAL_KEY) }),
  0x11: (reader) => ({ type: 'ready', playerId: reader.u32(), isReady: true }),
  0x12: (reader) => ({ type: 'ready', playerId: reader.u32(), isReady: false }),
  0x70: (reader) => ({ type: 'ack', acknowledged: reader.u32() }),
  0x71: (reader) => ({ type: 'ping', clientTime: reader.u32() }),
};

export function hasMagic(datagram: Buffer, order: ByteOrder): boolean {
  return readPacket(datagram, (reader) => reader.u16(), order) === MAGIC;
}

/** The packets in a datagram: one, several if it is a batch, or none if it cannot be understood. */
export function packetsIn(datagram: Buffer, order: ByteOrder): Incoming[] {
  if (datagram.length > MOST_BYTES || !hasMagic(datagram, order)) return [];
  // A batch has a count where a packet has its type, and no type is 0.
  const isBatch = order === 'big' && datagram[2] === 0;
  const packets = isBatch ? (readPacket(datagram, unbatch) ?? []) : [datagram];
  return packets.flatMap((packet) => readPacket(packet, readOne, order) ?? []);
}

function unbatch(reader: ByteReader): Buffer[] {
  return Array.from({ length: reader.skip(2).u16() }, () => reader.bytes(reader.u16()));
}

function readOne(reader: ByteReader): Incoming | undefined {
  const [magic, type, flags, sequence] = [reader.u16(), reader.u8(), reader.u8(), reader.u32()];
  const read = READERS[type];
  if (magic !== MAGIC || flags & UNREADABLE || !read) return undefined;
  return { ...read(reader.skip(4)), sequence, isReliable: (flags & RELIABLE) !== 0 };
}

export interface Outgoing {
  readonly type: number;
  readonly payload: Buffer;
}

export interface Envelope {
  readonly sequence: number;
  /** Milliseconds since the player connected. */
  readonly time: number;
  readonly isReliable: boolean;
}

export function wrap(order: ByteOrder, { type, payload }: Outgoing, envelope: Envelope): Buffer {
  const writer = new ByteWriter(order)
    .u16(MAGIC)
    .u8(type)
    .u8(envelope.isReliable ? RELIABLE : 0);
  return writer.u32(envelope.sequence).u32(envelope.time).bytes(payload).finish();
}
