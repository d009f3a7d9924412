import type { Socket } from 'node:net';
import type { GuestClaim } from '#shared/contract/guests.ts';
import { listenForSockets, type Listener, type Site } from '../listener.ts';
import type { StreamHandler } from './session.ts';
import { StrayBrowsers } from './stray-browsers.ts';
import { TcpWire } from './tcp-wire.ts';

const LINGER_MS = 2000;
const KNOCK_MS = 500;
const MOST_LINGERING = 64;

export async function listenForTcp(site: Site, handler: StreamHandler): Promise<Listener> {
  const { service, board } = site;
  const { via = 'TCP', visitors: visitor } = handler;
  const lingering = new Set<Socket>();
  const browsers = new StrayBrowsers(site);

  /** A peer may have a handshake to write before it reads the refusal, and a closed socket would fail that. */
  function sayGoodbye(socket: Socket, goodbye: Buffer): void {
    const timer = board.clock.after(LINGER_MS, () => socket.destroy());
    lingering.add(socket);
    socket.on('error', () => socket.destroy());
    socket.on('close', () => {
      lingering.delete(socket);
      timer.cancel();
    });
    socket.resume().end(goodbye);
  }

  /** Waits a moment at a closed door for the peer to say who it is. */
  function listenAtDoor(socket: Socket, address: string): void {
    const timer = board.clock.after(KNOCK_MS, answer);
    function answer(): void {
      timer.cancel();
      lingering.delete(socket);
      socket.off('readable', answer).off('close', answer);
      if (socket.destroyed) return;
      const first = socket.read() as Buffer | null;
      if (first) socket.unshift(first);
      admit(socket, address, first ? handler.claimIn?.(first) : undefined);
    }
    lingering.add(socket);
    socket.on('error', () => socket.destroy());
    socket.on('readable', answer).on('close', answer);
  }

  function admit(socket: Socket, address: string, claim?: GuestClaim): void {
    const arrival = { service, address, via, visitor, claim };
    const wire = new TcpWire(socket, (first) => browsers.redirect(socket, address, first));
    const refusal = board.connect(arrival, wire, (connection) => handler.accept(connection));
    if (!refusal) return;
    const goodbye = lingering.size < MOST_LINGERING && handler.turnAway?.(refusal);
    if (goodbye) sayGoodbye(socket, goodbye);
    else socket.destroy();
  }

  const listener = await listenForSockets(site, (socket, address) => {
    const mayKnock =
      handler.claimIn && lingering.size < MOST_LINGERING && board.roster.awaitsGuestFrom(address);
    if (mayKnock) listenAtDoor(socket, address);
    else browsers.screen(socket, address, () => admit(socket, address));
  });
  return {
    port: listener.port,
    close() {
      listener.close();
      browsers.close();
      for (const socket of lingering) socket.destroy();
    },
  };
}
