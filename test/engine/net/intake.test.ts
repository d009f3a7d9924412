import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Intake } from '../../../src-main/engine/net/intake.ts';
import { Recycler } from '../../../src-main/engine/net/recycler.ts';
import { Turns } from '../../../src-main/engine/net/turns.ts';
import { ManualClock } from '../../support/manual-clock.ts';

const MIB = 1024 * 1024;
const FULL = 65_536;

function senders(count: number, msPerByte = 0) {
  const recycler = new Recycler();
  const turns = new Turns(() => recycler.freeUnheld());
  const pacing = { clock: new ManualClock(), turns, bytesPerSecond: 0, recycler };
  return Array.from({ length: count }, () => {
    const sender = { read: 0, isPaused: false, settledAt: [], endedAt: [] };
    const wire = { pause: () => (sender.isPaused = true), resume: () => (sender.isPaused = false) };
    const readSlice = ({ length }) => {
      sender.read += length;
      pacing.clock.advance(length * msPerByte);
    };
    const reader = {
      willRead: (chunk) => pacing.recycler.adopt(chunk),
      readSlice,
      settle: () => sender.settledAt.push(sender.read),
      readEnd: () => sender.endedAt.push(sender.read),
    };
    return Object.assign(sender, { intake: new Intake(wire, reader, pacing) });
  });
}

test('a sender whose bytes are costly is read a millisecond’s worth each turn', async () => {
  const [flooder] = senders(1, 1 / 2048);
  flooder.intake.offer(Buffer.alloc(MIB));
  const before = flooder.read;
  await nextTurn();
  expect([flooder.read - before, flooder.isPaused]).toEqual([2048, true]);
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

test('the chunks of one sender at most are put off, and under a mebibyte of them', () => {
  const crowd = senders(5);
  for (const sender of crowd) {
    for (let count = 0; count < 20; count++) {
      sender.intake.offer(Buffer.alloc(FULL));
      expect(crowd.reduce((sum, { intake }) => sum + intake.waitingBytes, 0)).toBeLessThan(MIB);
    }
  }
});

test('a chunk is freed when all of it has been read, and not while a part still waits', async () => {
  const [sender] = senders(1, 1 / 16_384);
  const chunk = Buffer.alloc(FULL);
  sender.intake.offer(chunk);
  while (sender.read < FULL) {
    expect(chunk).toHaveLength(FULL);
    await nextTurn();
  }
  await expect.poll(() => chunk.length).toBe(0);
  expect(sender.settledAt.length).toBeGreaterThan(1);
});
