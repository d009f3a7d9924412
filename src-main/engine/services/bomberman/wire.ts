import { LENGTH_BYTES, packetLength, writeReply } from '#shared/games/bomberman/codec.ts';
import type { Reply } from '#shared/games/bomberman/packets.ts';
import type { Framing } from '#engine/kit/frame-reader.ts';

export const FRAMING: Framing = {
  headerBytes: LENGTH_BYTES,
  frameBytes: packetLength,
  longestFrame: 64 * 1024,
};

export function encode(reply: Reply): Buffer {
  return Buffer.from(writeReply(reply));
}
