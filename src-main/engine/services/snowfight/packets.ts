// A datagram after the handshake: flags, chunk and sequence number, then one chunk of a message.

const HEADER_BYTES = 4;
export const CHUNK_BYTES = 504;
export const FLAG = { reliable: 0x01, ack: 0x02, final: 0x04, end: 0x08 } as const;

export interface Packet {
  readonly flags: number;
  readonly chunk: number;
  readonly sequence: number;
  readonly body: Buffer;
}

const NO_BODY = Buffer.alloc(0);

export const END = writePacket({ flags: FLAG.end | FLAG.final, chunk: 0, sequence: 0, body: NO_BODY });

export function readPacket(datagram: Buffer): Packet | undefined {
  if (datagram.length < HEADER_BYTES) return undefined;
  return {
    flags: datagram.readUInt8(0),
    chunk: datagram.readUInt8(1),
    sequence: datagram.readUInt16BE(2),
    body: datagram.subarray(HEADER_BYTES),
  };
}

export function writePacket({ flags, chunk, sequence, body }: Packet): Buffer {
  const datagram = Buffer.allocUnsafe(HEADER_BYTES + body.length);
  datagram.writeUInt8(flags, 0);
  datagram.writeUInt8(chunk, 1);
  datagram.writeUInt16BE(sequence, 2);
  datagram.set(body, HEADER_BYTES);
  return datagram;
}

export function acknowledgementOf({ chunk, sequence }: Packet): Buffer {
  return writePacket({ flags: FLAG.ack | FLAG.final, chunk, sequence, body: NO_BODY });
}

export function* packetsOf(payload: Buffer, sequence: number, flags: number): Generator<Packet> {
  for (let chunk = 0, start = 0; start < payload.length; chunk++, start += CHUNK_BYTES) {
    const end = start + CHUNK_BYTES;
    const body = payload.subarray(start, end);
    yield { flags: end < payload.length ? flags : flags | FLAG.final, chunk, sequence, body };
  }
}
