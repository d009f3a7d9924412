import { expect, test } from 'vitest';
import { Watchdog } from '#engine/net/stream/watchdog.ts';

const TOO_SLOW = 'stopped reading, or read too slowly to keep up';

/** When and why a reader of that speed is dropped, if it is within ten minutes. */
function fateOf(bytesPerSecond: number, isCongested: boolean) {
  const watchdog = new Watchdog();
  for (let second = 1; second <= 600; second++) {
    const vitals = { queuedBytes: 1, sentBytes: second * bytesPerSecond, isCongested, receivedBytes: 0 };
    const fault = watchdog.look(vitals);
    if (fault) return [second, fault];
  }
  return 'stays';
}

test.each([
  [0, false, [10, TOO_SLOW]],
  [1, false, 'stays'],
  [10_000, true, [10, TOO_SLOW]],
  [60_000, true, 'stays'],
])('a reader of %i bytes a second, holding others back: %s', (speed, isCongested, fate) => {
  expect(fateOf(speed, isCongested)).toEqual(fate);
});

test('silence while we hold a user back is not held against it', () => {
  const watchdog = new Watchdog();
  const vitals = { queuedBytes: 0, sentBytes: 0, receivedBytes: 0, hasHalfPacket: true, isHeld: true };
  expect(
    Array.from({ length: 100 }, () => watchdog.look({ ...vitals, isPinged: true })).filter(Boolean),
  ).toEqual([]);
});

/** The same for a peer whose progress shows only in the system's queue, which is looked at every other second. */
function fateBehindSystemQueue(acknowledgedPerSecond: number, vitals: object) {
  const watchdog = new Watchdog();
  for (let second = 1; second <= 600; second++) {
    const acknowledged = second * acknowledgedPerSecond;
    const waiting = 1_000_000 + second * 100;
    const fault =
      watchdog.look({ sentBytes: 0, receivedBytes: 0, ...vitals }) ??
      (watchdog.isInDoubt &&
        second % 2 === 0 &&
        watchdog.lookAtSystemQueue(acknowledged + waiting, waiting, vitals.isCongested));
    if (fault) return [second, fault];
  }
  return 'stays';
}

test.each([
  ['vanished under a trickle', 0, { queuedBytes: 0 }, [24, 'stopped answering']],
  ['reads more slowly than the trickle', 10, { queuedBytes: 0 }, 'stays'],
  ['has a ping waiting behind megabytes', 10_000, { queuedBytes: 0, isPinged: true }, 'stays'],
  ['reads steadily while congested', 100_000, { queuedBytes: 1, isCongested: true }, 'stays'],
  ['trickles while congested', 10_000, { queuedBytes: 1, isCongested: true }, [10, TOO_SLOW]],
])('a peer that %s', (_, speed, vitals, fate) => {
  expect(fateBehindSystemQueue(speed, vitals)).toEqual(fate);
});

test('a slow reader stays while one long write refills the system’s queue', () => {
  const watchdog = new Watchdog();
  const faults = Array.from({ length: 120 }, (_, second) => {
    const fault = watchdog.look({ queuedBytes: 500_000, sentBytes: 0, receivedBytes: 0 });
    return fault ?? watchdog.lookAtSystemQueue(0, 64_000 - (second % 5) * 4000, false);
  });
  expect(faults.filter(Boolean)).toEqual([]);
});
