import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { plainAddress } from '#shared/address.ts';
import { messageOf } from '#shared/failure.ts';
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
}

export async function listenForSockets(
  { service, bind, port, board }: Site,
  onSocket: (socket: Socket, address: string) => void,
): Promise<Listener> {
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
  server.on('error', (error) => {
    board.activity.record('problem', `A connection could not be accepted: ${messageOf(error)}`, { service });
  });
  return { port: (server.address() as AddressInfo).port, close: () => server.close() };
}
