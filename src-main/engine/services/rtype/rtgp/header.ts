import { readPacket } from '#engine/kit/byte-reader.ts';
import { ByteWriter } from '#engine/kit/byte-writer.ts';
import { inflateFrame } from './lz4.ts';

export const MAGIC = 0xa1;
const SERVER_ID = 0xffffffff;
const MOST_PAYLOAD_BYTES = 1384;
const FLAG = { reliable: 0x01, ack: 0x02, compressed: 0x04 };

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
  return readPacket(datagram, (reader) => {
    if (reader.u8() !== MAGIC) return undefined;
    const [opcode, size, userId] = [reader.u8(), reader.u16(), reader.u32()];
    const [sequence, ack, flags] = [reader.u16(), reader.u16(), reader.u8()];
    const body = reader.skip(3).bytes();
    if (body.length !== size || size > MOST_PAYLOAD_BYTES) return undefined;
    const payload = flags & FLAG.compressed ? inflateFrame(body, MOST_PAYLOAD_BYTES) : body;
    const isReliable = (flags & FLAG.reliable) !== 0;
    return (
      payload && { opcode, userId, sequence, ack: flags & FLAG.ack ? ack : undefined, isReliable, payload }
    );
  });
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
  const writer = new ByteWriter().u8(MAGIC).u8(opcode).u16(payload.length).u32(SERVER_ID);
  return writer
    .u16(sequence)
    .u16(ack ?? heard ?? 0)
    .u8(flags)
    .zeros(3)
    .bytes(payload)
    .finish();
}
