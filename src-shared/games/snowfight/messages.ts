// The game's messages, as the host reads and writes them.
import { FULL_HEALTH, type Entity, type Point } from './entities.ts';
import { RabbitReader, RabbitWriter } from './rabbit.ts';
import type { Roll } from './roll.ts';

/** A client's message starts with one bit from the real client, and with a u32 by the document. */
export type Form = 'real' | 'documented';

export type ClientMessage =
  | { readonly type: 'ping' | 'init'; readonly channel: number }
  | { readonly type: 'break'; readonly entity: number | undefined }
  | { readonly type: 'throw'; readonly target: Point }
  | { readonly type: 'move'; readonly direction: number }
  /** A variant that the game leaves unused. With it a guest's page asks for rounds, bots and the roll. */
  | { readonly type: 'hello' };

export type ServerMessage =
  | { readonly type: 'snapshot'; readonly tick: number; readonly entities: readonly Entity[] }
  | { readonly type: 'game-over'; readonly tick: number; readonly hasWon: boolean }
  | { readonly type: 'error'; readonly channel: number; readonly text: string }
  | { readonly type: 'pong'; readonly channel: number }
  /** Only for those who said hello, in another unused variant. */
  | { readonly type: 'roll'; readonly channel: number; readonly roll: Roll }
  | {
      readonly type: 'connect';
      readonly channel: number;
      readonly player: number;
      readonly entities: readonly Entity[];
    };

/** The form of a request. Actions can read both ways, so they do not tell. */
export function formOf(request: Uint8Array): Form | undefined {
  const fits = (form: Form): boolean => {
    const reader = new RabbitReader(request);
    const message = readMessage(reader, form);
    const mostSpareBits = form === 'documented' ? 7 : Infinity;
    return message !== undefined && 'channel' in message && reader.bitsLeft <= mostSpareBits;
  };
  return (['documented', 'real'] as const).find(fits);
}

export function decode(payload: Uint8Array, form: Form): ClientMessage | undefined {
  return readMessage(new RabbitReader(payload), form);
}

function readMessage(reader: RabbitReader, form: Form): ClientMessage | undefined {
  const variant = form === 'real' ? reader.bits(1) : reader.u32();
  const message = [readRequest, readAction][variant]?.(reader);
  return reader.bitsLeft >= 0 ? message : undefined;
}

function readRequest(reader: RabbitReader): ClientMessage {
  return { channel: reader.u32(), type: reader.flag() ? 'init' : 'ping' };
}

function readAction(reader: RabbitReader): ClientMessage {
  switch (reader.bits(2)) {
    case 0:
      return { type: 'break', entity: reader.optionalU32() };
    case 1:
      return { type: 'throw', target: { x: reader.f32(), y: reader.f32(), z: reader.f32() } };
    case 2:
      return { type: 'move', direction: reader.bits(8) };
    default:
      return { type: 'hello' };
  }
}

export function encode(message: ServerMessage): Uint8Array {
  const writer = new RabbitWriter();
  if ('tick' in message) writer.flag(false).u32(message.tick);
  else writer.flag(true).u32(message.channel);

  switch (message.type) {
    case 'snapshot':
      writeEntities(writer.bits(0, 1), message.entities);
      break;
    case 'game-over':
      writer.bits(1, 1).flag(message.hasWon);
      break;
    case 'error':
      writer.bits(0, 2).text(message.text);
      break;
    case 'roll':
      writer.bits(3, 2).text(JSON.stringify(message.roll));
      break;
    case 'pong':
      writer.bits(1, 2);
      break;
    case 'connect':
      writeEntities(writer.bits(2, 2).u32(message.player), message.entities);
  }
  return writer.finish();
}

function writeEntities(writer: RabbitWriter, entities: readonly Entity[]): void {
  writer.u32(entities.length);
  for (const entity of entities) writeEntity(writer.u32(entity.id), entity);
}

function writeEntity(writer: RabbitWriter, entity: Entity): void {
  if (entity.kind === 'dead') {
    writer.bits(2, 2);
    return;
  }
  const { x, y, z } = entity.position;
  writer.bits(entity.kind === 'player' ? 1 : 0, 2);
  writer.f32(x).f32(y).f32(z);
  if (entity.kind === 'player') {
    writer.bits(entity.movement, 8).optionalU32(entity.holding?.id).optionalU32(entity.breaking?.id);
    writer.u32(entity.owner);
  } else {
    writer.flag(entity.kind === 'mushroom').flag(entity.durability !== undefined);
    if (entity.durability !== undefined) writer.f32(entity.durability);
  }
  writer.u32(entity.health).u32(FULL_HEALTH);
}
