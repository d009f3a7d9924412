import { DIRECTIONS, type Direction } from '#shared/games/mazewar/maze.ts';
import type { Dialect } from './dialect.ts';
import {
  after,
  cell,
  codecOf,
  i32,
  mapped,
  padded,
  record,
  text,
  u16,
  u24,
  u32,
  u8,
  type Layout,
  type PacketFor,
} from './layout.ts';

const VERSION = 1;
/** What the real client states as the length of every payload. */
const STATED_LENGTH = 52;

export const NO_MISSILE = { id: 0xffffffff, x: 0xffff, y: 0xffff };

/** A direction is one bit of four, and none is set for a cloaked rat or an absent missile. */
const NIBBLES: readonly (Direction | 'none')[] = ['none', ...DIRECTIONS];
const CODES = [0, 1, 2, 4, 8];

const decode = (nibble: number): Direction | 'none' | undefined => NIBBLES[CODES.indexOf(nibble)];
const encode = (facing: Direction | 'none'): number => CODES[NIBBLES.indexOf(facing)] ?? 0;

const facings = mapped(
  u8,
  (byte) => {
    const rat = decode(byte >> 4);
    return rat && { rat, missile: decode(byte & 0xf) ?? 'none' };
  },
  ({ rat, missile }) => (encode(rat) << 4) | encode(missile),
);

const codeAndLength: Layout<number> = {
  read: (reader) => padded(u8, 2).read(reader),
  write: (writer, code) => writer.u8(code).u16(STATED_LENGTH),
};

const codec = codecOf(
  { code: after(u8, VERSION, codeAndLength), id: u32, sequence: u32 },
  {
    state: [
      1,
      {
        facings,
        collisionToken: u24,
        ...cell(u16),
        missile: record({ id: u32, x: u16, y: u16 }),
        score: i32,
        name: text(32),
      },
    ],
    // The real client fills the last three fields with garbage, so nothing is asked of them.
    tagRequest: [
      2,
      {
        shooter: u32,
        missile: u32,
        x: u16,
        y: u16,
        facing: padded(
          mapped(
            u8,
            (byte) => decode(byte >> 4) ?? 'none',
            (facing) => encode(facing) << 4,
          ),
          3,
        ),
      },
    ],
    tagResponse: [4, { missile: u32, victim: u32 }],
  },
);

export type TagRequestPacket = PacketFor<typeof codec>;

export const tagRequest: Dialect<TagRequestPacket> = {
  ...codec,
  title: 'Tag request',
  patienceMs: 5000,
  sequenceBits: 32,
  report(packet) {
    const { id, sequence } = packet;
    if (packet.type !== 'state') return { id, sequence };
    const { name, score, x, y } = packet;
    const facing = packet.facings.rat === 'none' ? undefined : packet.facings.rat;
    const missile = packet.missile.id === NO_MISSILE.id ? undefined : packet.missile;
    return { id, sequence, name, score, sighting: { x, y, facing, missile } };
  },
};
