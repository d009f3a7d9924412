// The layout is the real client's, which follows a later revision than the document.
import { DIRECTIONS } from '#shared/games/mazewar/maze.ts';
import type { Dialect } from './dialect.ts';
import { cell, codecOf, i16, i32, mapped, oneOf, padded, text, u16, type PacketFor } from './layout.ts';

const codec = codecOf(
  { code: u16, id: u16, sequence: padded(u16, 2), name: text(20) },
  {
    state: [
      0,
      { ...cell(i16), facing: oneOf(DIRECTIONS, i16), isCloaked: mapped(i16, Boolean, Number), score: i32 },
    ],
    hit: [1, { victim: u16 }],
    hitAck: [2, { shooter: padded(u16, 2), points: i32 }],
    leave: [3, {}],
  },
);

export type CloakingPacket = PacketFor<typeof codec>;

export const cloaking: Dialect<CloakingPacket> = {
  ...codec,
  title: 'Cloaking',
  patienceMs: 10_000,
  sequenceBits: 16,
  report(packet) {
    const { id, name } = packet;
    // Each type of packet has a count of its own.
    if (packet.type !== 'state') return { id, name, isLeaving: packet.type === 'leave' };
    const { sequence, score, x, y, facing, isCloaked } = packet;
    return { id, sequence, name, score, sighting: { x, y, facing: isCloaked ? undefined : facing } };
  },
};
