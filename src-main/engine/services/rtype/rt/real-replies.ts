import type { Ship } from '#shared/games/rtype/ship.ts';
import { clamp, type Point, type Size } from '#shared/games/rtype/space.ts';
import { hasHealth, type Breed, type Enemy, type Thing } from '#shared/games/rtype/things.ts';
import type { ByteWriter } from '#engine/kit/byte-writer.ts';
import { CommonReplies } from './common-replies.ts';
import type { Outgoing } from './packets.ts';
import { cornerOf, type Transform } from './sprites.ts';

/** Twelve bytes each, within the protocol's 1,200. */
export const MOST_TRANSFORMS = 98;
const FIRST_ENTITY_ID = 10_000;
/**
 * The client takes health off whatever it sees touched, and stops drawing what has none left, whatever we say.
 * So it is told of more than it can take off between two ticks.
 */
const LEAST_HEALTH = { ship: 25, enemy: 0xff };

/** Basic, fast, tank and boss. It does not draw obstacles, so a rock is a tank. */
const VARIANTS: Record<Breed, number> = {
  drone: 0,
  gunner: 0,
  weaver: 1,
  chaser: 1,
  rock: 2,
  heavy: 2,
  boss: 3,
};

function shown(health: number, { kind }: Ship | Enemy): number {
  return clamp(health, LEAST_HEALTH[kind], 0xff);
}

function typeOf(thing: Thing): number {
  if (thing.kind === 'shot') return thing.shooter.kind === 'ship' ? 4 : 5;
  return { ship: 1, enemy: 2, pickup: 6 }[thing.kind];
}

function pixels(writer: ByteWriter, { x, y }: Point): ByteWriter {
  return writer.u16(Math.round(x)).u16(Math.round(y));
}

/** Little-endian, in whole pixels, and with world messages of its own. */
class RealReplies extends CommonReplies {
  readonly order = 'little';

  protected entityId(id: number): number {
    return FIRST_ENTITY_ID + id;
  }

  protected place(writer: ByteWriter, body: Point & Size): ByteWriter {
    return pixels(writer, cornerOf(body));
  }

  spawn(thing: Thing, isOwn: boolean, corner: Point = cornerOf(thing)): Outgoing {
    return this.packet(0x21, (writer) => {
      pixels(writer.u32(this.entityId(thing.id)).u8(typeOf(thing)), corner);
      writer.u8(thing.kind === 'enemy' ? VARIANTS[thing.breed] : 0);
      // The client refuses a spawn with no health.
      writer.u8(hasHealth(thing) ? shown(thing.fullHealth, thing) : 1);
      // It reads any other velocity as unsigned, and would throw a shot that flies left across the screen.
      if (thing.kind === 'enemy') this.heading(writer, thing);
      else writer.zeros(4);
      writer.u8(Number(isOwn));
    });
  }

  transforms(transforms: readonly Transform[]): Outgoing {
    return this.packet(0x24, (writer) => {
      writer.u16(transforms.length);
      for (const transform of transforms)
        pixels(writer.u32(this.entityId(transform.id)), transform)
          .u16(0)
          .u16(Math.round(transform.scale * 1000));
    });
  }

  healths(things: readonly (Ship | Enemy)[]): Outgoing {
    return this.packet(0x26, (writer) => {
      writer.u16(things.length);
      for (const thing of things) {
        const shield = thing.kind === 'ship' && thing.has('shield') ? 100 : 0;
        writer
          .u32(this.entityId(thing.id))
          .u8(shown(thing.health, thing))
          .u8(shown(thing.fullHealth, thing))
          .u8(shield)
          .u8(shield);
      }
    });
  }
}

export const realReplies = new RealReplies();
