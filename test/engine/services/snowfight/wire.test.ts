import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Assembler } from '#shared/games/snowfight/assembler.ts';
import { readNews, writeMessage } from '#shared/games/snowfight/client-messages.ts';
import { decode, encode, formOf } from '#shared/games/snowfight/messages.ts';
import { acknowledgementOf, END, packetsOf, readPacket } from '#shared/games/snowfight/packets.ts';
import { RabbitReader, RabbitWriter } from '#shared/games/snowfight/rabbit.ts';
import { hex } from '#test/support/bytes.ts';
import { seededRandom } from '#test/support/seeded-random.ts';

test.each([
  ['00 08', { type: 'init', channel: 0 }],
  ['08 00', { type: 'ping', channel: 1 }],
  ['05 00', { type: 'move', direction: 0 }],
  ['4d 00', { type: 'move', direction: 9 }],
  ['01', { type: 'break', entity: undefined }],
  ['19 4b 00', { type: 'break', entity: 300 }],
  ['03 00 00 fc 01 00 00 00 06 00 00 f8 01', { type: 'throw', target: { x: 1, y: -2, z: 0.5 } }],
])('the real client’s %s is understood, but not when cut short', (bytes, message) => {
  expect(decode(hex(bytes), 'real')).toEqual(message);
  expect(Buffer.from(writeMessage(message))).toEqual(hex(bytes));
  expect(decode(hex(bytes).subarray(0, -1), 'real')).toBeUndefined();
});

const position = { x: 1, y: -2, z: 0 };
const player = { id: 301, kind: 'player', position, movement: 1, owner: 1, health: 3 };
const mushroom = { id: 7, kind: 'mushroom', position, durability: 1, health: 3 };

test.each([
  ['09 08', { type: 'pong', channel: 1 }],
  ['09 00 01 b7 37', { type: 'error', channel: 1, text: 'no' }],
  ['84 8b 08 18', { type: 'game-over', tick: 70_000, hasWon: true }],
  [
    '01 90 00 02 6a 09 08 00 00 f0 07 00 00 00 18 00 00 00 20 00 02 18 60 00',
    { type: 'connect', channel: 0, player: 1, entities: [player] },
  ],
  [
    '42 1f 80 00 07 00 00 00 fe 00 00 00 00 03 00 00 00 0c 00 00 f8 c3 00 03 20 08',
    { type: 'snapshot', tick: 1000, entities: [mushroom, { id: 8, kind: 'dead' }] },
  ],
])('the real client is sent %s', (bytes, message) => {
  expect(Buffer.from(encode(message))).toEqual(hex(bytes));
});

test('a page reads a snapshot back, but not one that is cut short', () => {
  const snapshot = encode({
    type: 'snapshot',
    tick: 9,
    entities: [mushroom, { ...player, holding: mushroom }],
  });
  expect(readNews(snapshot)).toEqual({
    type: 'snapshot',
    tick: 9,
    sightings: [mushroom, { ...player, holding: 7 }],
  });
  expect(readNews(snapshot.subarray(0, -1))).toBeUndefined();
});

test('acknowledgements and the close are spelled as the real client spells them', () => {
  expect(Buffer.from(acknowledgementOf(readPacket(hex('05 02 1234 ff'))))).toEqual(hex('06 02 12 34'));
  expect(Buffer.from(END)).toEqual(hex('0c 00 00 00'));
});

test('bits are packed as in the document’s example', () => {
  expect(Buffer.from(new RabbitWriter().bits(15, 5).bits(81, 7).bits(1, 2).finish())).toEqual(hex('2f 1a'));
});

const anyU32 = fc.oneof(fc.nat(70_000), fc.integer({ min: 0, max: 2 ** 32 - 1 }));

test('numbers read back as they were written', () => {
  fc.assert(
    fc.property(anyU32, fc.float({ noNaN: true }), (whole, real) => {
      const reader = new RabbitReader(new RabbitWriter().flag(true).u32(whole).f32(real).finish());
      expect([reader.flag(), reader.u32(), reader.f32()]).toEqual([true, whole, real]);
    }),
  );
});

test('a request shows its form, whatever its channel', () => {
  fc.assert(
    fc.property(anyU32, fc.boolean(), (channel, isInit) => {
      expect(formOf(new RabbitWriter().flag(false).u32(channel).flag(isInit).finish())).toBe('real');
      expect(formOf(new RabbitWriter().u32(0).u32(channel).flag(isInit).finish())).toBe('documented');
    }),
  );
});

test('random bytes never throw', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 20 }), fc.constantFrom('real', 'documented'), (bytes, form) => {
      expect(() => [
        decode(Buffer.from(bytes), form),
        formOf(Buffer.from(bytes)),
        readNews(bytes),
      ]).not.toThrow();
    }),
  );
});

test('chunks make their message again in any order', () => {
  const lengths = fc.oneof(fc.integer({ min: 1, max: 3000 }), fc.constantFrom(504, 505, 1008));
  fc.assert(
    fc.property(lengths, fc.nat(), (length, seed) => {
      const random = seededRandom(seed);
      const payload = random.bytes(length);
      const assembler = new Assembler();
      const results = random.shuffled([...packetsOf(payload, 7, 0)]).map((packet) => assembler.add(packet));
      expect(payload.equals(results.pop())).toBe(true);
      expect(results.filter(Boolean)).toEqual([]);
    }),
  );
});

test('messages that are never finished do not pile up', () => {
  const assembler = new Assembler();
  for (let sequence = 0; sequence < 1000; sequence++)
    assembler.add({ flags: 0, chunk: sequence % 256, sequence, body: Buffer.alloc(504) });
  expect(assembler.heldChunks).toBe(256);
});
