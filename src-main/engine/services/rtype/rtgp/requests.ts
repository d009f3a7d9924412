import { readPacket, type ByteReader } from '#engine/kit/byte-reader.ts';
import { keysOf, type Keys } from '../held-keys.ts';
import type { Incoming } from './header.ts';

export const CODE_LENGTH = 6;
/** The real client's force pod, and its three levels of charge. */
const SPECIAL_KEYS = 0xe0;

export type Request =
  | { type: 'connect' | 'disconnect' | 'list-users' | 'list-lobbies' | 'ping' }
  | { type: 'join'; code: string }
  | { type: 'ready'; isReady: boolean }
  | { type: 'bandwidth'; isLow: boolean }
  | { type: 'input'; keys: Keys }
  | { type: 'chat'; text: string }
  /** The document puts the command first, and the real client its parameter. */
  | { type: 'admin'; bytes: readonly [number, number] };

const READERS: Partial<Record<number, (reader: ByteReader) => Request>> = {
  0x01: () => ({ type: 'connect' }),
  0x03: () => ({ type: 'disconnect' }),
  0x04: () => ({ type: 'list-users' }),
  0x08: (reader) => ({ type: 'ready', isReady: reader.u8() !== 0 }),
  0x0b: () => ({ type: 'list-lobbies' }),
  0x0d: (reader) => ({ type: 'join', code: reader.text(CODE_LENGTH) }),
  0x16: (reader) => ({ type: 'bandwidth', isLow: reader.u8() !== 0 }),
  // The real client's mask has a second byte, with nothing in it that this game uses.
  0x20: (reader) => ({ type: 'input', keys: keysOf(reader.u8(), SPECIAL_KEYS) }),
  // The user id in front is not believed: the real client leaves it 0.
  0x30: (reader) => ({ type: 'chat', text: reader.skip(4).text() }),
  0xd0: (reader) => ({ type: 'admin', bytes: [reader.u8(), reader.u8()] }),
  0xf0: () => ({ type: 'ping' }),
};

/** Undefined for a packet that is too short or asks nothing, such as a bare acknowledgement. */
export function requestIn({ opcode, payload }: Incoming): Request | undefined {
  const read = READERS[opcode];
  return read && readPacket(payload, read);
}
