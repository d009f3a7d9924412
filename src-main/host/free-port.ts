import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer } from 'node:net';
import type { Transport } from '#shared/contract/fields.ts';
import { valueAt } from '#shared/contract/keys.ts';
import type { Settings } from '#shared/contract/settings.ts';
import { Failure } from '#shared/failure.ts';
import { FIELDS } from './settings/catalogue.ts';

const LOWEST = 1024;
const HIGHEST = 65535;
/** Windows reserves ports in blocks of a hundred, often several in a row. */
const TRIES = 1000;

/** The next port that can be opened, and that no setting names already. */
export async function findFreePort(near: number, transport: Transport, settings: Settings): Promise<number> {
  const named = new Set(
    FIELDS.filter(({ kind }) => kind === 'port').map(({ key }) => valueAt(settings, key)),
  );
  const first = near >= LOWEST && near < HIGHEST - TRIES ? near + 1 : 9700;
  for (let port = first; port < first + TRIES; port++) {
    if (!named.has(port) && (await canOpen(port, transport, settings.network.bind))) return port;
  }
  throw new Failure(`No free port was found near ${near}: check the address to listen on.`);
}

async function canOpen(port: number, transport: Transport, bind: string): Promise<boolean> {
  const address = bind || undefined;
  const probe =
    transport === 'tcp'
      ? createServer((socket) => socket.destroy()).listen(port, address)
      : createSocket(bind.includes(':') ? 'udp6' : 'udp4').bind(port, address);
  const isOpen = await once(probe, 'listening').then(Boolean, () => false);
  await new Promise<unknown>((resolve) => probe.close(() => resolve(undefined)));
  return isOpen;
}
