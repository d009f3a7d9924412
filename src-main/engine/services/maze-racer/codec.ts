import { ByteWriter } from '#engine/kit/byte-writer.ts';
import type { Framing } from '#engine/kit/frame-reader.ts';
import type { Fault, Reply, Request } from './packets.ts';

const OPCODE = {
  error: 1,
  hello: 2,
  join: 3,
  leave: 4,
  move: 5,
  'bad-move': 6,
  result: 7,
  maze: 8,
  start: 9,
  ready: 10,
  timeout: 11,
  'opponent-move': 12,
  'hello-ack': 13,
} as const;

const FAULT_CODE: Record<Fault, number> = {
  unknown: 0,
  'illegal-opcode': 1,
  'version-mismatch': 2,
  'full-queue': 3,
};

const HEADER_BYTES = 5;
const ILLEGAL: Request = { type: 'illegal' };

export const FRAMING: Framing = {
  headerBytes: HEADER_BYTES,
  frameBytes: (header) => HEADER_BYTES + header.readUInt32BE(1),
  // No request is longer than a move, but a later version's hello should still be told of the mismatch.
  longestFrame: 256,
};

export function decode(frame: Buffer | 'garbled'): Request {
  if (frame === 'garbled') return ILLEGAL;
  const [first, second] = frame.subarray(HEADER_BYTES);
  switch (frame[0]) {
    case OPCODE.hello:
      return first === undefined ? ILLEGAL : { type: 'hello', version: first };
    case OPCODE.move:
      if (first === undefined || second === undefined) return ILLEGAL;
      return { type: 'move', to: { row: first, column: second } };
    case OPCODE.join:
      return { type: 'join' };
    case OPCODE.ready:
      return { type: 'ready' };
    case OPCODE.leave:
      return { type: 'leave' };
    case OPCODE.error:
      return { type: 'error' };
    default:
      return ILLEGAL;
  }
}

/** In one piece, because the real client drops a packet of which it has only half. */
export function encode(reply: Reply): Buffer {
  const payload = payloadOf(reply);
  return new ByteWriter().u8(OPCODE[reply.type]).u32(payload.length).bytes(payload).finish();
}

function payloadOf(reply: Reply): Uint8Array {
  switch (reply.type) {
    case 'maze':
      return Buffer.concat([Uint8Array.of(reply.maze.rows, reply.maze.columns), reply.maze.openings]);
    case 'bad-move':
    case 'opponent-move':
      return Uint8Array.of(reply.cell.row, reply.cell.column);
    case 'result':
      return Uint8Array.of(reply.hasWon ? 1 : 0);
    case 'error':
      return Uint8Array.of(FAULT_CODE[reply.fault]);
    default:
      return Uint8Array.of();
  }
}
