// The game's messages, as a client writes and reads them.
import type { Entity, Player, Thing } from './entities.ts';
import type { ClientMessage } from './messages.ts';
import { RabbitReader, RabbitWriter } from './rabbit.ts';
import type { Roll } from './roll.ts';

/** A snapshot names what a player holds and breaks by id. */
export interface SeenPlayer extends Omit<Player, 'holding' | 'breaking'> {
  readonly holding: number | undefined;
  readonly breaking: number | undefined;
}

export type Sighting = Exclude<Entity, Player> | SeenPlayer;

export type News =
  | { readonly type: 'snapshot'; readonly tick: number; readonly sightings: readonly Sighting[] }
  | { readonly type: 'roll'; readonly roll: Roll };

export function writeMessage(message: ClientMessage): Uint8Array {
  const writer = new RabbitWriter().flag(!('channel' in message));
  switch (message.type) {
    case 'ping':
    case 'init':
      writer.u32(message.channel).flag(message.type === 'init');
      break;
    case 'break':
      writer.bits(0, 2).optionalU32(message.entity);
      break;
    case 'throw':
      writer.bits(1, 2).f32(message.target.x).f32(message.target.y).f32(message.target.z);
      break;
    case 'move':
      writer.bits(2, 2).bits(message.direction, 8);
      break;
    case 'hello':
      writer.bits(3, 2);
  }
  return writer.finish();
}

/** Undefined for the messages that a page has no use for. */
export function readNews(payload: Uint8Array): News | undefined {
  const reader = new RabbitReader(payload);
  const isResponse = reader.flag();
  const tickOrChannel = reader.u32();
  if (isResponse) return reader.bits(2) === 3 ? readRoll(reader) : undefined;
  if (reader.flag()) return undefined;
  const sightings = reader.list(() => readSighting(reader));
  return reader.bitsLeft >= 0 ? { type: 'snapshot', tick: tickOrChannel, sightings } : undefined;
}

function readRoll(reader: RabbitReader): News | undefined {
  try {
    return { type: 'roll', roll: JSON.parse(reader.text()) as Roll };
  } catch {
    return undefined;
  }
}

function readSighting(reader: RabbitReader): Sighting {
  const [id, variant] = [reader.u32(), reader.bits(2)];
  if (variant > 1) return { id, kind: 'dead' };
  const position = { x: reader.f32(), y: reader.f32(), z: reader.f32() };
  const own = variant === 1 ? readPlayer(reader) : readThing(reader);
  const [health] = [reader.u32(), reader.u32()];
  return { id, position, health, ...own };
}

function readPlayer(reader: RabbitReader): Omit<SeenPlayer, 'id' | 'position' | 'health'> {
  const [movement, holding, breaking] = [reader.bits(8), reader.optionalU32(), reader.optionalU32()];
  return { kind: 'player', movement, holding, breaking, owner: reader.u32() };
}

function readThing(reader: RabbitReader): Pick<Thing, 'kind' | 'durability'> {
  return { kind: reader.flag() ? 'mushroom' : 'tree', durability: reader.flag() ? reader.f32() : undefined };
}
