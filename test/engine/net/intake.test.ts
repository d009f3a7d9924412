import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Intake } from '../../../src-main/engine/net/intake.ts';
import { Recycler } from '../../../src-main/engine/net/recycler.ts';
import { Turns } from '../../../src-main/engine/net/turns.ts';
import { ManualClock } from '../../support/manual-clock.ts';

const MIB = 1024 * 1024;

function senders(count: number, msPerByte = 0) {
  const pacing = {
    clock: new ManualClock(),
    turns: new Turns(() => {}),
    bytesPerSecond: 0,
    recycler: new Recycler(),
  };
  return Array.from({ length: count }, () => {
    const sender = { read: 0, isPaused: false };
    const wire = { pause: () => (sender.isPaused = true), resume: () => (sender.isPaused = false) };
    const readSlice = ({ length }) => {
      sender.read += length;
      pacing.clock.advance(length * msPerByte);
    };
    return Object.assign(sender, { intake: new Intake(wire, { readSlice }, pacing) });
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
