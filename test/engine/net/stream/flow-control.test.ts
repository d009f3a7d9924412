import { expect, test } from 'vitest';
import { hostRelay } from '#test/support/relay.ts';
import { spell } from '#test/support/urp-peer.ts';

const MIB = 1024 * 1024;
const reasons = (relay) => relay.engine.departures().map(({ id, reason }) => [id, reason]);
const viewOf = (relay, peer) => relay.users().find(({ id }) => id === peer.uid);

/** Lets seconds pass one at a time, with the sockets served in between. */
async function waitUntil(relay, isSo: () => unknown) {
  await expect.poll(() => (relay.clock.advance(1000), isSo()), { interval: 50 }).toBeTruthy();
}

test('a member who stops reading holds the sender back, and then is dropped alone', async () => {
  const relay = await hostRelay();
  const [healthy, sender, stalled] = await relay.groupOf('1.0', '1.0', '1.0');
  stalled.client.socket.pause();
  const count = 400;
  for (let index = 0; index < count; index++)
    sender.ask('broadcast', sender.uid, Buffer.alloc(65_536, index));
  const received = (async () => {
    const marks = [];
    while (marks.length < count) marks.push(...((await healthy.next()).data?.subarray(-1) ?? []));
    return marks;
  })();

  await waitUntil(relay, () => viewOf(relay, stalled).fallingBehind);
  expect(viewOf(relay, sender).bytesIn).toBeLessThan(count * 65_536);
  expect(relay.engine.report().heldBytes).toBeLessThan(4 * MIB);
  await waitUntil(relay, () => !viewOf(relay, stalled));

  expect(await received).toEqual(Array.from({ length: count }, (_, index) => index % 256));
  expect(reasons(relay)).toEqual([[stalled.uid, expect.stringMatching(/stopped reading|too slowly/)]]);
  await expect.poll(() => relay.engine.report().heldBytes).toBe(0);
});

test('a member who pauses and reads on gets every byte', async () => {
  const relay = await hostRelay();
  const [sender, slow] = await relay.groupOf('1.0', '1.0');
  slow.client.socket.pause();
  for (let index = 0; index < 24; index++) sender.ask('send', slow.uid, Buffer.alloc(MIB, index));
  await waitUntil(relay, () => viewOf(relay, slow).fallingBehind);
  slow.client.socket.resume();
  for (let index = 0; index < 24; index++)
    expect((await slow.next()).data.equals(Buffer.alloc(MIB, index))).toBe(true);
  await sender.expectNothingMore();
});

test('a user who floods requests and never reads is held back, then dropped', async () => {
  const relay = await hostRelay();
  const [flooder] = await relay.groupOf('1.0');
  flooder.client.socket.pause();
  flooder.client.write(Buffer.alloc(10_000_000, spell('1.0', 'get', 1)));
  await expect.poll(() => relay.engine.report().heldBytes, { timeout: 50_000 }).toBeGreaterThan(MIB / 2);
  await waitUntil(relay, () => relay.users().length === 0);
  expect(relay.engine.report().heldBytes).toBe(0);
});

test('a packet may take its time, but not stand still for 30 s; silence is legal', async () => {
  const relay = await hostRelay();
  const [silent, dawdler] = await relay.groupOf('1.0', '1.0');
  for (const byte of spell('1.0', 'broadcast', 0, 'never whole').subarray(0, 11)) {
    const before = viewOf(relay, dawdler).bytesIn;
    dawdler.client.write(Buffer.of(byte));
    await expect.poll(() => viewOf(relay, dawdler).bytesIn).toBe(before + 1);
    relay.clock.advance(29_000);
  }
  relay.clock.advance(2000);
  expect(reasons(relay)).toEqual([[dawdler.uid, 'left a packet half-sent for 30 s']]);
  expect(await silent.next()).toEqual({ type: 'left', uid: dawdler.uid });
  relay.clock.advance(3_600_000);
  await silent.expectNothingMore();
});

