// What the host and the page both know of RTGP. See docs/games/rtype.md for the packets that a page adds.

export const MAGIC = 0xa1;
export const HEADER_BYTES = 16;
export const FLAG = { reliable: 0x01, ack: 0x02, compressed: 0x04 };
export const OPCODE = {
  connect: 0x01,
  accept: 0x02,
  disconnect: 0x03,
  ready: 0x08,
  board: 0xe0,
  view: 0xe1,
  steer: 0xe2,
  hurry: 0xe3,
  endless: 0xe4,
  ping: 0xf0,
  pong: 0xf1,
  ack: 0xf2,
} as const;
/** A stick that is pushed all the way, in `steer`. */
export const FULL_LEAN = 127;

export interface Header {
  readonly opcode: number;
  readonly userId: number;
  readonly sequence: number;
  readonly ack: number;
  readonly flags: number;
}

/** Undefined unless the datagram is one whole packet. */
export function readHeader(datagram: Uint8Array): Header | undefined {
  if (datagram.length < HEADER_BYTES || datagram[0] !== MAGIC) return undefined;
  const view = new DataView(datagram.buffer, datagram.byteOffset);
  if (view.getUint16(2) !== datagram.length - HEADER_BYTES) return undefined;
  return {
    opcode: view.getUint8(1),
    userId: view.getUint32(4),
    sequence: view.getUint16(8),
    ack: view.getUint16(10),
    flags: view.getUint8(12),
  };
}

/** Fills in the start of a datagram whose payload follows. */
export function writeHeader(datagram: Uint8Array, { opcode, userId, sequence, ack, flags }: Header): void {
  const view = new DataView(datagram.buffer, datagram.byteOffset);
  datagram.fill(0, 0, HEADER_BYTES).set([MAGIC, opcode]);
  view.setUint16(2, datagram.length - HEADER_BYTES);
  view.setUint32(4, userId);
  view.setUint16(8, sequence);
  view.setUint16(10, ack);
  view.setUint8(12, flags);
}
