// A few bytes keep alive all of the memory that they are a view of.
import { expect, test } from 'vitest';
import { FrameReader } from '#engine/kit/frame-reader.ts';
import { Budget } from '#engine/net/stream/budget.ts';
import { Outbox } from '#engine/net/stream/outbox.ts';
import { hostRelay } from '#test/support/relay.ts';
import { connectWebSocket } from '#test/support/stream-client.ts';
import { spell, UrpPeer } from '#test/support/urp-peer.ts';

const KIB = 1024;

async function browserUser(values = {}) {
  const relay = await hostRelay();
  const user = await UrpPeer.greeted(await connectWebSocket(`ws://127.0.0.1:${relay.port('webSocket')}/urp`));
  await relay.configure(values);
  return { relay, user, held: () => relay.engine.report().heldBytes };
}

test('a stalled queue holds little more than its bytes, whatever the pool that Node began with', async () => {
  Buffer.poolSize = 64 * KIB;
  await hostRelay();
  const outbox = new Outbox({ pack: (pieces) => pieces, write: () => false }, new Budget(), () => undefined);
  for (let count = 0; count < 300; count++) {
    outbox.add(Buffer.allocUnsafe(3000));
    outbox.flush();
    // For other users, who keep up.
    for (let other = 0; other < 21; other++) Buffer.allocUnsafe(3000);
  }
  expect(outbox.heldBytes).toBeLessThan(3 * outbox.queuedBytes);
});

test('a frame that is nearly read counts in full while its end waits', async () => {
  const { relay, user, held } = await browserUser({ 'limits.maxBytesPerSecond': 499_995 });
  user.client.webSocket.send(Buffer.alloc(500_000, spell('1.0', 'get', 1)));
  await expect.poll(() => relay.users()[0].bytesIn).toBe(499_995);
  expect(held()).toBeGreaterThanOrEqual(500_000);
  relay.clock.advance(1000);
  await expect.poll(held).toBe(0);
});

test('a crowd of tiny frames that wait is joined, and counted', async () => {
  const { user, held } = await browserUser({ 'limits.maxBytesPerSecond': 1000 });
  const { webSocket } = user.client;
  webSocket._socket.cork();
  for (let count = 0; count < 2000; count++) webSocket.send(spell('1.0', 'get', 1));
  webSocket._socket.uncork();
  await expect.poll(held).toBeGreaterThan(5 * KIB);
  expect(held()).toBeLessThan(20 * KIB);
});

test('half a message counts the rest of the chunk that it came in', async () => {
  const { user, held } = await browserUser();
  const { webSocket } = user.client;
  webSocket._socket.cork();
  webSocket.send(spell('1.0', 'broadcast', 0, 'never whole').subarray(0, 11));
  for (let count = 0; count < 2000; count++) webSocket.send(Buffer.alloc(0));
  webSocket._socket.uncork();
  await expect.poll(held).toBeGreaterThan(12_000);
});

test("so does half of a game's frame", () => {
  const reader = new FrameReader({ headerBytes: 2, frameBytes: () => 9000, longestFrame: 9000 });
  expect([...reader.read(Buffer.alloc(64 * KIB).subarray(0, 3000))]).toEqual([]);
  expect(reader.unfinishedBytes).toBe(64 * KIB);
  expect([...reader.read(Buffer.alloc(6000))]).toHaveLength(1);
  expect(reader.unfinishedBytes).toBe(0);
});
