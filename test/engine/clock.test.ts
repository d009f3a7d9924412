import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { every, WakingClock } from '#engine/clock.ts';

let sleptMs = 0;

beforeEach(() => {
  vi.useFakeTimers();
  sleptMs = 0;
  const awake = performance.now.bind(performance);
  vi.spyOn(performance, 'now').mockImplementation(() => awake() + sleptMs);
});
afterEach(() => void vi.useRealTimers());

test('an hour asleep counts as a second, and setting the date as nothing', () => {
  const clock = new WakingClock();
  const start = clock.now();
  const task = vi.fn();
  clock.after(10_000, task);
  sleptMs = 3_600_000;
  vi.setSystemTime(0);
  vi.advanceTimersByTime(5000);
  expect(clock.now() - start).toBe(5000);
  expect(task).not.toHaveBeenCalled();
  vi.advanceTimersByTime(5000);
  expect(task).toHaveBeenCalledOnce();
});

test('a beat does not drift, though timers count in whole milliseconds', () => {
  let beats = 0;
  every(new WakingClock(), 1000 / 60, () => beats++);
  vi.advanceTimersByTime(60_005);
  expect(beats).toBe(3600);
});
