import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FrameReader } from '#engine/kit/frame-reader.ts';
import { decode, FRAMING } from '#engine/services/maze-racer/wire.ts';
import { decodeReply, encode } from '#shared/games/maze-racer/codec.ts';
import { chunked, chunkings } from '#test/support/bytes.ts';
import { HELLO, JOIN, move, READY } from './host.ts';

function parse(packets: Buffer[], lengths: number[]) {
  const reader = new FrameReader(FRAMING);
  return chunked(Buffer.concat(packets), lengths).flatMap((chunk) => [...reader.read(chunk)].map(decode));
}

test('a client’s packets are read alike, however the stream is cut', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(255), fc.nat(255))), chunkings, (cells, lengths) => {
      expect(parse([HELLO, JOIN, READY, ...cells.map(move)], lengths)).toEqual([
        { type: 'hello', version: 0 },
        { type: 'join' },
        { type: 'ready' },
        ...cells.map(([row, column]) => ({ type: 'move', to: { row, column } })),
      ]);
    }),
  );
});

test('any opcode with any payload is one request, and random bytes after it never throw', () => {
  fc.assert(
    fc.property(
      fc.nat(15),
      fc.uint8Array(),
      fc.uint8Array(),
      chunkings,
      (opcode, payload, noise, lengths) => {
        const packet = Buffer.from([opcode, 0, 0, 0, payload.length, ...payload]);
        expect(parse([packet, JOIN, Buffer.from(noise)], lengths)[1]).toEqual({ type: 'join' });
      },
    ),
  );
});

test('a page reads the host’s packets as they were meant', () => {
  const cell = fc.record({ row: fc.nat(99), column: fc.nat(99) });
  const reply = fc.oneof(
    fc.record({ type: fc.constantFrom('bad-move', 'opponent-move'), cell }),
    fc.record({ type: fc.constant('result'), hasWon: fc.boolean() }),
    fc.record({ type: fc.constant('error'), fault: fc.constantFrom('unknown', 'full-queue') }),
    fc.record({
      type: fc.constant('maze'),
      maze: fc.record({ rows: fc.nat(100), columns: fc.nat(100), openings: fc.uint8Array() }),
    }),
    fc.record({
      type: fc.constant('waiting'),
      secondsToBot: fc.nat(30),
      awaited: fc.array(fc.string({ unit: 'grapheme' })),
    }),
  );
  fc.assert(fc.property(reply, (sent) => void expect(decodeReply(encode(sent))).toEqual(sent)));
});
