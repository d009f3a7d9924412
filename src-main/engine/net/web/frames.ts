// Binary WebSocket frames as a server sends them (RFC 6455, 5.2). `ws` would frame a broadcast anew for each
// recipient, and write its head and body apart.
import { SMALL_PIECE_BYTES } from '../stream/byte-list.ts';

const WHOLE_AND_BINARY = 0x82;
const LONGEST_IN_ONE_BYTE = 125;
const [TWO_BYTES_FOLLOW, EIGHT_BYTES_FOLLOW] = [126, 127];

/** A broadcast reaches its recipients one after another, so remembering one frame is enough. */
let latest: { readonly payload: Buffer; readonly frame: readonly Buffer[] } | undefined;

/** One frame that holds all the pieces. Short ones are copied into a single buffer, and long ones are not. */
export function frameOf(pieces: readonly Buffer[], length: number): readonly Buffer[] {
  if (length >= pieces.length * SMALL_PIECE_BYTES) return [headFor(length, 0), ...pieces];
  const payload = pieces.length === 1 ? pieces[0] : undefined;
  if (payload && payload === latest?.payload) return latest.frame;
  const bytes = headFor(length, length);
  let at = bytes.length - length;
  for (const piece of pieces) {
    bytes.set(piece, at);
    at += piece.length;
  }
  const frame = [bytes];
  if (payload) latest = { payload, frame };
  return frame;
}

function headFor(length: number, roomAfter: number): Buffer {
  const lengthBytes = length <= LONGEST_IN_ONE_BYTE ? 0 : length <= 0xffff ? 2 : 8;
  const head = Buffer.allocUnsafe(2 + lengthBytes + roomAfter);
  head[0] = WHOLE_AND_BINARY;
  head[1] = lengthBytes === 0 ? length : lengthBytes === 2 ? TWO_BYTES_FOLLOW : EIGHT_BYTES_FOLLOW;
  if (lengthBytes === 2) head.writeUInt16BE(length, 2);
  if (lengthBytes === 8) head.writeBigUInt64BE(BigInt(length), 2);
  return head;
}
