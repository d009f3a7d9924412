import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode } from '#shared/games/graveyard/codec.ts';
import { GraveyardSession } from '#engine/services/graveyard/graveyard-session.ts';
import { chunked, chunkings } from '#test/support/bytes.ts';
import { ManualClock } from '#test/support/manual-clock.ts';
import { LAYOUT } from './host.ts';

const word = fc.stringMatching(/^[A-Za-z0-9]{1,20}$/);

/** The requests that a session makes of these chunks, and what it sends. */
function feed(chunks: Buffer[]) {
  const requests = [];
  let sent = '';
  const games = { answer: (request) => (requests.push(request), { type: 'keepalive' }), userOf() {} };
  const connection = { user: {}, send: (bytes) => (sent += bytes), close() {} };
  const session = new GraveyardSession(connection, games, new ManualClock(), 1);
  for (const chunk of chunks) session.receive(chunk);
  session.ended();
  return { requests, sent };
}

test.each([
  '',
  'A',
  'A:3:n:p',
  'A:1::p',
  'A:1:n n:p',
  'A:1:n\r:p',
  `A:1:${'n'.repeat(21)}:p`,
  'A:1:n:p:',
  'a:1:n:p',
  'D:1:n:p',
  'G:1:n:p',
  'K:2:n:p',
  'C:1:n:p:00',
  'C:1:n:p:90:00',
  'E:1:n:p',
  `E:2:n:p:${LAYOUT}`,
  `E:1:n:p:${LAYOUT.slice(1)}`,
  `E:1:n:p:X${LAYOUT.slice(1)}`,
])('%j is malformed', (text) => {
  expect(decode(text)).toBeUndefined();
});

test('moves come through whole, however the stream is cut', () => {
  const square = fc.record({ column: fc.nat(7), row: fc.nat(3) });
  const move = fc.record({ from: square, to: square });
  const request = fc.record({
    type: fc.constant('move'),
    seat: fc.constantFrom(1, 2),
    name: word,
    password: word,
    move,
  });
  fc.assert(
    fc.property(fc.array(request, { minLength: 1 }), chunkings, (requests, lengths) => {
      const lines = requests.map(
        ({ seat, name, password, move: { from, to } }) =>
          `C:${seat}:${name}:${password}:${from.column}${from.row}:${to.column}${to.row}`,
      );
      const heard = feed(chunked(Buffer.from(lines.join('\n')), lengths));
      expect(heard).toEqual({ requests, sent: requests.map(() => 'A').join('\n') });
    }),
  );
});

test('random bytes are only ever called malformed', () => {
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 1, maxLength: 600, size: 'max' }), chunkings, (bytes, lengths) => {
      expect(feed(chunked(Buffer.from(bytes), lengths)).sent).toMatch(/^(M\n?)+$/);
    }),
  );
});
