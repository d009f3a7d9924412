import type { Measure } from './packet-splitter.ts';

/** Welcome, text, made, joined, left, role and value, by the low half of their first byte. */
const FIXED_BYTES = [73, 9, 6, 5, 5, 2, 9];
const TEXT = 1;

/** For what a relay sends in version 1.0 or the reference dialect. */
export const measureUrp: Measure = (bytes, at) => {
  const type = bytes.readUInt8(at) & 0x0f;
  const fixed = FIXED_BYTES[type];
  if (fixed === undefined) throw new Error(`The relay sent a packet that URP does not have: ${bytes[at]}.`);
  if (type !== TEXT) return fixed;
  return at + fixed > bytes.length ? Infinity : fixed + bytes.readUInt32LE(at + 5);
};

export const measureClassic: Measure = (bytes, at) =>
  at + 3 > bytes.length ? Infinity : 3 + bytes.readUInt16LE(at + 1);
