import { DIRECTIONS } from '#shared/games/mazewar/maze.ts';
import type { Dialect } from './dialect.ts';
import {
  after,
  cell,
  codecOf,
  i16,
  i8,
  oneOf,
  padded,
  record,
  text,
  u16,
  u32,
  u8,
  type PacketFor,
} from './layout.ts';

const VERSION = 0;

const codec = codecOf(
  { code: padded(u8, 1), id: after(u16, VERSION, u32), sequence: u32 },
  {
    heartbeat: [
      0,
      { ...cell(i8), missile: record({ x: i8, y: i8, id: u8 }), facing: oneOf(DIRECTIONS, u8), score: i16 },
    ],
    nameRequest: [1, { target: u32 }],
    nameResponse: [2, { name: text(20) }],
    killed: [3, { shooter: u32, missile: u8 }],
    killConfirmed: [4, { victim: u32, missile: u8 }],
    leave: [5, {}],
  },
);

export type OpCodePacket = PacketFor<typeof codec>;

export const opCode: Dialect<OpCodePacket> = {
  ...codec,
  title: 'Op-code',
  patienceMs: 5000,
  sequenceBits: 32,
  report(packet) {
    const { id, sequence } = packet;
    switch (packet.type) {
      case 'heartbeat': {
        const { x, y, facing, score } = packet;
        const missile = packet.missile.x < 0 || packet.missile.y < 0 ? undefined : packet.missile;
        return { id, sequence, score, sighting: { x, y, facing, missile } };
      }
      case 'nameRequest':
        return { id, sequence, asks: packet.target };
      case 'nameResponse':
        return { id, sequence, name: packet.name };
      case 'killed':
        return { id, sequence };
      case 'killConfirmed':
      case 'leave':
        return { id, sequence, isForAcquaintances: true, isLeaving: packet.type === 'leave' };
    }
  },
};
