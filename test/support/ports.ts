import { randomInt } from 'node:crypto';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { onTestFinished } from 'vitest';
import { fieldsOf } from '#shared/contract/fields.ts';

const handedOut = new Set<number>();

/** Free for TCP and UDP, and below the range that systems use for outgoing connections, so that none takes it meanwhile. */
export async function freePort(): Promise<number> {
  const port = randomInt(11_000, 32_000);
  if (handedOut.has(port)) return freePort();
  handedOut.add(port);
  const isFree =
    (await opens(createServer().listen(port, '127.0.0.1'))) &&
    (await opens(createSocket('udp4').bind(port, '127.0.0.1')));
  return isFree ? port : freePort();
}

async function opens(listener) {
  const [{ status }] = await Promise.allSettled([once(listener, 'listening')]);
  await new Promise((resolve) => listener.close(resolve));
  return status === 'fulfilled';
}

/** A free port for every port setting that is on by default, by dotted key. */
export async function freePortsFor(schema) {
  const ports: Record<string, number> = {};
  for (const { kind, key, initial } of fieldsOf(schema))
    if (kind === 'port' && initial) ports[key] = await freePort();
  return ports;
}

/** A port that some other program holds until the test ends. */
export async function busyPort() {
  const port = await freePort();
  const server = createServer().listen(port, '127.0.0.1');
  const socket = createSocket('udp4').bind(port, '127.0.0.1');
  await Promise.all([once(server, 'listening'), once(socket, 'listening')]);
  onTestFinished(() => void server.close());
  onTestFinished(() => void socket.close());
  return port;
}
