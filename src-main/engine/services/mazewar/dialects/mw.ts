import { DIRECTIONS } from '#shared/games/mazewar/maze.ts';
import type { Dialect } from './dialect.ts';
import {
  after,
  cell,
  codecOf,
  i32,
  mapped,
  oneOf,
  padded,
  text,
  u16,
  u32,
  u8,
  type Layout,
  type PacketFor,
} from './layout.ts';

const MAGIC = 0x4d57;
const VERSION = 1;
const PACKET_BYTES = 36;
/** The real client's yes. It takes any bit that is set for one. */
const YES = 0xc000;

const versionAndCode: Layout<number> = {
  read: (reader) => padded(u8, 1).read(reader.skip(2)),
  write: (writer, code) => writer.u8(VERSION).u8(0).u8(code).u8(0),
};

const facing = oneOf(
  DIRECTIONS,
  mapped(u8, (byte) => byte & 0b11, Number),
);
const isRejected = mapped(u8, (byte) => (byte & 1) === 1, Number);
const isAccepted = mapped(u16, Boolean, (yes) => (yes ? YES : 0));

const codec = codecOf(
  { code: after(u16, MAGIC, versionAndCode), id: u16, sequence: u32 },
  {
    state: [0x01, { ...cell(u8), facing: padded(facing, 1), score: i32, tagKey: u32 }],
    nameRequest: [0x10, { target: u16, isRejected }],
    name: [0x11, { name: text(24) }],
    tagged: [0x20, { victim: padded(u16, 2), tagKey: u32 }],
    taggedAck: [0x21, { shooter: u16, isAccepted, tagKey: u32 }],
    leave: [0x30, {}],
  },
);

export type MwPacket = PacketFor<typeof codec>;

export const mw: Dialect<MwPacket> = {
  ...codec,
  title: 'MW',
  patienceMs: 10_000,
  sequenceBits: 32,
  write: (packet) => Buffer.concat([codec.write(packet)], PACKET_BYTES),
  report(packet) {
    const { id, sequence } = packet;
    switch (packet.type) {
      case 'state':
        return { id, sequence, sighting: packet, score: packet.score, tagKey: packet.tagKey };
      case 'nameRequest':
        return { id, sequence, asks: packet.target };
      case 'name':
        return { id, sequence, name: packet.name };
      default:
        return { id, sequence, isLeaving: packet.type === 'leave' };
    }
  },
};
