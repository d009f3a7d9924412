// A packet is its length in four bytes, a type and its data, all little-endian. The protocol is meant to be
// extended, so what is unknown is passed over, as are bytes at a packet's end.
import type { Action, Reply, Request, Roll, Tile } from './packets.ts';

const TYPE = {
  lobby: 1,
  create: 15,
  waiting: 21,
  start: 32,
  turn: 42,
  action: 42,
  roll: 128,
  begin: 128,
} as const;
const TILE_CODE: Record<Tile, number> = { free: 0, block: 1, pillar: 2 };
const ACTION_CODE: Record<Action, number> = {
  error: 0,
  eliminated: 1,
  idle: 16,
  right: 17,
  up: 18,
  left: 19,
  down: 20,
  bomb: 32,
};
const ACTIONS = Object.keys(ACTION_CODE) as Action[];

export const LENGTH_BYTES = 4;
const DATA_AT = LENGTH_BYTES + 1;

const u16 = (value: number): number[] => [value & 0xff, (value >>> 8) & 0xff];
const u32 = (...values: number[]): number[] =>
  values.flatMap((value) => [...u16(value), ...u16(value >>> 16)]);
const u32At = (bytes: Uint8Array, at: number): number =>
  bytes.subarray(at, at + 4).reduceRight((sum, byte) => sum * 256 + byte, 0);
const actionOf = (code: number | undefined): Action | undefined =>
  ACTIONS.find((action) => ACTION_CODE[action] === code);

function packet(type: keyof typeof TYPE, data: readonly number[]): Uint8Array {
  return Uint8Array.from([...u32(data.length + 1), TYPE[type], ...data]);
}

/** Of the packet that these bytes begin with, which are at least `LENGTH_BYTES`. */
export function packetLength(bytes: Uint8Array): number {
  return LENGTH_BYTES + u32At(bytes, 0);
}

export function writeRequest(request: Request): Uint8Array {
  if (request.type === 'action') return packet('action', [...u32(request.turn), ACTION_CODE[request.action]]);
  return packet(request.type, request.type === 'begin' ? [Number(request.withBots)] : []);
}

export function readRequest(frame: Uint8Array): Request | undefined {
  const type = frame[LENGTH_BYTES];
  if (type === TYPE.create) return { type: 'create' };
  if (type === TYPE.begin) return { type: 'begin', withBots: frame[DATA_AT] === 1 };
  const action = type === TYPE.action ? actionOf(frame[DATA_AT + 4]) : undefined;
  return action && { type: 'action', turn: u32At(frame, DATA_AT), action };
}

export function writeReply(reply: Reply): Uint8Array {
  return packet(reply.type, dataOf(reply));
}

function dataOf(reply: Reply): number[] {
  switch (reply.type) {
    case 'lobby': {
      const address = reply.address.split('.').map(Number);
      const listings = reply.parties.flatMap(({ id, port, players, capacity }) => [
        ...u32(id),
        ...address,
        ...u16(port),
        ...u32(players, capacity),
      ]);
      return [...u32(reply.parties.length), ...listings];
    }
    case 'waiting':
      return u32(reply.players, reply.capacity);
    case 'start': {
      const { width, height, tiles, starts } = reply.layout;
      return [
        ...u32(reply.player, starts.length, reply.turnMs, width, height),
        ...tiles.map((tile) => TILE_CODE[tile]),
        ...starts.flatMap(({ x, y }) => u32(x, y)),
      ];
    }
    case 'turn':
      return [
        ...u32(reply.turn, reply.actions.length),
        ...reply.actions.map((action) => ACTION_CODE[action]),
      ];
    case 'roll':
      return [...new TextEncoder().encode(JSON.stringify(reply.roll))];
  }
}

/** A page needs only these two, since a roll holds all that the headcount and the start say. */
export function readReply(frame: Uint8Array): Extract<Reply, { type: 'turn' | 'roll' }> | undefined {
  const type = frame[LENGTH_BYTES];
  if (type === TYPE.turn) {
    const codes = frame.subarray(DATA_AT + 8).subarray(0, u32At(frame, DATA_AT + 4));
    return {
      type: 'turn',
      turn: u32At(frame, DATA_AT),
      actions: Array.from(codes, (code) => actionOf(code) ?? 'idle'),
    };
  }
  if (type !== TYPE.roll) return undefined;
  try {
    return { type: 'roll', roll: JSON.parse(new TextDecoder().decode(frame.subarray(DATA_AT))) as Roll };
  } catch {
    return undefined;
  }
}
