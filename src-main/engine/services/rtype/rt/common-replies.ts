import type { EventOf, Removal } from '#shared/games/rtype/events.ts';
import type { Level } from '#shared/games/rtype/levels.ts';
import { DIFFICULTIES } from '#shared/games/rtype/rules.ts';
import type { Ship } from '#shared/games/rtype/ship.ts';
import { headingOf, TICKS_PER_SECOND, type Body, type Point, type Size } from '#shared/games/rtype/space.ts';
import type { Enemy, Shot, Weapon } from '#shared/games/rtype/things.ts';
import type { ByteOrder } from '#engine/kit/byte-reader.ts';
import { ByteWriter } from '#engine/kit/byte-writer.ts';
import { SEATS, type Lobby } from '../lobby.ts';
import type { Outgoing } from './packets.ts';

const NO_NEXT_LEVEL = 0xff;
const BOSS_SECONDS = 20;

const REJECTIONS = {
  full: [0x00, 'The server is full.'],
  version: [0x01, 'This server speaks version 1 of the protocol.'],
  name: [0x02, 'Choose a name of 1 to 31 bytes.'],
  banned: [0x03, 'You are banned from this server.'],
  other: [0xff, 'This server is not letting you in.'],
} as const;
const FAREWELLS = { normal: 0, timeout: 1, kicked: 2 };
const ENDINGS = { victory: 0, defeat: 1, shutdown: 4 };
const REMOVALS: Record<Removal, number> = {
  'hit-by-player': 0,
  'hit-by-enemy': 1,
  'out-of-sight': 2,
  'taken-away': 3,
  swept: 4,
};
const WEAPONS: Record<Weapon, number> = { basic: 0, charged: 1, enemy: 0, heavy: 2, boss: 2 };

export type Rejection = keyof typeof REJECTIONS;
export type Farewell = keyof typeof FAREWELLS;

/** Health as one byte. A boss has more than fits, so it gets its share of 255, and 0 only when dead. */
export function healthByte({ health, fullHealth }: Pick<Ship | Enemy, 'health' | 'fullHealth'>): number {
  return fullHealth > 0xff ? Math.ceil((health / fullHealth) * 0xff) : health;
}

/** The messages that both forms of RT share, though they write numbers, ids and positions differently. */
export abstract class CommonReplies {
  abstract readonly order: ByteOrder;

  protected abstract entityId(id: number): number;

  protected abstract place(writer: ByteWriter, body: Point & Size): ByteWriter;

  protected packet(type: number, write: (writer: ByteWriter) => unknown): Outgoing {
    const writer = new ByteWriter(this.order);
    write(writer);
    return { type, payload: writer.finish() };
  }

  accept(playerId: number, gameId: number): Outgoing {
    return this.packet(0x02, (writer) => writer.u32(playerId).u8(SEATS).u32(gameId).u16(TICKS_PER_SECOND));
  }

  reject(rejection: Rejection): Outgoing {
    const [code, text] = REJECTIONS[rejection];
    return this.packet(0x03, (writer) => writer.u8(code).terminatedText(text, 64));
  }

  disconnect(playerId: number, farewell: Farewell): Outgoing {
    return this.packet(0x04, (writer) => writer.u32(playerId).u8(FAREWELLS[farewell]));
  }

  ack(sequence: number, time: number): Outgoing {
    return this.packet(0x70, (writer) => writer.u32(sequence).u32(time));
  }

  pong(clientTime: number, time: number): Outgoing {
    return this.packet(0x72, (writer) => writer.u32(clientTime).u32(time));
  }

  destroy(thing: Body, cause: Removal): Outgoing {
    return this.packet(0x22, (writer) =>
      this.place(writer.u32(this.entityId(thing.id)).u8(REMOVALS[cause]), thing),
    );
  }

  fire(shot: Shot): Outgoing {
    return this.packet(0x44, (writer) => {
      writer.u32(this.entityId(shot.shooter.id)).u32(this.entityId(shot.id));
      this.heading(this.place(writer, shot), shot).u8(WEAPONS[shot.weapon]);
    });
  }

  gameStart({ code, seats, rules, game }: Lobby): Outgoing {
    const ships = seats.filter((seat) => seat.isPlaying).map((seat) => seat.ship);
    return this.packet(0x60, (writer) => {
      writer.u32(Number(code)).u8(ships.length);
      for (let place = 0; place < SEATS; place++) writer.u32(ships[place]?.id ?? 0);
      writer.u8(game?.level.number ?? 1).u8(DIFFICULTIES.indexOf(rules.difficulty));
    });
  }

  /** Scores stand in the order in which `gameStart` lists players. */
  gameEnd(ending: keyof typeof ENDINGS, ships: readonly Ship[], seconds: number): Outgoing {
    const [best] = ships.toSorted((a, b) => b.score - a.score);
    return this.packet(0x61, (writer) => {
      writer.u8(ENDINGS[ending]);
      for (let place = 0; place < SEATS; place++) writer.u32(ships[place]?.score ?? 0);
      writer.u8(ending === 'victory' && best ? best.id : 0).u32(seconds);
    });
  }

  levelComplete({ level, isLast, bonus, seconds }: Omit<EventOf<'level-cleared'>, 'type'>): Outgoing {
    const next = isLast ? NO_NEXT_LEVEL : level.number + 1;
    return this.packet(0x62, (writer) => writer.u8(level.number).u8(next).u32(bonus).u16(seconds));
  }

  levelStart({ number, name, bossAt }: Level): Outgoing {
    return this.packet(0x63, (writer) =>
      writer
        .u8(number)
        .terminatedText(name, 32)
        .u16(bossAt + BOSS_SECONDS),
    );
  }

  protected heading(writer: ByteWriter, body: Shot | Enemy): ByteWriter {
    const { x, y } = headingOf(body);
    return writer.u16(Math.round(x * 1000)).u16(Math.round(y * 1000));
  }
}
