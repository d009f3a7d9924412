import { GROUP_KEY } from '#shared/urp/protocol.ts';
import type { Dialect } from './dialect.ts';
import { fixedLayoutDialect } from './fixed-layout.ts';

/** What the protocol author's own server and client speak. */
export const reference: Dialect = fixedLayoutDialect({
  name: 'reference',
  userPackets: { make: 0, join: 1, quit: 2, broadcast: 3, send: 4, get: 5, set: 6, kick: 7 },
  relayPackets: { welcome: 0x10, text: 0x11, made: 0x12, joined: 0x13, left: 0x14, role: 0x15, value: 0x16 },
  roles: { connected: 1, member: 2, host: 4 },
  outcomes: {
    made: 0x00,
    'too-many-groups': 0x05,
    joined: 0x10,
    failed: 0x11,
    'wrong-password': 0x12,
    full: 0x13,
    locked: 0x14,
  },
  keys: { ...GROUP_KEY, maxPayload: 4 },
  hasNotifyByte: false,
  answersMistakes: true,
  unknownPacket: 'ignored',
});
