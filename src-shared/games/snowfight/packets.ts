// A datagram after the handshake: flags, chunk and sequence number, then one chunk of a message.

const HEADER_BYTES = 4;
export const CHUNK_BYTES = 504;
export const FLAG = { reliable: 0x01, ack: 0x02, final: 0x04, end: 0x08 } as const;

export interface Packet {
  readonly flags: number;
  readonly chunk: number;
  readonly sequence: number;
  readonly body: Uint8Array;
}

const NO_BODY = new Uint8Array();

export const END = writePacket({ flags: FLAG.end | FLAG.final, chunk: 0, sequence: 0, body: NO_BODY });

export function readPacket(datagram: Uint8Array): Packet | undefined {
  if (datagram.length < HEADER_BYTES) return undefined;
  const [flags = 0, chunk = 0, high = 0, low = 0] = datagram;
  return { flags, chunk, sequence: high * 256 + low, body: datagram.subarray(HEADER_BYTES) };
}

export function writePacket({ flags, chunk, sequence, body }: Packet): Uint8Array {
  const datagram = new Uint8Array(HEADER_BYTES + body.length);
  datagram.set([flags, chunk, sequence >> 8, sequence]);
  datagram.set(body, HEADER_BYTES);
  return datagram;
}

export function acknowledgementOf({ chunk, sequence }: Packet): Uint8Array {
  return writePacket({ flags: FLAG.ack | FLAG.final, chunk, sequence, body: NO_BODY });
}

export function* packetsOf(payload: Uint8Array, sequence: number, flags: number): Generator<Packet> {
  for (let chunk = 0, start = 0; start < payload.length; chunk++, start += CHUNK_BYTES) {
    const end = start + CHUNK_BYTES;
    const body = payload.subarray(start, end);
    yield { flags: end < payload.length ? flags : flags | FLAG.final, chunk, sequence, body };
  }
}

/** What a client answers the host's pepper with, to prove that it hears it. */
export function seasoningOf(salt: Uint8Array, pepper: Uint8Array): Uint8Array {
  return Uint8Array.from(salt, (byte, index) => byte ^ (pepper[index] ?? 0));
}
