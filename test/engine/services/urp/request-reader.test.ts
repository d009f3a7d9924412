import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { classic } from '#engine/services/urp/dialects/classic.ts';
import { reference } from '#engine/services/urp/dialects/reference.ts';
import { standard } from '#engine/services/urp/dialects/standard.ts';
import { RequestReader } from '#engine/services/urp/request-reader.ts';
import { bytesOf } from '#engine/services/urp/span.ts';
import { chunked, chunkings, hex } from '#test/support/bytes.ts';
import { spell } from '#test/support/urp-peer.ts';

const LONGEST = 40;

function read(dialect, chunks: Buffer[], longestMessage = LONGEST) {
  const seen = [];
  const reader = new RequestReader(dialect, {
    longestMessage,
    onRequest(request) {
      seen.push(
        request.payload
          ? { ...request, payload: Buffer.concat(request.payload.spans.map(bytesOf)) }
          : request,
      );
      return true;
    },
    onGarbled: () => seen.push('garbled'),
  });
  for (const chunk of chunks) if (seen.at(-1) !== 'garbled') reader.read(chunk);
  return { seen, held: reader.unfinishedBytes };
}

const u32 = fc.integer({ min: 0, max: 0xffffffff });
const data = fc.uint8Array({ maxLength: 60, size: 'max' }).map((bytes) => Buffer.from(bytes));
const key = fc.constantFrom([1, 'password'], [2, 'flags'], [3, 'maxMembers']);

/** Pairs of a packet's bytes and what it means. */
function packetsOf(name) {
  const everywhere = [
    fc.constantFrom('make', 'quit').map((type) => [spell(name, type), { type }]),
    fc
      .tuple(u32, u32)
      .map(([gid, password]) => [
        spell(name, 'join', gid, password),
        { type: 'join', gid, password: name === 'classic' ? 0 : password },
      ]),
    fc
      .tuple(fc.constantFrom('broadcast', 'send'), u32, data)
      .map(([type, uid, payload]) => [
        spell(name, type, uid, payload),
        payload.length > LONGEST ? { type: 'too-long' } : { type, uid, payload },
      ]),
  ];
  const withSettings = [
    u32.map((uid) => [spell(name, 'kick', uid), { type: 'kick', uid }]),
    key.map(([number, setting]) => [spell(name, 'get', number), { type: 'get', setting }]),
    fc.tuple(fc.nat(255), key, u32).map(([flags, [number, setting], value]) => [
      spell(name, 'set', flags, number, value),
      {
        type: 'set',
        setting,
        value,
        respond: name !== '1.0' || !!(flags & 1),
        notify: name === '1.0' && !!(flags & 2),
      },
    ]),
  ];
  return fc.array(fc.oneof(...everywhere, ...(name === 'classic' ? [] : withSettings)));
}

// Mostly packet ids and small lengths, so that noise gets past the first byte.
const noise = fc
  .array(fc.oneof(fc.constant(0), fc.nat(8), fc.integer({ min: 0x80, max: 0x87 }), fc.nat(255)), {
    size: 'large',
  })
  .map((bytes) => Buffer.from(bytes));

describe.each([standard, reference, classic])('the $name reader', (dialect) => {
  test('gives the packets that were sent, however they are cut up', () => {
    fc.assert(
      fc.property(packetsOf(dialect.name), chunkings, (packets, lengths) => {
        const bytes = Buffer.concat(packets.map(([packet]) => packet));
        const wanted = { seen: packets.map(([, meaning]) => meaning), held: 0 };
        for (const cut of [lengths, [1], [Infinity]])
          expect(read(dialect, chunked(bytes, cut))).toEqual(wanted);
      }),
    );
  });

  test('reads random bytes the same in any chunks, without a throw', () => {
    fc.assert(
      fc.property(noise, chunkings, (bytes, lengths) => {
        const cut = read(dialect, chunked(bytes, lengths));
        expect(cut.seen).toEqual(read(dialect, [bytes]).seen);
        expect(cut.held).toBeLessThanOrEqual(Buffer.poolSize + LONGEST);
      }),
    );
  });
});

test('a message over the limit is reported at once, and none of it is kept', () => {
  const chunks = [hex('83 00000000 ffffffff'), Buffer.alloc(100_000)];
  expect(read(standard, chunks)).toEqual({ seen: [{ type: 'too-long' }], held: 9 });
});

test('a long message in pieces of mixed sizes is put together in order', () => {
  const payload = Buffer.from(Array.from({ length: 100_000 }, (_, index) => index % 251));
  const chunks = chunked(spell('1.0', 'send', 5, payload), [1, 3000, 7, 2047, 2048, 1, 1, 9000]);
  expect(read(standard, chunks, Infinity).seen[0].payload.equals(payload)).toBe(true);
});

test('a half-received message counts the memory before it, which it keeps alive', () => {
  const frame = Buffer.concat([Buffer.alloc(1_000_000), hex('83 00000000 28230000 aabb')]);
  const chunks = [frame.subarray(1_000_000), Buffer.alloc(5)];
  expect(read(standard, chunks, 9000)).toEqual({ seen: [], held: frame.length + 5 });
});

test.each([
  ['a body too short for its fields', '03 0200 aabb', []],
  ['an unknown type', '42 0300 000000', []],
  ['a body with bytes to spare', '01 0600 07000000 ffff', [{ type: 'join', gid: 7, password: 0 }]],
])('classic stays in step after %s', (_, packet, meaning) => {
  expect(read(classic, [hex(`${packet} 02 0000`)]).seen).toEqual([...meaning, { type: 'quit' }]);
});
