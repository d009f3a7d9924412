import fc from 'fast-check';
import { expect, test } from 'vitest';
import { classic } from '#engine/services/urp/dialects/classic.ts';
import { reference } from '#engine/services/urp/dialects/reference.ts';
import { standard } from '#engine/services/urp/dialects/standard.ts';
import { RequestReader } from '#engine/services/urp/request-reader.ts';
import { TextWriter } from '#engine/services/urp/text-writer.ts';
import { chunked, hex } from '#test/support/bytes.ts';
import { spell } from '#test/support/urp-peer.ts';

const DIALECTS = [standard, reference, classic];
const SENDER = 7;

function burstIn(dialect, chunks: Buffer[]) {
  const payloads = [];
  const onRequest = ({ payload }) => (payload ? payloads.push(payload) : true);
  const reader = new RequestReader(dialect, { longestMessage: Infinity, onRequest });
  for (const chunk of chunks) reader.read(chunk);
  return { sender: SENDER, payloads, longest: Math.max(...payloads.map(({ length }) => length)) };
}

function textPacket(dialect, data: Buffer) {
  const length = Buffer.alloc(4);
  length.writeUInt32LE(data.length);
  if (dialect === classic) return Buffer.concat([hex('11'), length.subarray(0, 2), data]);
  return Buffer.concat([hex(dialect === standard ? '01' : '11'), hex('07000000'), length, data]);
}

const sizes = fc.oneof(fc.nat(20), fc.nat(9000));
const messages = fc.array(fc.record({ size: sizes, isAfterQuit: fc.boolean() }), { minLength: 1 });
const cuts = fc.array(fc.oneof(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 30_000 })), {
  minLength: 1,
});
const orders = fc.shuffledSubarray(DIALECTS, { minLength: DIALECTS.length });

test.each(DIALECTS)('$name messages are spelled right in every dialect, whichever comes first', (from) => {
  fc.assert(
    fc.property(messages, cuts, orders, (sent, lengths, order) => {
      const texts = sent.map(({ size }, index) => Buffer.alloc(size, `${index} `));
      const packets = sent.flatMap(({ isAfterQuit }, index) => [
        ...(isAfterQuit ? [spell(from.name, 'quit')] : []),
        spell(from.name, 'broadcast', 99, texts[index]),
      ]);
      const burst = burstIn(from, chunked(Buffer.concat(packets), lengths));
      const written = order.map((to) => new TextWriter(to).piecesOf(burst));
      order.forEach((to, index) => {
        const wanted = Buffer.concat(texts.map((text) => textPacket(to, text)));
        expect(Buffer.concat(written[index]).equals(wanted)).toBe(true);
      });
    }),
  );
});

test('chunks full of messages go out as they came in, without a copy', () => {
  const packet = spell('1.0', 'broadcast', 0, Buffer.alloc(10_000));
  const chunks = chunked(Buffer.concat([packet, packet, packet]), [8192]);
  const pieces = new TextWriter(standard).piecesOf(burstIn(standard, chunks));
  expect(pieces.map((piece) => chunks.indexOf(piece))).toEqual([0, 1, 2, 3]);
});
