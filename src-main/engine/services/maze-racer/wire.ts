import { decodeRequest, encode, HEADER_BYTES, packetLength } from '#shared/games/maze-racer/codec.ts';
import type { Reply, Request } from '#shared/games/maze-racer/packets.ts';
import type { Framing } from '#engine/kit/frame-reader.ts';

export const FRAMING: Framing = {
  headerBytes: HEADER_BYTES,
  frameBytes: (header) => packetLength(header) ?? 0,
  // No request is longer than a move, but a later version's hello should still be told of the mismatch.
  longestFrame: 256,
};

export function decode(frame: Buffer | 'garbled'): Request {
  return frame === 'garbled' ? { type: 'illegal' } : decodeRequest(frame);
}

export function bytesOf(reply: Reply): Buffer {
  return Buffer.from(encode(reply));
}
