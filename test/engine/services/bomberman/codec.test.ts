import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PacketSession } from '#engine/services/bomberman/packet-session.ts';
import { readReply, writeReply } from '#shared/games/bomberman/codec.ts';
import { chunked, chunkings } from '#test/support/bytes.ts';
import { CREATE } from './host.ts';

const CODES = { error: 0, eliminated: 1, idle: 16, right: 17, up: 18, left: 19, down: 20, bomb: 32 };
const framed = (...body: number[]) => Buffer.from([body.length, 0, 0, 0, ...body]);

function parse(packets: Buffer[], lengths: number[]) {
  const requests = [];
  const session = new PacketSession(
    { close() {} },
    { enter() {}, handle: (_, request) => requests.push(request) },
  );
  for (const chunk of chunked(Buffer.concat(packets), lengths)) session.receive(chunk);
  return requests;
}

test('actions are read alike, however the stream is cut and whatever trails them', () => {
  const actions = fc.array(fc.tuple(fc.nat(255), fc.constantFrom(...Object.keys(CODES)), fc.uint8Array()));
  fc.assert(
    fc.property(actions, chunkings, (sent, lengths) => {
      const packets = sent.map(([turn, action, extra]) => framed(42, turn, 0, 0, 0, CODES[action], ...extra));
      expect(parse(packets, lengths)).toEqual(
        sent.map(([turn, action]) => ({ type: 'action', turn, action })),
      );
    }),
  );
});

test('empty, unknown and short packets are passed over', () => {
  expect(parse([framed(), framed(7, 1, 2), framed(42, 0, 0, 0, 0), CREATE], [3])).toEqual([
    { type: 'create' },
  ]);
});

test('no packet spoils the next, and random bytes never throw', () => {
  const types = fc.oneof(fc.constant(42), fc.integer({ min: 16, max: 255 }));
  fc.assert(
    fc.property(types, fc.uint8Array(), fc.uint8Array(), chunkings, (type, data, noise, lengths) => {
      expect(parse([framed(type, ...data), CREATE, Buffer.from(noise)], lengths)).toContainEqual({
        type: 'create',
      });
    }),
  );
});

test('a page reads turns back, and random bytes never throw there either', () => {
  const actions = fc.array(fc.constantFrom(...Object.keys(CODES)), { maxLength: 4 });
  fc.assert(
    fc.property(fc.nat(), actions, fc.constantFrom(42, 128), fc.uint8Array(), (turn, played, type, noise) => {
      const reply = { type: 'turn', turn, actions: played };
      expect(readReply(writeReply(reply))).toEqual(reply);
      expect(() => readReply(framed(type, ...noise))).not.toThrow();
    }),
  );
});
