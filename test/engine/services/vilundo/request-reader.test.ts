import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RequestReader } from '#engine/services/vilundo/request-reader.ts';
import { chunked, chunkings, hex } from '#test/support/bytes.ts';

const OPENING = hex(`564c 0101 686900 00000001 ${'ab'.repeat(16)}`);

const digits = (value: number, bytes: number) => value.toString(16).padStart(2 * bytes, '0');
const short = fc.integer({ min: 1, max: 0xffff });
const long = fc.integer({ min: 1, max: 0xffff_ffff });
const texts = fc.uint8Array({ min: 1 }).map((bytes) => Buffer.from(bytes));

/** Pairs of hex and what it means. */
const packets = fc.oneof(
  fc.constant(['0001', { type: 'motd' }]),
  short.map((room) => [`0003 ${digits(room, 2)}`, { type: 'join', room }]),
  short.map((id) => [`001c ${digits(id, 2)}`, { type: 'received', id }]),
  long.map((target) => [
    `0010 09 ${digits(target, 4)}`,
    { type: 'typing', scope: 'private', started: false, target },
  ]),
  fc
    .array(long, { maxLength: 16 })
    .map((ids) => [`000c ${[...ids, 0].map((id) => digits(id, 4)).join('')}`, { type: 'user-info', ids }]),
  fc
    .array(short, { maxLength: 8 })
    .map((ids) => [`1000 ${[...ids, 0].map((id) => digits(id, 2)).join('')}`, { type: 'user-list', ids }]),
  fc
    .tuple(short, short, texts)
    .map(([target, id, text]) => [
      `0018 ${digits(target, 2)} ${digits(id, 2)} ${text.toString('hex')} 00`,
      { type: 'message', scope: 'room', target, id, text },
    ]),
);

function readAll(chunks: Buffer[]) {
  const reader = new RequestReader();
  return { requests: chunks.flatMap((chunk) => [...reader.read(chunk)]), held: reader.unfinishedBytes };
}

test('packets are read whatever the chunks', () => {
  fc.assert(
    fc.property(fc.array(packets), chunkings, (pairs, lengths) => {
      const bytes = Buffer.concat([OPENING, ...pairs.map(([packet]) => hex(packet))]);
      const { requests, held } = readAll(chunked(bytes, lengths));
      expect([requests.slice(4), held]).toEqual([pairs.map(([, meaning]) => meaning), 0]);
    }),
  );
});

test('random bytes never throw, and mean the same whole or in pieces', () => {
  const noise = fc.array(fc.oneof(fc.constant(0), fc.nat(0x1c), fc.nat(255)), { size: 'medium' });
  fc.assert(
    fc.property(fc.nat(OPENING.length), noise, chunkings, (start, rest, lengths) => {
      const bytes = Buffer.concat([OPENING.subarray(0, start), Buffer.from(rest)]);
      expect(readAll(chunked(bytes, lengths))).toEqual(readAll([bytes]));
    }),
  );
});

test('of a text that never ends, only a byte over the limit is kept', () => {
  const endless = Array(50).fill(Buffer.alloc(1000, 'a'));
  expect(readAll([OPENING, hex('0018 0045 0001'), ...endless]).held).toBe(6 + 2049);
});
