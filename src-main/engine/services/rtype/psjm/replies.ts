import { deflateSync } from 'node:zlib';
import { DIFFICULTIES, type Rules } from '#shared/games/rtype/rules.ts';
import { ByteWriter } from '#engine/kit/byte-writer.ts';
import type { Profile } from './accounts.ts';
import { WORD_BYTES, type Outgoing } from './packets.ts';

export const RANKS = 10;
/** A longer payload than 255 bytes hangs the real client. */
const MOST_CHAT_BYTES = 240;
const LARGEST_FIGURE = 99_999_999;
const EXPULSIONS = { closed: 0, kicked: 1, banned: 2 };

export type Expulsion = keyof typeof EXPULSIONS;

/** What the client is told of one entity. `x` and `y` are its top left corner. */
export interface EntityState {
  readonly id: number;
  readonly x: number;
  readonly y: number;
  readonly scale: number;
  readonly health?: readonly [now: number, most: number];
  readonly score?: number;
  readonly charge?: readonly [now: number, most: number, seconds: number];
}

function packet(type: number, write?: (writer: ByteWriter) => unknown): Outgoing {
  const writer = new ByteWriter();
  write?.(writer);
  return { type, payload: writer.finish() };
}

function words(type: number, values: readonly (string | number)[]): Outgoing {
  const asText = (value: string | number): string =>
    typeof value === 'string' ? value : String(Math.min(value, LARGEST_FIGURE));
  return packet(type, (writer) => values.map((value) => writer.text(asText(value), WORD_BYTES)));
}

/** Unsigned LEB128. A negative number goes as its 32-bit two's complement. */
function varints(writer: ByteWriter, ...values: number[]): ByteWriter {
  for (const value of values) {
    let rest = Math.round(value) >>> 0;
    for (; rest > 0x7f; rest >>>= 7) writer.u8(rest | 0x80);
    writer.u8(rest);
  }
  return writer;
}

function componentsOf({ x, y, scale, health, score, charge }: EntityState): Buffer {
  const writer = varints(new ByteWriter().u8(0), x * 100, y * 100, 0, scale * 100, scale * 100);
  if (health) varints(writer.u8(1), health[0] * 10, health[1] * 10);
  if (score !== undefined) varints(writer.u8(2), score);
  if (charge) varints(writer.u8(3), charge[0] * 10, charge[1] * 10, charge[2] * 100);
  return writer.finish();
}

export const replies = {
  accept: (clientId: number) => packet(0x02, (writer) => writer.u8(clientId)),
  loggedIn: (name: string) => words(0x14, [name]),
  registrationFailed: () => packet(0x1b),
  leaderboard: (best: readonly Profile[]) =>
    words(
      0x1a,
      Array.from({ length: RANKS }, (_, rank) => [
        best[rank]?.name ?? 'N/A',
        best[rank]?.highScore ?? '---',
      ]).flat(),
    ),
  profile: ({ name, wins, highScore, games, seconds }: Profile) =>
    words(0x1d, [name, wins, highScore, games, seconds]),

  lobbyCode: (code: string) => words(0x0d, [code]),
  joined: (isDone: boolean) => packet(0x10, (writer) => writer.text(isDone ? 't' : 'f', 1)),
  left: (isDone: boolean) => packet(0x24, (writer) => writer.text(isDone ? 't' : 'f', 1)),
  expelled: (expulsion: Expulsion) => packet(0x22, (writer) => writer.u8(EXPULSIONS[expulsion])),
  status: (players: number, ready: number, clientId: number, isReady: boolean) =>
    packet(0x0b, (writer) => writer.u64(players).u64(ready).u64(clientId).u64(Number(isReady))),
  rules: ({ isEndless, difficulty, hasCrossfire }: Rules) =>
    packet(0x1e, (writer) =>
      writer.u8(Number(isEndless)).u8(DIFFICULTIES.indexOf(difficulty)).u8(Number(hasCrossfire)),
    ),
  chat(name: string, text: string): Outgoing {
    const width = Math.min(Math.ceil(Buffer.byteLength(text) / WORD_BYTES) * WORD_BYTES, MOST_CHAT_BYTES);
    return packet(0x21, (writer) => writer.text(name, WORD_BYTES).text(text, width));
  },

  /** Every byte of every name is widened to eight. */
  start: (names: readonly string[]) =>
    packet(0x06, (writer) => words(0, names).payload.forEach((byte) => writer.u64(byte))),
  end: (isVictory: boolean) => packet(0x05, (writer) => writer.u64(Number(isVictory))),
  levelComplete: () => packet(0x11),
  nextLevel: () => packet(0x12),
  spawn: (id: number, template: string) =>
    packet(0x08, (writer) => writer.u64(id).bytes(Buffer.from(`${template}\r\n\0`))),
  death: (id: number) => packet(0x09, (writer) => writer.u64(id)),
  youAre: (id: number) => packet(0x0a, (writer) => writer.u64(id)),
  states: (states: readonly EntityState[]) =>
    packet(0x16, (writer) => {
      varints(writer, states.length);
      for (const state of states) {
        const components = componentsOf(state);
        varints(writer, state.id, components.length).bytes(components);
      }
    }),
  /** The same states in zlib, which the real client uses where the document says LZ4, if that is any shorter. */
  compressed(states: Outgoing): Outgoing {
    const stream = deflateSync(states.payload, { level: 1, memLevel: 4 });
    const payload = new ByteWriter('little').u32(states.payload.length).bytes(stream).finish();
    return payload.length < states.payload.length ? { type: 0x17, payload } : states;
  },
};
