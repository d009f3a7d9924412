import { listenForSockets, type Listener, type Site } from './listener.ts';
import type { StreamHandler } from './session.ts';
import { TcpWire } from './tcp-wire.ts';

export function listenForTcp(site: Site, handler: StreamHandler): Promise<Listener> {
  const { service, board } = site;
  const { via = 'TCP', visitors: visitor } = handler;
  return listenForSockets(site, (socket, address) => {
    const arrival = { service, address, via, visitor };
    const refusal = board.connect(arrival, new TcpWire(socket), (connection) => handler.accept(connection));
    if (!refusal) return;
    const goodbye = handler.turnAway?.(refusal);
    socket.on('error', () => socket.destroy());
    if (goodbye) socket.resume().end(goodbye, () => socket.destroy());
    else socket.destroy();
  });
}
