import { expect, test } from 'vitest';
import { Watchdog } from '../../../src-main/engine/net/watchdog.ts';

/** When and why a reader of that speed is dropped, if it is within ten minutes. */
function fateOf(bytesPerSecond: number, isCongested: boolean) {
  const watchdog = new Watchdog();
  for (let second = 1; second <= 600; second++) {
    const vitals = { queuedBytes: 1, sentBytes: second * bytesPerSecond, isCongested, receivedBytes: 0 };
    const fault = watchdog.look(vitals, false);
    if (fault) return [second, fault];
  }
  return 'stays';
}

test.each([
  [0, false, [10, 'stopped reading what it was sent']],
  [1, false, 'stays'],
  [10_000, true, [10, 'read too slowly to keep up']],
  [60_000, true, 'stays'],
])('a reader of %i bytes a second, holding others back: %s', (speed, isCongested, fate) => {
  expect(fateOf(speed, isCongested)).toEqual(fate);
});

test('silence while we hold a user back is not held against it', () => {
  const watchdog = new Watchdog();
  const vitals = { queuedBytes: 0, sentBytes: 0, receivedBytes: 0, hasHalfPacket: true, isHeld: true };
  expect(Array.from({ length: 100 }, () => watchdog.look(vitals, true)).filter(Boolean)).toEqual([]);
});
