import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { onTestFinished } from 'vitest';
import { fieldsOf } from '../../src-shared/contract/fields.ts';

const handedOut = new Set<number>();

/** Below the range that systems use for outgoing connections, so that none of those takes it meanwhile. */
export async function freePort(): Promise<number> {
  const port = randomInt(11_000, 32_000);
  if (handedOut.has(port)) return freePort();
  handedOut.add(port);
  const server = createServer().listen(port, '127.0.0.1');
  try {
    await once(server, 'listening');
  } catch {
    return freePort();
  }
  await once(server.close(), 'close');
  return port;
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
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return port;
}
