import { expect, test, vi } from 'vitest';
import { ActivityTray } from '#engine/activity.ts';
import { ActivityLog } from '#host/activity-log.ts';
import { ManualClock } from '../support/manual-clock.ts';

const refusal = (time: number, text = 'Turned away.') => ({ kind: 'refused' as const, text, time, count: 1 });

test('repeats fold into one line, unless they are far apart', () => {
  const log = new ActivityLog();
  for (const time of [0, 1000, 2000, 100_000]) log.add(refusal(time));
  expect(log.since(0).map(({ count }) => count)).toEqual([3, 1]);
});

test('only the latest thousand lines are kept', () => {
  const log = new ActivityLog();
  for (let index = 0; index < 1500; index++) log.add(refusal(0, `${index}`));
  expect([log.since(0).length, log.since(0)[0].text]).toEqual([1000, '500']);
});

test('a follower gets a new line at once, and its repeats as one', () => {
  vi.useFakeTimers();
  const log = new ActivityLog();
  const counts = [];
  log.follow(({ count }) => counts.push(count));
  for (let index = 0; index < 100; index++) log.add(refusal(index));
  vi.advanceTimersByTime(20_000);
  vi.useRealTimers();
  expect(counts).toEqual([1, 100]);
});

test('a rush in the engine is summed up, and does not crowd out a problem', () => {
  const tray = new ActivityTray(new ManualClock());
  for (let index = 0; index < 5000; index++) tray.record('arrived', `${index}`);
  tray.record('problem', 'Trouble.');
  const texts = tray.collect().map(({ text }) => text);
  expect(texts.slice(299)).toEqual(['299', 'Trouble.', '4,700 more like these came too fast to list.']);
});
