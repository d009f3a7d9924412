import { readPacket, type ByteReader } from '#engine/kit/byte-reader.ts';
import { ByteWriter } from '#engine/kit/byte-writer.ts';

export const MAGIC = 0x93;
/** Names, passwords and lobby codes are all this wide. */
export const WORD_BYTES = 8;
/** The real client leaves its lobby by asking to join a code with this in it. */
export const LEAVE_WORD = 'LEAVE';
const SERVER_ID = 0;

const ACTIONS = ['up', 'down', 'left', 'right', 'shoot', 'stop', 'force'] as const;
const RULES = ['mode', 'difficulty', 'crossfire'] as const;

export type Action = (typeof ACTIONS)[number];
export type Rule = (typeof RULES)[number];

export type Request =
  | { type: 'keep-alive' | 'connect' | 'disconnect' | 'ready' | 'who-am-i' }
  | { type: 'create' | 'start' | 'leave' | 'leaderboard' | 'profile' }
  | { type: 'act'; action: Action; amount: number }
  | { type: 'join'; code: string }
  | { type: 'register' | 'log-in'; name: string; password: Buffer }
  | { type: 'cycle-rule'; rule: Rule }
  | { type: 'chat'; text: string };

function credentials(reader: ByteReader): { name: string; password: Buffer } {
  return { name: reader.text(WORD_BYTES), password: reader.bytes(WORD_BYTES) };
}

const READERS: Partial<Record<number, (reader: ByteReader) => Request | undefined>> = {
  0x00: () => ({ type: 'keep-alive' }),
  0x01: () => ({ type: 'connect' }),
  0x03: () => ({ type: 'disconnect' }),
  0x04: (reader) => {
    const [action, amount] = [ACTIONS[reader.u8()], reader.f64()];
    return action ? { type: 'act', action, amount } : { type: 'keep-alive' };
  },
  0x07: () => ({ type: 'ready' }),
  0x0a: () => ({ type: 'who-am-i' }),
  0x0c: () => ({ type: 'create' }),
  0x0e: (reader) => ({ type: 'join', code: reader.text() }),
  0x0f: () => ({ type: 'start' }),
  0x13: (reader) => ({ type: 'register', ...credentials(reader) }),
  0x15: (reader) => ({ type: 'log-in', ...credentials(reader) }),
  0x19: () => ({ type: 'leaderboard' }),
  0x1c: () => ({ type: 'profile' }),
  0x1f: (reader) => {
    const rule = RULES[reader.u8()];
    return rule && { type: 'cycle-rule', rule };
  },
  0x20: (reader) => ({ type: 'chat', text: reader.text() }),
  0x23: () => ({ type: 'leave' }),
};

export function requestIn(datagram: Buffer): (Request & { clientId: number }) | undefined {
  return readPacket(datagram, (reader) => {
    const [magic, clientId, type, length] = [reader.u8(), reader.u8(), reader.skip(4).u8(), reader.u32()];
    const request = magic === MAGIC && length === reader.remaining ? READERS[type]?.(reader) : undefined;
    return request && { ...request, clientId };
  });
}

export interface Outgoing {
  readonly type: number;
  readonly payload: Buffer;
}

export function wrap({ type, payload }: Outgoing, sequence: number): Buffer {
  return new ByteWriter()
    .u8(MAGIC)
    .u8(SERVER_ID)
    .u32(sequence)
    .u8(type)
    .u32(payload.length)
    .bytes(payload)
    .finish();
}
