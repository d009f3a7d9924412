import { OPCODE } from '#shared/games/rtype/rtgp.ts';
import type { Power } from '#shared/games/rtype/ship.ts';
import { clamp, type Body, type Point } from '#shared/games/rtype/space.ts';
import type { Breed, Thing, Weapon } from '#shared/games/rtype/things.ts';
import { ByteWriter } from '#engine/kit/byte-writer.ts';
import type { Outgoing } from './header.ts';
import { CODE_LENGTH } from './requests.ts';

/** The real client turns some payloads round four bytes at a time, and lays them out accordingly. */
export type Form = 'real' | 'documented';

export const MOST_MOVES = 114;
const FIXED_POINT = 16;
const LEVEL_ID = 'level_1';
/** Of the client's two backgrounds, this is the one with no asteroids that could be taken for enemies. */
const SCENERY = { background: 'Labs', music: 'BattleMusic' };

const FAREWELLS = { timeout: 0, 'sent-away': 3, banned: 5 };
const STATES = { lobby: 0, running: 1, over: 3 };
const JOIN_RESULTS = { accepted: 0, 'bad-code': 1, full: 2 };
type Types = readonly [type: number, subtype: number];

const DOCUMENTED_ENEMIES: Record<Breed, Types> = {
  drone: [1, 0],
  gunner: [1, 1],
  chaser: [1, 2],
  weaver: [1, 3],
  heavy: [1, 5],
  rock: [4, 0],
  boss: [1, 6],
};
const ENEMIES: Record<Form, Record<Breed, Types>> = {
  documented: DOCUMENTED_ENEMIES,
  // It picks an obstacle's picture, and so its size, at random. So a rock is shown as its patrol ship.
  real: { ...DOCUMENTED_ENEMIES, rock: [1, 4], boss: [7, 1] },
};
const MISSILES: Record<Weapon, number> = { basic: 0, charged: 1, enemy: 50, heavy: 51, boss: 52 };
const PICKUPS: Record<Power, number> = {
  speed: 0,
  shield: 1,
  'rapid-fire': 2,
  'double-damage': 3,
  repair: 4,
};

export type Farewell = keyof typeof FAREWELLS;
export type JoinResult = keyof typeof JOIN_RESULTS;

function packet(opcode: number, write?: (writer: ByteWriter) => unknown): Outgoing {
  const writer = new ByteWriter();
  write?.(writer);
  return { opcode, payload: writer.finish() };
}

function turned({ opcode, payload }: Outgoing): Outgoing {
  return { opcode, payload: payload.swap32() };
}

function typesOf(form: Form, thing: Thing): Types {
  switch (thing.kind) {
    case 'ship':
      return [0, 0];
    case 'enemy':
      return ENEMIES[form][thing.breed];
    case 'shot':
      return [2, MISSILES[thing.weapon]];
    case 'pickup':
      return [3, PICKUPS[thing.power]];
  }
}

function writeMotion(writer: ByteWriter, { x, y, vx, vy }: Body): void {
  for (const value of [x, y, vx, vy]) writer.u16(clamp(Math.round(value * FIXED_POINT), -0x8000, 0x7fff));
}

interface Listing {
  readonly code: string;
  readonly port: number;
  readonly players: number;
  readonly seats: number;
}

interface AdminResult {
  readonly command: number;
  readonly isDone: boolean;
  readonly isOn: boolean;
  readonly text: string;
}

export const replies = {
  ack: () => packet(OPCODE.ack),
  ping: () => packet(OPCODE.ping),
  pong: () => packet(OPCODE.pong),
  accept: (userId: number) => packet(OPCODE.accept, (writer) => writer.u32(userId)),
  disconnect: (farewell: Farewell) => packet(OPCODE.disconnect, (writer) => writer.u8(FAREWELLS[farewell])),
  view: (json: string): Outgoing => ({ opcode: OPCODE.view, payload: Buffer.from(json) }),

  lobbies: (listings: readonly Listing[]) =>
    packet(0x0c, (writer) => {
      writer.u8(listings.length);
      for (const { code, port, players, seats } of listings)
        writer.text(code, CODE_LENGTH).u16(port).u8(players).u8(seats).u8(1).text(LEVEL_ID, 16);
    }),
  joined: (result: JoinResult) =>
    packet(0x0e, (writer) =>
      writer
        .u8(Number(result === 'accepted'))
        .u8(JOIN_RESULTS[result])
        .text(LEVEL_ID, 16),
    ),
  users: (ids: readonly number[]) =>
    packet(0x05, (writer) => {
      writer.u8(ids.length);
      for (const id of ids) writer.u32(id);
    }),
  readiness: (userId: number, isReady: boolean) =>
    packet(0x0a, (writer) => writer.u32(userId).u8(Number(isReady))),
  /** 0 calls it off. */
  countdown: (seconds: number) => packet(0x09, (writer) => writer.f32(seconds)),
  state: (state: keyof typeof STATES) => packet(0x06, (writer) => writer.u8(STATES[state])),
  gameOver: (score: number, isVictory: boolean) =>
    packet(0x07, (writer) => writer.u32(score).u8(Number(isVictory)).zeros(3)),
  level: (name: string) =>
    turned(
      packet(0x18, (writer) =>
        writer.terminatedText(name, 32).text(SCENERY.background, 32).text(SCENERY.music, 32),
      ),
    ),

  spawn: (form: Form, thing: Thing) =>
    packet(0x10, (writer) =>
      writer
        .u32(thing.id)
        .bytes(Buffer.from(typesOf(form, thing)))
        .f32(thing.x)
        .f32(thing.y),
    ),
  destroy: (id: number) => packet(0x12, (writer) => writer.u32(id)),
  health: (id: number, health: number, most: number) =>
    packet(0x13, (writer) => writer.u32(id).u32(health).u32(most)),
  move: (tick: number, body: Body) =>
    packet(0x11, (writer) => writeMotion(writer.u32(body.id).u32(tick), body)),
  moves: (tick: number, bodies: readonly Body[]) =>
    packet(0x15, (writer) => {
      writer.u8(bodies.length).u32(tick);
      for (const body of bodies) writeMotion(writer.u32(body.id), body);
    }),
  position: ({ x, y }: Point) => packet(0x21, (writer) => writer.f32(x).f32(y)),
  powerUp(form: Form, userId: number, power: Power, seconds: number): Outgoing {
    const type = PICKUPS[power] + 1;
    if (form === 'documented') return packet(0x14, (writer) => writer.u32(userId).u8(type).f32(seconds));
    const duration = new ByteWriter().f32(seconds).finish();
    return packet(0x14, (writer) =>
      writer.u32(userId).bytes(duration.subarray(1)).u8(type).bytes(duration.subarray(0, 1)),
    );
  },

  chat: (userId: number, text: string) =>
    packet(0x31, (writer) => writer.u32(userId).terminatedText(text, 256)),
  bandwidth(form: Form, userId: number, isLow: boolean, lowCount: number): Outgoing {
    if (form === 'documented')
      return packet(0x17, (writer) => writer.u32(userId).u8(Number(isLow)).u8(lowCount));
    return {
      opcode: 0x17,
      payload: new ByteWriter('little').u32(userId).u8(lowCount).u8(Number(isLow)).finish(),
    };
  },
  admin(form: Form, { command, isDone, isOn, text }: AdminResult): Outgoing {
    const reply = packet(0xd1, (writer) =>
      writer.u8(command).u8(Number(isDone)).u8(Number(isOn)).terminatedText(text, 61),
    );
    return form === 'real' ? turned(reply) : reply;
  },
};
