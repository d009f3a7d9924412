// WebSocket frames as a client sends them, for what a library would refuse to do.

const FINAL = 0x80;
const MASKED = 0x80;
const OPCODE = { binary: 0x2, ping: 0x9 };
const LONGEST_SHORT_FRAME = 125;
const LONG_LENGTH_FOLLOWS = 127;
/** It leaves the payload as it is, so that many senders can share one. */
const ZERO_MASK = [0, 0, 0, 0];

/** For a payload of at most 125 bytes, or at least 64 KiB. */
export function frameHead(opcode: keyof typeof OPCODE, length: number): Buffer {
  const first = FINAL | OPCODE[opcode];
  if (length <= LONGEST_SHORT_FRAME) return Buffer.of(first, MASKED | length, ...ZERO_MASK);
  const longLength = Buffer.alloc(8);
  longLength.writeBigUInt64BE(BigInt(length));
  return Buffer.of(first, MASKED | LONG_LENGTH_FOLLOWS, ...longLength, ...ZERO_MASK);
}

export function framed(opcode: keyof typeof OPCODE, payload: Buffer): Buffer {
  return Buffer.concat([frameHead(opcode, payload.length), payload]);
}
