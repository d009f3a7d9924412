// Finds out whether another program has a port, on the systems that would let us open it all the same.
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { isWildcard } from '#shared/address.ts';
import type { Transport } from '#shared/contract/fields.ts';
import { codeOf } from '#shared/failure.ts';
import { allInterfaces } from './udp/adapters.ts';

/**
 * On macOS and Windows a socket on every address opens beside another program's on one address, or on all of IPv4,
 * and that program then gets the guests. Only asking for its exact address is refused. Linux refuses any overlap.
 */
export function addressesToProbe(platform: string, bind: string, own: readonly string[]): string[] {
  if (platform === 'linux' || !isWildcard(bind)) return [];
  const isCovered = (address: string): boolean => bind !== '0.0.0.0' || !address.includes(':');
  return ['0.0.0.0', ...own.filter((address) => isCovered(address) && !/^fe80:/i.test(address))];
}

/** Rejects with EADDRINUSE if another program would get some of those who come to this port. */
export async function ensureUnshared(
  port: number,
  transport: Transport,
  bind: string,
  addresses = addressesToProbe(process.platform, bind, ownAddresses()),
): Promise<void> {
  for (const address of port === 0 ? [] : addresses) {
    await probe(port, transport, address).catch((error: unknown) => {
      if (codeOf(error) === 'EADDRINUSE') throw error;
    });
  }
}

/** Opens a port and closes it again. Rejects as the opening does. */
export async function probe(port: number, transport: Transport, address: string): Promise<void> {
  const socket =
    transport === 'tcp'
      ? createServer((caller) => caller.destroy()).listen(port, address || undefined)
      : createSocket(address.includes(':') ? 'udp6' : 'udp4').bind(port, address || undefined);
  try {
    await once(socket, 'listening');
  } finally {
    await new Promise<unknown>((resolve) => socket.close(() => resolve(undefined)));
  }
}

function ownAddresses(): string[] {
  return Object.values(allInterfaces()).flatMap((entries = []) => entries.map(({ address }) => address));
}
