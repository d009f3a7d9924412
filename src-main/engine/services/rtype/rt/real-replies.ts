import type { ByteWriter } from '#engine/kit/byte-writer.ts';
import type { Ship } from '../game/ship.ts';
import type { Point } from '../game/space.ts';
import { hasHealth, type Breed, type Enemy, type Thing } from '../game/things.ts';
import { CommonReplies, healthByte } from './common-replies.ts';
import type { Outgoing } from './packets.ts';

/** Twelve bytes each, within the protocol's 1,200. */
export const MOST_TRANSFORMS = 98;
const FIRST_ENTITY_ID = 10_000;
const SHIP_SCALE = 1.5;

/** The client draws four enemies: basic, fast, tank and boss. It does not draw obstacles, so a rock is a tank. */
const ENEMIES: Record<Breed, { variant: number; scale: number }> = {
  drone: { variant: 0, scale: 2 },
  gunner: { variant: 0, scale: 2.5 },
  weaver: { variant: 1, scale: 2 },
  chaser: { variant: 1, scale: 2 },
  rock: { variant: 2, scale: 2 },
  heavy: { variant: 2, scale: 3 },
  boss: { variant: 3, scale: 3 },
};

export interface Transform extends Point {
  readonly id: number;
  readonly scale: number;
}

export function transformOf(thing: Thing): Transform {
  const { id, x, y } = thing;
  if (thing.kind === 'enemy') return { id, x, y, scale: ENEMIES[thing.breed].scale };
  return { id, x, y, scale: thing.kind === 'shot' && thing.weapon === 'charged' ? 3 : SHIP_SCALE };
}

function typeOf(thing: Thing): number {
  if (thing.kind === 'shot') return thing.shooter.kind === 'ship' ? 4 : 5;
  return { ship: 1, enemy: 2, pickup: 6 }[thing.kind];
}

/** Little-endian, in whole pixels, and with world messages of its own. */
class RealReplies extends CommonReplies {
  readonly order = 'little';

  protected entityId(id: number): number {
    return FIRST_ENTITY_ID + id;
  }

  protected place(writer: ByteWriter, { x, y }: Point): ByteWriter {
    return writer.u16(Math.round(x)).u16(Math.round(y));
  }

  spawn(thing: Thing, isOwn: boolean, at: Point = thing): Outgoing {
    return this.packet(0x21, (writer) => {
      this.place(writer.u32(this.entityId(thing.id)).u8(typeOf(thing)), at);
      writer.u8(thing.kind === 'enemy' ? ENEMIES[thing.breed].variant : 0);
      // The client refuses a spawn with no health.
      writer.u8(hasHealth(thing) ? Math.min(thing.fullHealth, 0xff) : 1);
      if (thing.kind === 'enemy') this.heading(writer, thing);
      else writer.u16(thing.vx).u16(thing.vy);
      writer.u8(Number(isOwn));
    });
  }

  transforms(transforms: readonly Transform[]): Outgoing {
    return this.packet(0x24, (writer) => {
      writer.u16(transforms.length);
      for (const transform of transforms)
        this.place(writer.u32(this.entityId(transform.id)), transform)
          .u16(0)
          .u16(transform.scale * 1000);
    });
  }

  healths(things: readonly (Ship | Enemy)[]): Outgoing {
    return this.packet(0x26, (writer) => {
      writer.u16(things.length);
      for (const thing of things) {
        const shield = thing.kind === 'ship' && thing.has('shield') ? 100 : 0;
        writer
          .u32(this.entityId(thing.id))
          .u8(healthByte(thing))
          .u8(Math.min(thing.fullHealth, 0xff))
          .u8(shield)
          .u8(shield);
      }
    });
  }
}

export const realReplies = new RealReplies();
