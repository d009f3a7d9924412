import { ByteWriter } from '#engine/kit/byte-writer.ts';
import type { Framing } from '#engine/kit/frame-reader.ts';
import type { Action, Layout, Reply, Request, Tile } from './packets.ts';

const TYPE = { lobby: 1, create: 15, waiting: 21, start: 32, turn: 42, action: 42 } as const;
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

const LENGTH_BYTES = 4;
const TURN_AT = LENGTH_BYTES + 1;
const ACTION_AT = TURN_AT + 4;

export const FRAMING: Framing = {
  headerBytes: LENGTH_BYTES,
  frameBytes: (header) => LENGTH_BYTES + header.readUInt32LE(),
  longestFrame: 64 * 1024,
};

/** The protocol is meant to be extended, so what is unknown is passed over, as are bytes at a packet's end. */
export function decode(frame: Buffer): Request | undefined {
  const type = frame[LENGTH_BYTES];
  if (type === TYPE.create) return { type: 'create' };
  if (type !== TYPE.action) return undefined;
  const action = ACTIONS.find((candidate) => ACTION_CODE[candidate] === frame[ACTION_AT]);
  return action && { type: 'action', turn: frame.readUInt32LE(TURN_AT), action };
}

export function encode(reply: Reply): Buffer {
  const packet = new ByteWriter('little').zeros(LENGTH_BYTES).u8(TYPE[reply.type]);
  writeData(packet, reply);
  const frame = packet.finish();
  frame.writeUInt32LE(frame.length - LENGTH_BYTES);
  return frame;
}

function writeData(packet: ByteWriter, reply: Reply): void {
  switch (reply.type) {
    case 'lobby': {
      const address = Uint8Array.from(reply.address.split('.'), Number);
      packet.u32(reply.parties.length);
      for (const { id, port, players, capacity } of reply.parties)
        packet.u32(id).bytes(address).u16(port).u32(players).u32(capacity);
      return;
    }
    case 'waiting':
      packet.u32(reply.players).u32(reply.capacity);
      return;
    case 'start':
      packet.u32(reply.player).u32(reply.layout.starts.length).u32(reply.turnMs);
      writeLayout(packet, reply.layout);
      return;
    case 'turn':
      packet.u32(reply.turn).u32(reply.actions.length);
      for (const action of reply.actions) packet.u8(ACTION_CODE[action]);
  }
}

function writeLayout(packet: ByteWriter, { width, height, tiles, starts }: Layout): void {
  packet.u32(width).u32(height);
  for (const tile of tiles) packet.u8(TILE_CODE[tile]);
  for (const { x, y } of starts) packet.u32(x).u32(y);
}
