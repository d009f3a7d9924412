import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { readSystemQueues } from '#engine/net/stream/system-queues.ts';
import { connectTcp } from '#test/support/stream-client.ts';

test.runIf(process.platform === 'linux').each([
  ['127.0.0.1', '127.0.0.1'],
  ['::ffff:127.0.0.1', '127.0.0.1'],
  ['::1', '::1'],
])('on %s, the system shows what it holds for a peer until that reads', async (bind, host) => {
  const server = createServer().listen(0, bind);
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const [[socket], client] = await Promise.all([
    once(server, 'connection'),
    connectTcp(server.address().port, { host }),
  ]);
  const waiting = async () => (await readSystemQueues())(socket);
  client.socket.pause();
  socket.write(Buffer.alloc(8_000_000));
  await expect.poll(waiting).toBeGreaterThan(100_000);
  client.socket.resume();
  await client.read(8_000_000);
  await expect.poll(waiting).toBe(0);
});
