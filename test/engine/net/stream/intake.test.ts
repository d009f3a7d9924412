import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { Budget } from '#engine/net/stream/budget.ts';
import { Intake } from '#engine/net/stream/intake.ts';
import { Recycler } from '#engine/net/stream/recycler.ts';
import { Turns } from '#engine/net/stream/turns.ts';
import { ManualClock } from '#test/support/manual-clock.ts';

const MIB = 1024 * 1024;
const FULL = 65_536;

function senders(
  count: number,
  { msPerByte = 0, msToSettle = 0, fanOut = 0, bytesPerSecond = 0, onFlush = () => {} } = {},
) {
  const recycler = new Recycler();
  const turns = new Turns(() => {
    onFlush();
    recycler.freeUnheld();
  });
  const [clock, budget] = [new ManualClock(), new Budget(recycler)];
  return Array.from({ length: count }, () => {
    const sender = { read: 0, isPaused: false, settledAt: [], endedAt: [], budget };
    const wire = { pause: () => (sender.isPaused = true), resume: () => (sender.isPaused = false) };
    const reader = {
      willRead: (chunk) => recycler.adopt(chunk),
      readSlice({ length }) {
        sender.read += length;
        turns.queuedBytes += length * fanOut;
        clock.advance(length * msPerByte);
      },
      settle() {
        sender.settledAt.push(sender.read);
        clock.advance(msToSettle);
      },
      readEnd: () => sender.endedAt.push(sender.read),
    };
    const intake = new Intake(wire, reader, { clock, turns, bytesPerSecond, recycler, budget });
    return Object.assign(sender, { intake });
  });
}

test('a sender whose bytes are costly is read a millisecond’s worth each turn', async () => {
  const [flooder] = senders(1, { msPerByte: 1 / 2048 });
  flooder.intake.offer(Buffer.alloc(MIB));
  const before = flooder.read;
  await nextTurn();
  expect([flooder.read - before, flooder.isPaused]).toEqual([2048, true]);
  flooder.intake.discard();
});

test('a sender to many is read so much less each turn', async () => {
  const [flooder] = senders(1, { fanOut: 100 });
  flooder.intake.offer(Buffer.alloc(4096));
  await nextTurn();
  flooder.intake.offer(Buffer.alloc(MIB));
  expect([flooder.read * 100 < 10 * MIB, flooder.isPaused]).toEqual([true, true]);
  flooder.intake.discard();
});

test('a crowd of heavy senders takes turns to the end, and a light one never waits', async () => {
  const [light, ...heavy] = senders(101);
  const total = () => heavy.reduce((sum, { read }) => sum + read, 0);
  for (const sender of heavy) sender.intake.offer(Buffer.alloc(MIB));
  while (total() < 100 * MIB) {
    const before = total();
    light.intake.offer(Buffer.alloc(1200));
    expect(light.isPaused).toBe(false);
    await nextTurn();
    expect(total() - before).toBeLessThanOrEqual(8 * MIB);
  }
  await expect.poll(() => heavy.filter(({ isPaused }) => isPaused)).toEqual([]);
});

test('a short message after a quiet turn leaves at once, and those of a busy turn leave together', async () => {
  const onFlush = vi.fn();
  const crowd = senders(3, { onFlush });
  const earlyFlushes = [];
  for (const speakers of [1, 1, 3, 3, 1, 1]) {
    onFlush.mockClear();
    for (const { intake } of crowd.slice(0, speakers)) intake.offer(Buffer.alloc(64));
    earlyFlushes.push(onFlush.mock.calls.length);
    await nextTurn();
  }
  expect(earlyFlushes).toEqual([0, 1, 1, 0, 0, 1]);
});

test('full chunks are read together: at a short one, at the end of the stream, or as the turn ends', async () => {
  const [sender] = senders(1);
  for (const length of [FULL, FULL, 10, FULL, FULL]) sender.intake.offer(Buffer.alloc(length));
  expect(sender.settledAt).toEqual([2 * FULL + 10]);
  await nextTurn();
  sender.intake.offer(Buffer.alloc(FULL));
  sender.intake.offerEnd();
  expect(sender.settledAt).toEqual([2 * FULL + 10, 4 * FULL + 10, 5 * FULL + 10]);
  expect(sender.endedAt).toEqual([5 * FULL + 10]);
});

test.each([0, 10_000])(
  'reading ahead costs a crowd little memory, at a speed limit of %i',
  (bytesPerSecond) => {
    const crowd = senders(400, { bytesPerSecond });
    for (const sender of crowd) {
      while (!sender.isPaused) sender.intake.offer(Buffer.allocUnsafe(FULL));
      sender.budget.usedBytes += sender.intake.heldBytes(0);
    }
    expect(crowd[0].budget.usedBytes).toBeLessThan(crowd.length * FULL + 17 * MIB);
    for (const sender of crowd) sender.intake.discard();
  },
);

test('the time that its messages take to deliver counts against a sender’s share', () => {
  const [sender] = senders(1, { msToSettle: 1 });
  sender.intake.offer(Buffer.alloc(4096));
  expect(sender.isPaused).toBe(true);
});

test('a chunk is freed when all of it has been read, and not while a part still waits', async () => {
  const [sender] = senders(1, { msPerByte: 1 / 16_384 });
  const chunk = Buffer.alloc(FULL);
  sender.intake.offer(chunk);
  while (sender.read < FULL) {
    expect(chunk).toHaveLength(FULL);
    await nextTurn();
  }
  await expect.poll(() => chunk.length).toBe(0);
  expect(sender.settledAt.length).toBeGreaterThan(1);
});
