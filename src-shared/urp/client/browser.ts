import { forgetWishes, urlOf, type Introduction } from './address.ts';
import { unreachable, UrpError } from './errors.ts';
import type { Dial } from './transport.ts';
import { overWebSocket } from './web-socket.ts';

/** Without an address, it dials where the page came from. */
export function dialByWebSocket(address: string | undefined, introduction: Introduction): Dial {
  const origin = 'location' in globalThis && location.origin.startsWith('http') ? location.origin : undefined;
  const url = urlOf(
    address ?? origin ?? '127.0.0.1',
    origin?.startsWith('https') ? 'wss' : 'ws',
    introduction,
  );
  if (url.protocol === 'tcp:') {
    throw new UrpError('bad-argument', 'A browser cannot use TCP: give the relay’s WebSocket address.');
  }
  return (listener) => {
    try {
      return overWebSocket(new WebSocket(url), listener);
    } catch (error) {
      // A page served over HTTPS may not open a plain WebSocket.
      throw unreachable(url.href, error);
    } finally {
      forgetWishes(url);
    }
  };
}
