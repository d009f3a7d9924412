import { FLAG, HEADER_BYTES, readHeader, writeHeader } from '#shared/games/rtype/rtgp.ts';
import { inflateFrame } from './lz4.ts';

const SERVER_ID = 0xffffffff;
const MOST_PAYLOAD_BYTES = 1384;

export interface Incoming {
  readonly opcode: number;
  readonly userId: number;
  readonly sequence: number;
  /** The one packet of ours that it acknowledges. */
  readonly ack: number | undefined;
  readonly isReliable: boolean;
  /** Inflated, if it came compressed. */
  readonly payload: Buffer;
}

export function unwrap(datagram: Buffer): Incoming | undefined {
  const header = readHeader(datagram);
  const body = datagram.subarray(HEADER_BYTES);
  if (!header || body.length > MOST_PAYLOAD_BYTES) return undefined;
  const { opcode, userId, sequence, ack, flags } = header;
  const payload = flags & FLAG.compressed ? inflateFrame(body, MOST_PAYLOAD_BYTES) : body;
  const isReliable = (flags & FLAG.reliable) !== 0;
  return (
    payload && { opcode, userId, sequence, ack: flags & FLAG.ack ? ack : undefined, isReliable, payload }
  );
}

export interface Outgoing {
  readonly opcode: number;
  readonly payload: Buffer;
}

export interface Envelope {
  readonly sequence: number;
  readonly isReliable?: boolean;
  /** The last packet heard. */
  readonly heard?: number;
  /** The packet to acknowledge. */
  readonly ack?: number | undefined;
}

export function wrap({ opcode, payload }: Outgoing, { sequence, isReliable, heard, ack }: Envelope): Buffer {
  const flags = (isReliable ? FLAG.reliable : 0) | (ack === undefined ? 0 : FLAG.ack);
  const datagram = Buffer.allocUnsafe(HEADER_BYTES + payload.length);
  writeHeader(datagram, { opcode, userId: SERVER_ID, sequence, ack: ack ?? heard ?? 0, flags });
  datagram.set(payload, HEADER_BYTES);
  return datagram;
}
