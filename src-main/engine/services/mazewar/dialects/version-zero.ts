import { DIRECTIONS } from '#shared/games/mazewar/maze.ts';
import type { Dialect } from './dialect.ts';
import {
  cell,
  codecOf,
  i32,
  mapped,
  oneOf,
  padded,
  record,
  text,
  u16,
  u24,
  u32,
  u8,
  type PacketFor,
} from './layout.ts';

const SHORTEST = 28;
const LONGEST = 36;

const pose = { facing: oneOf(DIRECTIONS, u16), ...cell(u8) };
const rat = { name: text(12), ...pose, score: i32 };
const armed = { ...rat, missile: record({ id: u32, ...pose }) };
const quit = { name: padded(text(12), 8) };

/** The first byte, less its unused last bit: version 0, three bits of type, and whether a missile follows. */
const code = mapped(
  u8,
  (byte) => byte >> 1,
  (bits) => bits << 1,
);

const codec = codecOf(
  { code, sequence: u24, id: u32 },
  {
    state: [0b000_0, rat],
    stateWithMissile: [0b000_1, armed],
    fire: [0b001_1, armed],
    tagged: [0b010_1, armed],
    taggedWithoutMissile: [0b010_0, rat],
    taggedAck: [0b011_1, armed],
    taggedAckWithoutMissile: [0b011_0, rat],
    quit: [0b100_0, quit],
    quitWithMissile: [0b100_1, { name: padded(text(12), 16) }],
  },
);

export type VersionZeroPacket = PacketFor<typeof codec>;

export const versionZero: Dialect<VersionZeroPacket> = {
  ...codec,
  title: 'Version 0',
  patienceMs: 3000,
  sequenceBits: 24,
  read: (datagram) =>
    datagram.length < SHORTEST || datagram.length > LONGEST ? undefined : codec.read(datagram),
  report(packet) {
    const { id, sequence, name } = packet;
    if (packet.type === 'quit' || packet.type === 'quitWithMissile') return { id, sequence, isLeaving: true };
    const { x, y, facing, score } = packet;
    // The missile in a tag or its acknowledgement has already struck.
    const missile = packet.type === 'fire' || packet.type === 'stateWithMissile' ? packet.missile : undefined;
    return { id, sequence, name, score, sighting: { x, y, facing, missile } };
  },
};
