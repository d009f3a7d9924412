import { GROUP_KEY, OUTCOME, RELAY_PACKET, ROLE, USER_PACKET } from '#shared/urp/protocol.ts';
import type { Dialect } from './dialect.ts';
import { fixedLayoutDialect } from './fixed-layout.ts';

/** URP 1.0, as specified. */
export const standard: Dialect = fixedLayoutDialect({
  name: '1.0',
  userPackets: USER_PACKET,
  relayPackets: RELAY_PACKET,
  roles: ROLE,
  outcomes: OUTCOME,
  keys: GROUP_KEY,
  hasNotifyByte: true,
  answersMistakes: false,
  unknownPacket: 'garbled',
});
