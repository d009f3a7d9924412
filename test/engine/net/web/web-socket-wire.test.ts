import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { WebSocketWire } from '#engine/net/web/web-socket-wire.ts';

/** Sends messages of these lengths in one burst. Spent chunks are wiped, as freeing them would. */
async function carry(lengths: number[]) {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  onTestFinished(() => server.close());
  await once(server, 'listening');
  const client = new WebSocket(`ws://127.0.0.1:${server.address().port}`);
  const [[webSocket, request], [response]] = await Promise.all([
    once(server, 'connection'),
    once(client, 'upgrade'),
    once(client, 'open'),
  ]);
  const received = [];
  let spentBytes = 0;
  const ended = new Promise((onEnd, onBroken) =>
    new WebSocketWire(webSocket, request.socket).attach({
      onBytes: (bytes) => received.push(bytes),
      onSpent: (chunk) => (spentBytes += chunk.fill(0).length),
      onFrameBytes: () => undefined,
      onEnd,
      onBroken,
    }),
  );
  const messages = lengths.map((length, at) => Buffer.alloc(length, 1 + (at % 255)));
  response.socket.cork();
  for (const message of messages) client.send(message);
  client.close();
  response.socket.uncork();
  await ended;
  const sent = Buffer.concat(messages);
  return { isWhole: Buffer.concat(received).equals(sent), spentPart: spentBytes / sent.length };
}

const repeated = (lengths, times) => Array.from({ length: times }, () => lengths).flat();

test.each([
  ['short', repeated([200], 20_000)],
  ['long', repeated([200_000], 20)],
])('the chunks of a flood of %s messages are given up for freeing', async (_, lengths) => {
  const { isWhole, spentPart } = await carry(lengths);
  expect(isWhole).toBe(true);
  expect(spentPart).toBeGreaterThan(0.5);
});

test.each([
  ['lie within one', repeated([100, 100, 30_000, 100], 150)],
  ['are alone in one', repeated([100, 70_000], 60)],
])('no chunk is given up under messages that %s', async (_, lengths) => {
  expect((await carry(lengths)).isWhole).toBe(true);
});
