import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget } from '#engine/net/stream/budget.ts';
import { ByteList } from '#engine/net/stream/byte-list.ts';

test('what is taken is what was appended, and the budget ends at zero', () => {
  const step = fc.tuple(fc.boolean(), fc.oneof(fc.nat(20), fc.nat(6000)));
  fc.assert(
    fc.property(fc.array(step, { size: 'medium' }), (steps) => {
      const budget = new Budget({ retain() {}, release() {} });
      const list = new ByteList(budget);
      const [appended, taken] = [[], []];
      for (const [appends, length] of steps) {
        if (!appends) taken.push(...list.take(length));
        else list.append(appended[appended.push(Buffer.alloc(length, `${appended.length}abc`)) - 1]);
      }
      taken.push(...list.take());
      expect(Buffer.concat(taken).equals(Buffer.concat(appended))).toBe(true);
      expect([list.length, budget.usedBytes]).toEqual([0, 0]);
    }),
  );
});

test('bytes that come one at a time are packed into few pieces', () => {
  const list = new ByteList();
  for (let count = 0; count < 100_000; count++) list.append(Buffer.of(count));
  expect(list.take().length).toBeLessThan(25);
});
