import { expect, test } from 'vitest';
import { frameOf } from '#engine/net/web/frames.ts';

test.each([
  [[1], '8201'],
  [[125], '827d'],
  [[100, 26], '827e007e'],
  [[2047], '827e07ff'],
  [[65_535], '827effff'],
  [[65_535, 1], '827f0000000000010000'],
])('pieces of %j bytes go as one frame with the head %s', (lengths, head) => {
  const pieces = lengths.map((length) => Buffer.alloc(length, length));
  expect(
    Buffer.concat(frameOf(pieces, Buffer.concat(pieces).length)).equals(
      Buffer.concat([Buffer.from(head, 'hex'), ...pieces]),
    ),
  ).toBe(true);
});

test('a broadcast is framed once', () => {
  const message = Buffer.from('hello');
  expect(frameOf([message], 5)).toBe(frameOf([message], 5));
  expect(String(frameOf([Buffer.from('other')], 5)[0].subarray(2))).toBe('other');
});
