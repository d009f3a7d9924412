import { DIRECTIONS } from '#shared/games/mazewar/maze.ts';
import { POINTS } from '#shared/games/mazewar/points.ts';
import type { Dialect, Report } from './dialect.ts';
import {
  below,
  cell,
  codecOf,
  i16,
  oneOf,
  padded,
  record,
  text,
  u32,
  u8,
  type Layout,
  type PacketFor,
} from './layout.ts';

/** A rat's id is its place in every row of hit counts. */
export const SLOTS = [0, 1, 2, 3, 4, 5, 6, 7];
export const EMPTY_SLOT = -1;

const CHECKSUM_AT = 2;
const CHECKED_LENGTH = { heartbeat: 36, nameRequest: 29, nameReply: 28, exit: 36 };

const row: Layout<readonly number[]> = {
  read: (reader) => SLOTS.map(() => reader.i16()),
  write: (writer, counts) => counts.forEach((count) => writer.u16(count)),
};
const state = {
  ...cell(i16),
  facing: oneOf(DIRECTIONS, i16),
  baseScore: i16,
  missile: record({ x: i16, y: i16 }),
  row,
};

const codec = codecOf(
  { code: u8, id: padded(below(SLOTS.length, u8), 2), sequence: u32 },
  {
    heartbeat: [0, state],
    nameRequest: [1, { target: u8, name: text(20) }],
    nameReply: [2, { name: text(20) }],
    exit: [3, state],
  },
);

export type HitMatrixPacket = PacketFor<typeof codec>;

/** The Internet checksum, taken as if its own field were zero. */
function checksumOf(bytes: Buffer): number {
  let sum = -bytes.readUInt16BE(CHECKSUM_AT);
  for (const [at, byte] of bytes.entries()) sum += at % 2 === 0 ? byte << 8 : byte;
  return 0xffff - (sum % 0xffff);
}

function reportState(packet: HitMatrixPacket & { type: 'heartbeat' | 'exit' }): Report {
  const { id, sequence, x, y, facing, missile } = packet;
  const hits = new Map([...packet.row.entries()].filter(([slot, count]) => slot !== id && count >= 0));
  const hitCount = [...hits.values()].reduce((sum, count) => sum + count, 0);
  const shotCount = Math.max(packet.row[id] ?? 0, 0);
  return {
    id,
    sequence,
    hits,
    sighting: { x, y, facing, missile: missile.x > 0 ? missile : undefined },
    score: packet.baseScore + hitCount * POINTS.hit + shotCount * POINTS.shot,
    isLeaving: packet.type === 'exit',
  };
}

export const hitMatrix: Dialect<HitMatrixPacket> = {
  title: 'Hit matrix',
  patienceMs: 10_000,
  sequenceBits: 32,
  read(datagram) {
    const packet = codec.read(datagram);
    if (!packet) return undefined;
    const checksum = checksumOf(datagram.subarray(0, CHECKED_LENGTH[packet.type]));
    // One's complement has two zeros, and either may be sent.
    return (checksum - datagram.readUInt16BE(CHECKSUM_AT)) % 0xffff === 0 ? packet : undefined;
  },
  write(packet) {
    const bytes = codec.write(packet);
    bytes.writeUInt16BE(checksumOf(bytes), CHECKSUM_AT);
    return bytes;
  },
  report(packet) {
    const { id, sequence } = packet;
    if (packet.type === 'nameRequest') return { id, sequence, name: packet.name, asks: packet.target };
    return packet.type === 'nameReply' ? { id, sequence, name: packet.name } : reportState(packet);
  },
};
