import { DIRECTIONS } from '#shared/games/mazewar/maze.ts';
import type { Dialect } from './dialect.ts';
import { after, cell, codecOf, mapped, oneOf, text, u16, u32, u8, type PacketFor } from './layout.ts';

const MAGIC = 0xcafe;
const ZERO_SCORE = 0x8000;

const score = mapped(
  u16,
  (raw) => raw - ZERO_SCORE,
  (points) => Math.max(points + ZERO_SCORE, 0),
);
const pose = { ...cell(u16), facing: oneOf(DIRECTIONS, u16) };
const sync = { name: text(16), ...pose, score };

const codec = codecOf(
  // The document has the sequence number before the id; the real client does not.
  { code: after(u16, MAGIC, u8), flags: u8, id: u32, sequence: u32, acknowledged: u32 },
  {
    ack: [0x00, { to: u32 }],
    syncRequest: [0x01, sync],
    syncAck: [0x02, sync],
    leave: [0x10, {}],
    move: [0x20, pose],
    killRequest: [0x30, { victim: u32, ...cell(u16) }],
    killAccepted: [0x31, { shooter: u32, ...cell(u16) }],
    killDenied: [0x32, { shooter: u32, ...cell(u16) }],
    keepAlive: [0x40, { score }],
  },
);

export type CafePacket = PacketFor<typeof codec>;

export const cafe: Dialect<CafePacket> = {
  ...codec,
  title: 'Cafe',
  patienceMs: 15_000,
  sequenceBits: 32,
  report(packet) {
    const { id, sequence } = packet;
    switch (packet.type) {
      case 'syncRequest':
        return { id, sequence, name: packet.name, sighting: packet, score: packet.score, asks: 'everyone' };
      case 'syncAck':
        return { id, sequence, name: packet.name, sighting: packet, score: packet.score };
      case 'move':
        return { id, sequence, sighting: packet };
      case 'keepAlive':
        return { id, sequence, score: packet.score };
      case 'leave':
        return { id, sequence, isLeaving: true };
      default:
        return { id };
    }
  },
};
