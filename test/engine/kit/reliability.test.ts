import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DuplicateFilter } from '#engine/kit/duplicate-filter.ts';
import { Resender } from '#engine/kit/resender.ts';
import { SequenceNumbers } from '#engine/kit/sequence-numbers.ts';
import { ManualClock } from '#test/support/manual-clock.ts';

test.each([8, 16, 32])('numbers of %i bits keep their order as they wrap', (bits) => {
  const numbers = new SequenceNumbers(bits);
  const last = 2 ** bits - 1;
  expect(numbers.next(last)).toBe(0);
  expect([numbers.distance(2, last), numbers.distance(last, 2)]).toEqual([3, -3]);
  expect([numbers.isAfter(0, last), numbers.isAfter(last, 0), numbers.isAfter(5, 5)]).toEqual([
    true,
    false,
    false,
  ]);
});

test('the filter lets each number of its window through once, however they wrap', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -40, max: 40 }), { maxLength: 200, size: 'max' }), (steps) => {
      const filter = new DuplicateFilter(new SequenceNumbers(8), 16);
      let newest = 250;
      const seen = new Set([newest]);
      expect(filter.accept(newest)).toBe(true);
      for (const step of steps) {
        const number = newest + step;
        expect(filter.accept(number % 256)).toBe(step > -16 && !seen.has(number));
        seen.add(number);
        newest = Math.max(newest, number);
      }
    }),
  );
});

function resending() {
  const clock = new ManualClock();
  const events: string[] = [];
  const peer = {
    send: (bytes) => events.push(`${bytes}@${clock.now()}`),
    close: () => events.push('closed'),
  };
  const resender = new Resender(clock, peer, { intervalMs: 100, mostResends: 2, mostWaiting: 2 });
  return { clock, events, resender };
}

test('each datagram is resent on its own beat until it is acknowledged', () => {
  const { clock, events, resender } = resending();
  resender.send(1, Buffer.from('a'));
  clock.advance(30);
  resender.send(2, Buffer.from('b'));
  clock.advance(100);
  expect([resender.acknowledge(1), resender.acknowledge(1)]).toEqual([true, false]);
  clock.advance(100);
  resender.acknowledge(2);
  clock.advance(1000);
  expect(events).toEqual(['a@0', 'b@30', 'a@100', 'b@130', 'b@230']);
  expect(clock.pendingTimers).toBe(0);
});

test('a peer that never acknowledges is given up on', () => {
  const { clock, events, resender } = resending();
  resender.send(1, Buffer.from('a'));
  clock.advance(1000);
  expect(events).toEqual(['a@0', 'a@100', 'a@200', 'closed']);
});

test('so is one that lets too much pile up', () => {
  const { clock, events, resender } = resending();
  for (const key of [1, 2, 3, 4]) resender.send(key, Buffer.from('a'));
  expect(events).toEqual(['a@0', 'a@0', 'closed']);
  expect(clock.pendingTimers).toBe(0);
});
