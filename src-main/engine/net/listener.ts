import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { plainAddress } from '#shared/address.ts';
import { messageOf } from '#shared/failure.ts';
import { ensureUnshared } from './port-probe.ts';
import type { Switchboard } from './switchboard.ts';

/** Ten probes follow, a second apart, so a peer that vanished in silence is gone after 30 s. */
const KEEPALIVE_MS = 20_000;
const ACCEPT_BACKLOG = 4096;

export interface Listener {
  readonly port: number;
  /** Frees the port. Connections made through it are not affected. */
  close(): void;
}

/** Where to listen, and for whom. */
export interface Site {
  readonly service: string;
  /** Empty for every address, IPv4 and IPv6. */
  readonly bind: string;
  /** 0 for any free port. */
  readonly port: number;
  readonly board: Switchboard;
  /** That of the party page, for browsers that come to the wrong one. */
  readonly pagePort: number | undefined;
  /** Tells the operator what stops players at a port that is open, in words that follow the service's title. */
  readonly warn: (clause: string) => void;
}

export async function listenForSockets(
  { bind, port, warn }: Site,
  onSocket: (socket: Socket, address: string) => void,
): Promise<Listener> {
  await ensureUnshared(port, 'tcp', bind);
  const options = {
    allowHalfOpen: true,
    noDelay: true,
    keepAlive: true,
    keepAliveInitialDelay: KEEPALIVE_MS,
  };
  const server = createServer(options, (socket) => {
    // A peer that reset the connection before we got to it has no address.
    if (socket.remoteAddress === undefined) socket.destroy();
    else onSocket(socket, plainAddress(socket.remoteAddress));
  });
  server.listen({ port, backlog: ACCEPT_BACKLOG, ...(bind && { host: bind }) });
  await once(server, 'listening');
  server.on('error', (error) => warn(`could not accept a connection (${messageOf(error)}).`));
  return { port: (server.address() as AddressInfo).port, close: () => server.close() };
}
