import type { EventOf, Merit } from '#shared/games/rtype/events.ts';
import type { Power, Ship } from '#shared/games/rtype/ship.ts';
import { clamp, type Body, type Point } from '#shared/games/rtype/space.ts';
import { hasHealth, type Breed, type Enemy, type Thing } from '#shared/games/rtype/things.ts';
import type { ByteWriter } from '#engine/kit/byte-writer.ts';
import { CommonReplies, healthByte } from './common-replies.ts';
import type { Outgoing } from './packets.ts';

export const MOST_IN_SNAPSHOT = 64;
export const TOP_SPEED = 500;
const WORLD = { width: 2048, height: 1536 };
const EVERY_FIELD = 0x1f;

const ENEMIES: Record<Breed, [type: number, variant: number]> = {
  drone: [0x01, 0],
  gunner: [0x01, 1],
  chaser: [0x01, 2],
  heavy: [0x01, 3],
  weaver: [0x02, 0],
  boss: [0x03, 0],
  rock: [0x30, 0],
};
const POWERS: Record<Power, number> = { speed: 0, 'rapid-fire': 1, 'double-damage': 2, shield: 3, repair: 4 };
const MERITS: Record<Merit, number> = { enemy: 0, boss: 1, pickup: 2, level: 3 };

function typesOf(thing: Thing): [type: number, variant: number] {
  switch (thing.kind) {
    case 'ship':
      return [0x00, thing.slot];
    case 'enemy':
      return ENEMIES[thing.breed];
    case 'shot':
      return [thing.shooter.kind === 'ship' ? 0x10 : 0x11, Number(thing.weapon === 'charged')];
    case 'pickup':
      return [0x20, POWERS[thing.power]];
  }
}

const healthOf = (thing: Thing): number => (hasHealth(thing) ? healthByte(thing) : 1);
const isShielded = (thing: Thing): boolean => thing.kind === 'ship' && thing.has('shield');

function writeVelocity(writer: ByteWriter, { vx, vy }: Body): ByteWriter {
  return writer.u16(clamp(vx / TOP_SPEED, -1, 1) * 0x7fff).u16(clamp(vy / TOP_SPEED, -1, 1) * 0x7fff);
}

/** Big-endian and quantised. Where the document's totals disagree with its fields, the fields are right. */
class DocumentedReplies extends CommonReplies {
  readonly order = 'big';

  protected entityId(id: number): number {
    return id;
  }

  protected place(writer: ByteWriter, { x, y }: Point): ByteWriter {
    return writer.u16(clamp(x / WORLD.width, 0, 1) * 0xffff).u16(clamp(y / WORLD.height, 0, 1) * 0xffff);
  }

  snapshot(tick: number, things: readonly Thing[]): Outgoing {
    return this.packet(0x20, (writer) => {
      writer.u32(tick).u16(things.length);
      for (const thing of things) {
        this.place(writer.u32(thing.id).u8(typesOf(thing)[0]), thing);
        writeVelocity(writer, thing)
          .u8(healthOf(thing))
          .u8(Number(isShielded(thing)));
      }
    });
  }

  spawn(thing: Thing): Outgoing {
    const [type, variant] = typesOf(thing);
    return this.packet(0x21, (writer) => {
      this.place(writer.u32(thing.id).u8(type), thing);
      writeVelocity(writer.u8(variant).u8(healthOf(thing)), thing);
    });
  }

  update(thing: Ship | Enemy): Outgoing {
    const shield = Number(isShielded(thing));
    return this.packet(0x23, (writer) => {
      this.place(writer.u32(thing.id).u8(EVERY_FIELD), thing);
      writeVelocity(
        writer
          .u8(healthByte(thing))
          .u8(shield * 0xff)
          .u8(shield),
        thing,
      );
    });
  }

  hit({ victim, attacker, damage }: EventOf<'hurt'>): Outgoing {
    return this.packet(0x40, (writer) =>
      this.place(writer.u32(victim.id).u32(attacker.id).u8(damage).u8(victim.health).u8(0), victim),
    );
  }

  death({ ship, killer }: EventOf<'died'>): Outgoing {
    return this.packet(0x41, (writer) =>
      this.place(writer.u32(ship.id).u32(killer.id).u32(ship.score), ship),
    );
  }

  score({ ship, points, merit }: EventOf<'scored'>): Outgoing {
    return this.packet(0x42, (writer) => writer.u32(ship.id).u32(ship.score).u16(points).u8(MERITS[merit]));
  }

  pickup({ ship, pickup, seconds }: EventOf<'collected'>): Outgoing {
    return this.packet(0x43, (writer) =>
      writer.u32(ship.id).u32(pickup.id).u8(POWERS[pickup.power]).u8(seconds),
    );
  }
}

export const documentedReplies = new DocumentedReplies();
