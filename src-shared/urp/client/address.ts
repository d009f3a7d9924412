import { DEFAULT_PORT, WEB_SOCKET_PATH } from '../protocol.ts';
import { UrpError } from './errors.ts';
import type { ConnectOptions } from './types.ts';

const PORT_OF = { tcp: DEFAULT_PORT.tcp, ws: DEFAULT_PORT.webSocket, wss: DEFAULT_PORT.secureWebSocket };

/** Where an address leads, as a `tcp:`, `ws:` or `wss:` URL. One that names no scheme gets `usual`. */
export function urlOf(address: string, usual: keyof typeof PORT_OF, { name, listAs }: ConnectOptions): URL {
  const url = parse(address.trim(), usual);
  if (!url?.hostname || !(url.protocol.slice(0, -1) in PORT_OF)) {
    const forms = 'HOST, HOST:PORT, or a tcp://, ws:// or wss:// URL';
    throw new UrpError('bad-argument', `“${address}” is not a relay’s address: give ${forms}.`);
  }
  if (url.protocol === 'tcp:') {
    url.port ||= String(PORT_OF.tcp);
  } else {
    if (name) url.searchParams.set('name', name);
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
