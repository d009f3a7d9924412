// The packets that a user sends, as bytes.
import { GROUP_KEY, USER_PACKET } from '../protocol.ts';
import { UrpError } from './errors.ts';
import type { Data, Setting } from './types.ts';

type Bytes = Uint8Array<ArrayBuffer>;

const LARGEST_WORD = 0xffffffff;
const encoder = new TextEncoder();

export function request(type: keyof typeof USER_PACKET, ...words: number[]): Bytes {
  return pack([USER_PACKET[type]], words);
}

export function setRequest(setting: Setting, value: number, hearers: number): Bytes {
  return pack([USER_PACKET.set, hearers], [keyOf(setting), value]);
}

export function messageRequest(type: 'send' | 'broadcast', uid: number, data: Data): Bytes {
  const payload = bytesOf(data);
  return pack([USER_PACKET[type]], [uid, payload.length], payload);
}

export function keyOf(setting: Setting): number {
  if (Object.hasOwn(GROUP_KEY, setting)) return GROUP_KEY[setting];
  throw new UrpError('bad-argument', `A setting is one of ${Object.keys(GROUP_KEY).join(', ')}.`);
}

function pack(start: number[], words: number[], payload?: Uint8Array): Bytes {
  const headerLength = start.length + 4 * words.length;
  const bytes = new Uint8Array(headerLength + (payload?.length ?? 0));
  const view = new DataView(bytes.buffer);
  bytes.set(start);
  words.forEach((word, index) => view.setUint32(start.length + 4 * index, checked(word), true));
  if (payload) bytes.set(payload, headerLength);
  return bytes;
}

function checked(word: number): number {
  if (Number.isInteger(word) && word >= 0 && word <= LARGEST_WORD) return word;
  const shown = typeof word === 'number' ? word : `a ${typeof word}`;
  throw new UrpError('bad-argument', `URP takes whole numbers from 0 to ${LARGEST_WORD}, not ${shown}.`);
}

function bytesOf(data: Data): Uint8Array {
  if (typeof data === 'string') return encoder.encode(data);
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  if (data instanceof ArrayBuffer) return new Uint8Array(data);
  throw new UrpError('bad-argument', 'A message is a string or bytes: use JSON.stringify for anything else.');
}
