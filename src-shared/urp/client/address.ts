import { writeClaim, type GuestClaim } from '#shared/contract/guests.ts';
import { DEFAULT_PORT, WEB_SOCKET_PATH } from '../protocol.ts';
import { UrpError } from './errors.ts';
import type { ConnectOptions } from './types.ts';

const PORT_OF = { tcp: DEFAULT_PORT.tcp, ws: DEFAULT_PORT.webSocket, wss: DEFAULT_PORT.secureWebSocket };

/** What a WebSocket's URL says of its user. */
export type Introduction = Partial<GuestClaim> & Pick<ConnectOptions, 'listAs'>;

/** For dialling again. The guest may have taken another name since, or have been removed. */
export function forgetWishes({ searchParams }: URL): void {
  searchParams.delete('name');
  searchParams.delete('knock');
}

/** Where an address leads, as a `tcp:`, `ws:` or `wss:` URL. One that names no scheme gets `usual`. */
export function urlOf(address: string, usual: keyof typeof PORT_OF, { listAs, ...claim }: Introduction): URL {
  const url = parse(address.trim(), usual);
  if (!url?.hostname || !(url.protocol.slice(0, -1) in PORT_OF)) {
    const forms = 'HOST, HOST:PORT, or a tcp://, ws:// or wss:// URL';
    throw new UrpError('bad-argument', `“${address}” is not a relay’s address: give ${forms}.`);
  }
  if (url.protocol === 'tcp:') {
    url.port ||= String(PORT_OF.tcp);
  } else {
    writeClaim(url.searchParams, claim);
    if (listAs) url.searchParams.set('list', listAs);
  }
  url.hash = '';
  return url;
}

function parse(address: string, usual: keyof typeof PORT_OF): URL | undefined {
  try {
    if (/^https?:\/\//i.test(address)) return new URL(WEB_SOCKET_PATH, address.replace(/^http/i, 'ws'));
    const url = new URL(
      address.includes('://') ? address : `${usual}://${withPort(address, PORT_OF[usual])}`,
    );
    const namesPath = /^(\w+:\/\/)?[^/?#]+\/(?!\/)/.test(address);
    if (!namesPath && url.protocol !== 'tcp:') url.pathname = WEB_SOCKET_PATH;
    return url;
  } catch {
    return undefined;
  }
}

function withPort(address: string, port: number): string {
  const isBareIpv6 = /^[^[]*:.*:/.test(address);
  if (isBareIpv6) return `[${address}]:${port}`;
  return address.replace(/^(\[.*\]|[^:/?#]+)(?=[/?#]|$)/, `$1:${port}`);
}
