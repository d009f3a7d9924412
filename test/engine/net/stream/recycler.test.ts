import { expect, test } from 'vitest';
import { Recycler } from '#engine/net/stream/recycler.ts';

test('a chunk is freed once nobody holds any piece of it, and not before', () => {
  const recycler = new Recycler();
  const chunk = Buffer.alloc(65_536);
  const pieces = [chunk.subarray(0, 10), chunk.subarray(10)];
  recycler.adopt(chunk);
  for (const piece of pieces) recycler.retain(piece);
  const lengths = pieces.map((piece) => {
    recycler.release(piece);
    recycler.freeUnheld();
    return chunk.length;
  });
  expect(lengths).toEqual([65_536, 0]);
});

test('a chunk that shares its memory is left alone', () => {
  const recycler = new Recycler();
  const shared = Buffer.alloc(65_536).subarray(8);
  recycler.adopt(shared);
  recycler.retain(shared);
  recycler.release(shared);
  recycler.freeUnheld();
  expect(shared).toHaveLength(65_528);
});