test('past the budget the largest holder goes first', async () => {
  const relay = await hostRelay({ 'limits.maxMessageBytes': 64 * MIB });
  const packet = spell('1.0', 'broadcast', 0, Buffer.alloc(64 * MIB));
  const holders = [];
  for (const mebibytes of [50, 60, 50, 50, 50]) {
    const holder = await relay.connect();
    holders.push(holder);
    holder.client.write(packet.subarray(0, mebibytes * MIB));
    await expect.poll(() => viewOf(relay, holder).bytesIn).toBe(mebibytes * MIB);
  }
  expect(reasons(relay)).toEqual([[holders[1].uid, 'held the most memory when it ran short']]);
});

test('a broadcast that waits in many queues counts once against the budget', async () => {
  const relay = await hostRelay({ 'limits.maxMessageBytes': 64 * MIB });
  const [sender, ...members] = await relay.groupOf(...Array(9).fill('1.0'));
  for (const member of members) member.client.socket.pause();
  sender.ask('broadcast', sender.uid, Buffer.alloc(48 * MIB));
  await expect.poll(() => members.every((member) => viewOf(relay, member)?.bytesOut > 1000)).toBe(true);
  expect(relay.engine.report().heldBytes).toBeLessThan(50 * MIB);
});

test('the speed limit slows a sender and drops nothing, even if it hangs up meanwhile', async () => {
  const relay = await hostRelay();
  const [host, sender] = await relay.groupOf('1.0', '1.0');
  await relay.configure({ 'limits.maxBytesPerSecond': 1000 });
  const start = viewOf(relay, sender).bytesIn;
  const texts = Array.from({ length: 10 }, (_, index) => `${index}`.repeat(491));
  sender.client.socket.end(Buffer.concat(texts.map((text) => spell('1.0', 'send', host.uid, text))));
  await expect.poll(() => viewOf(relay, sender).bytesIn - start).toBe(1000);
  relay.clock.advance(2000);
  expect(viewOf(relay, sender).bytesIn - start).toBe(3000);
  await waitUntil(relay, () => !viewOf(relay, sender));
  for (const text of texts) expect(await host.nextText()).toBe(text);
  expect(await host.next()).toEqual({ type: 'left', uid: sender.uid });
});

test('a long stream of messages of every size reaches each dialect whole and in order', async () => {
  const relay = await hostRelay();
  const [native, foreign, sender] = await relay.groupOf('1.0', 'reference', '1.0');
  const sizes = [65_527, 0, 65_536, 1, 300_000, 2047, 65_527, 65_527, 5000, 64];
  const messages = Array.from({ length: 200 }, (_, index) =>
    Buffer.alloc(sizes[index % sizes.length], `${index} `),
  );
  sender.client.write(Buffer.concat(messages.map((data) => spell('1.0', 'broadcast', sender.uid, data))));
  for (const data of messages) {
    for (const member of [native, foreign]) {
      const text = await member.next();
      expect([text.uid, text.data.equals(data)]).toEqual([sender.uid, true]);
    }
  }
});

test('what a sender wrote before its connection was cut is still delivered', async () => {
  const relay = await hostRelay({ 'limits.maxBytesPerSecond': 1000 });
  const [host, sender] = await relay.groupOf('1.0', '1.0');
  const texts = Array.from({ length: 10 }, (_, index) => `${index}`.repeat(491));
  sender.client.write(Buffer.concat(texts.map((text) => spell('1.0', 'send', host.uid, text))));
  await expect.poll(() => relay.engine.report().heldBytes).toBeGreaterThan(3000);
  sender.client.socket.resetAndDestroy();
  await waitUntil(relay, () => !viewOf(relay, sender));
  for (const text of texts) expect(await host.nextText()).toBe(text);
  expect(reasons(relay)).toEqual([[sender.uid, 'the connection was cut']]);
});
