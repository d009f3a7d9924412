import { FULL_LEAN, OPCODE } from '#shared/games/rtype/rtgp.ts';
import { readPacket, type ByteReader } from '#engine/kit/byte-reader.ts';
import { FIRE_KEY, keysOf, type Keys } from '../held-keys.ts';
import type { Incoming } from './header.ts';

export const CODE_LENGTH = 6;
/** The real client's force pod, and its three levels of charge. */
const SPECIAL_KEYS = 0xe0;

export type Request =
  | { type: 'connect' | 'disconnect' | 'list-users' | 'list-lobbies' | 'ping' | 'board' | 'hurry' }
  | { type: 'endless'; isEndless: boolean }
  | { type: 'join'; code: string }
  | { type: 'ready'; isReady: boolean }
  | { type: 'bandwidth'; isLow: boolean }
  | { type: 'input'; keys: Keys }
  | { type: 'chat'; text: string }
  /** The document puts the command first, and the real client its parameter. */
  | { type: 'admin'; bytes: readonly [number, number] };

const READERS: Partial<Record<number, (reader: ByteReader) => Request>> = {
  [OPCODE.connect]: () => ({ type: 'connect' }),
  [OPCODE.disconnect]: () => ({ type: 'disconnect' }),
  0x04: () => ({ type: 'list-users' }),
  [OPCODE.ready]: (reader) => ({ type: 'ready', isReady: reader.u8() !== 0 }),
  0x0b: () => ({ type: 'list-lobbies' }),
  0x0d: (reader) => ({ type: 'join', code: reader.text(CODE_LENGTH) }),
  0x16: (reader) => ({ type: 'bandwidth', isLow: reader.u8() !== 0 }),
  // The real client's mask has a second byte, with nothing in it that this game uses.
  0x20: (reader) => ({ type: 'input', keys: keysOf(reader.u8(), SPECIAL_KEYS) }),
  // The user id in front is not believed: the real client leaves it 0.
  0x30: (reader) => ({ type: 'chat', text: reader.skip(4).text() }),
  0xd0: (reader) => ({ type: 'admin', bytes: [reader.u8(), reader.u8()] }),
  [OPCODE.board]: () => ({ type: 'board' }),
  [OPCODE.steer]: (reader) => {
    const lean = { x: reader.i8() / FULL_LEAN, y: reader.i8() / FULL_LEAN };
    return { type: 'input', keys: { ...keysOf(FIRE_KEY, 0), special: reader.u8() !== 0, lean } };
  },
  [OPCODE.hurry]: () => ({ type: 'hurry' }),
  [OPCODE.endless]: (reader) => ({ type: 'endless', isEndless: reader.u8() !== 0 }),
  [OPCODE.ping]: () => ({ type: 'ping' }),
};

/** Undefined for a packet that is too short or asks nothing, such as a bare acknowledgement. */
export function requestIn({ opcode, payload }: Incoming): Request | undefined {
  const read = READERS[opcode];
  return read && readPacket(payload, read);
}
