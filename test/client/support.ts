import { once } from 'node:events';
import { createServer } from 'node:net';
import { onTestFinished } from 'vitest';
import { connect } from '#client/index.ts';
import { hex } from '../support/bytes.ts';

export async function connectForTest(address: string, options = {}) {
  const client = await connect(address, options);
  onTestFinished(() => client.close());
  return client;
}

export const codeOf = (promise: Promise<unknown>) =>
  promise.then(
    () => 'no error',
    (error) => error.code,
  );

/** A growing list of a client's events, in words. */
export function record(client) {
  const heard: string[] = [];
  client.on('message', ({ from, text }) => heard.push(`message ${from} ${text}`));
  client.on('setting', ({ name, value }) => heard.push(`setting ${name} ${value}`));
  client.on('close', ({ code }) => heard.push(`close ${code}`));
  for (const event of ['join', 'leave', 'role'])
    client.on(event, (detail) => heard.push(`${event} ${detail}`));
  return heard;
}

export const welcome = (versionAndRevision = '0100 0000', brand = 'Other') =>
  Buffer.concat([
    hex(`00 ${versionAndRevision} 07000000`),
    Buffer.from(brand.padEnd(64, '\0')),
    hex('05 01'),
  ]);

/** The address of some other relay, which sends its greeting and then one answer for each write it gets. */
export async function scriptedRelay(greeting: Buffer, ...answers: ((socket) => void)[]) {
  const server = createServer((socket) => {
    onTestFinished(() => void socket.destroy());
    socket.on('error', () => undefined).on('data', () => answers.shift()?.(socket));
    socket.write(greeting);
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  return `127.0.0.1:${server.address().port}`;
}
