import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FrameReader } from '#engine/kit/frame-reader.ts';
import { chunked, chunkings, hex } from '#test/support/bytes.ts';

const LONGEST = 300;
const newReader = () =>
  new FrameReader({ headerBytes: 2, frameBytes: (header) => header.readUInt16BE(), longestFrame: LONGEST });
const framed = (body: Uint8Array) => Buffer.from([(body.length + 2) >> 8, body.length + 2, ...body]);

test('frames come out whole and in order, however the stream is cut', () => {
  const frameLists = fc.array(fc.uint8Array({ maxLength: LONGEST - 2, size: 'max' }).map(framed));
  fc.assert(
    fc.property(frameLists, chunkings, (frames, lengths) => {
      const reader = newReader();
      expect(chunked(Buffer.concat(frames), lengths).flatMap((chunk) => [...reader.read(chunk)])).toEqual(
        frames,
      );
      expect(reader.unfinishedBytes).toBe(0);
    }),
  );
});

test('what has arrived of a frame is counted until the frame is whole', () => {
  const reader = newReader();
  const steps = ['00', '04', 'aa', 'bb 0002 00'].map((bytes) => [
    [...reader.read(hex(bytes))],
    reader.unfinishedBytes,
  ]);
  expect(steps).toEqual([
    [[], 1],
    [[], 2],
    [[], 3],
    [[hex('0004 aabb'), hex('0002')], 1],
  ]);
});

test.each([
  ['too long', '012d'],
  ['shorter than its own header', '0001'],
])('a frame that is %s ends the stream, and nothing more is kept', (_why, header) => {
  const reader = newReader();
  expect([...reader.read(hex(`0002 ${header} 0002`))]).toEqual([hex('0002'), 'garbled']);
  expect([...reader.read(hex('0002 00'))]).toEqual([]);
  expect(reader.unfinishedBytes).toBe(0);
});

test('random bytes never make it hold as much as the longest frame', () => {
  const streams = fc.uint8Array({ max: 1, maxLength: 1000, size: 'max' });
  fc.assert(
    fc.property(streams, chunkings, (bytes, lengths) => {
      const reader = newReader();
      for (const chunk of chunked(Buffer.from(bytes), lengths)) {
        Array.from(reader.read(chunk));
        expect(reader.unfinishedBytes).toBeLessThan(LONGEST);
      }
    }),
  );
});
