import { expect, test } from 'vitest';
import { Budget } from '#engine/net/stream/budget.ts';
import { Outbox } from '#engine/net/stream/outbox.ts';
import { Recycler } from '#engine/net/stream/recycler.ts';

const FRAME_BYTES = 1_000_000;

test('a queue is held to account for the memory behind its pieces, until they are sent', () => {
  const unfinished = [];
  const wire = {
    pack: (pieces) => pieces,
    write(_, later) {
      unfinished.push(later);
      return false;
    },
  };
  const budget = new Budget(new Recycler());
  const outbox = new Outbox(wire, budget, () => undefined);
  for (let count = 0; count < 3; count++) {
    outbox.add(Buffer.alloc(FRAME_BYTES).subarray(0, 3000));
    outbox.flush();
  }
  expect([outbox.heldBytes, budget.usedBytes]).toEqual([3 * FRAME_BYTES, 3 * FRAME_BYTES]);
  for (const done of unfinished) done();
  expect([outbox.heldBytes, budget.usedBytes]).toEqual([0, 0]);
});
