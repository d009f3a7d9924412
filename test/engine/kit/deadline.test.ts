import { expect, test } from 'vitest';
import { Deadline } from '#engine/kit/deadline.ts';
import { ManualClock } from '#test/support/manual-clock.ts';

function renewedHalfway() {
  const clock = new ManualClock();
  const missedAt = [];
  const deadline = new Deadline(clock, 100, () => missedAt.push(clock.now()));
  clock.advance(50);
  deadline.renew();
  return { clock, deadline, missedAt };
}

test('a deadline is missed once, a whole spell after it was last renewed', () => {
  const { clock, missedAt } = renewedHalfway();
  clock.advance(1000);
  expect(missedAt).toEqual([150]);
});

test('a cancelled deadline leaves no timer behind', () => {
  const { clock, deadline } = renewedHalfway();
  clock.advance(60);
  deadline.cancel();
  deadline.renew();
  expect(clock.pendingTimers).toBe(0);
});
