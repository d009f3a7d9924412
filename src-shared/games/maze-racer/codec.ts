import type { Aside, Fault, Reply, Request } from './packets.ts';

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
  // The rest are our own, for the party page.
  'join-as-guest': 128,
  'race-bot': 129,
  waiting: 130,
  rival: 131,
} as const;

type Type = keyof typeof OPCODE;

const TYPES = new Map<number | undefined, Type>(
  Object.entries(OPCODE).map(([type, code]) => [code, type as Type]),
);
/** In the order of their codes. */
const FAULTS: readonly Fault[] = ['unknown', 'illegal-opcode', 'version-mismatch', 'full-queue'];
const ILLEGAL: Request = { type: 'illegal' };

export const HEADER_BYTES = 5;

/** Undefined until the header is whole. */
export function packetLength(bytes: Uint8Array): number | undefined {
  if (bytes.length < HEADER_BYTES) return undefined;
  return HEADER_BYTES + new DataView(bytes.buffer, bytes.byteOffset).getUint32(1);
}

/** In one piece, because the real client drops a packet of which it has only half. */
export function encode(packet: Reply | (Request & { type: Type })): Uint8Array {
  const payload = payloadOf(packet);
  const bytes = new Uint8Array(HEADER_BYTES + payload.length);
  bytes[0] = OPCODE[packet.type];
  new DataView(bytes.buffer).setUint32(1, payload.length);
  bytes.set(payload, HEADER_BYTES);
  return bytes;
}

export function decodeRequest(packet: Uint8Array): Request {
  const type = TYPES.get(packet[0]);
  const [first, second] = packet.subarray(HEADER_BYTES);
  switch (type) {
    case 'hello':
      return first === undefined ? ILLEGAL : { type, version: first };
    case 'move':
      return first === undefined || second === undefined
        ? ILLEGAL
        : { type, to: { row: first, column: second } };
    case 'join':
    case 'join-as-guest':
    case 'race-bot':
    case 'ready':
    case 'leave':
    case 'error':
      return { type };
    default:
      return ILLEGAL;
  }
}

export function decodeReply(packet: Uint8Array): Reply | undefined {
  const type = TYPES.get(packet[0]);
  const payload = packet.subarray(HEADER_BYTES);
  const [first = 0, second = 0] = payload;
  switch (type) {
    case 'maze':
      return { type, maze: { rows: first, columns: second, openings: payload.subarray(2) } };
    case 'bad-move':
    case 'opponent-move':
      return { type, cell: { row: first, column: second } };
    case 'result':
      return { type, hasWon: first === 1 };
    case 'error':
      return { type, fault: FAULTS[first] ?? 'unknown' };
    case 'waiting':
    case 'rival':
      return JSON.parse(new TextDecoder().decode(payload)) as Aside;
    case 'hello-ack':
    case 'start':
    case 'timeout':
      return { type };
    default:
      return undefined;
  }
}

function payloadOf(packet: Reply | Request): ArrayLike<number> {
  switch (packet.type) {
    case 'hello':
      return [packet.version];
    case 'move':
      return [packet.to.row, packet.to.column];
    case 'maze':
      return [packet.maze.rows, packet.maze.columns, ...Array.from(packet.maze.openings)];
    case 'bad-move':
    case 'opponent-move':
      return [packet.cell.row, packet.cell.column];
    case 'result':
      return [Number(packet.hasWon)];
    case 'error':
      return ['fault' in packet ? FAULTS.indexOf(packet.fault) : 0];
    case 'waiting':
    case 'rival':
      return new TextEncoder().encode(JSON.stringify(packet));
    default:
      return [];
  }
}
