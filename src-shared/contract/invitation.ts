import { isLoopback, withPort } from '../address.ts';
import type { Settings } from './settings.ts';
import type { Overview } from './snapshot.ts';

/** What to tell friends. */
export interface Invitation {
  readonly address: string;
  /** The party page, for a browser or a QR code, if it is being served. */
  readonly page: string | undefined;
  /** The address and port for a URP program, if the relay is open. */
  readonly relay: string | undefined;
  /** A message to paste into a chat. */
  readonly text: string;
  /** Whether no other computer could use it. */
  readonly isLocalOnly: boolean;
}

/** A service's open ports, by their names in its settings. */
export function openPorts({ services }: Overview, service: string): Record<string, number> {
  const ports = services.find(({ id }) => id === service)?.ports ?? [];
  const open = ports.filter(({ state }) => state === 'open');
  return Object.fromEntries(open.map(({ key, number }) => [key.slice(key.lastIndexOf('.') + 1), number]));
}

export function invitationOf(overview: Overview, settings: Settings): Invitation {
  const address = overview.addresses[0]?.address ?? '127.0.0.1';
  const { tcp, webSocket } = openPorts(overview, 'urp');
  const page = webSocket && settings.party.enabled ? `http://${withPort(address, webSocket)}/` : undefined;
  const relay = tcp ? withPort(address, tcp) : undefined;
  const lines = [
    `Join “${settings.brand}”! Get on the same Wi-Fi or network as me.`,
    page && `In a browser, open ${page}`,
    `In a game, connect to ${relay ?? address}`,
  ];
  return { address, page, relay, text: lines.filter(Boolean).join('\n'), isLocalOnly: isLoopback(address) };
}
