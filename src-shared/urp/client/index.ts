// The client library for browsers, and any other runtime with a standard WebSocket.
import { urlOf } from './address.ts';
import { connectBy } from './connect.ts';
import { unreachable, UrpError } from './errors.ts';
import type { Connect } from './types.ts';
import { overWebSocket } from './web-socket.ts';

export * from './api.ts';

export const connect: Connect = connectBy((address, options) => {
  const origin = 'location' in globalThis && location.origin.startsWith('http') ? location.origin : undefined;
  const url = urlOf(address ?? origin ?? '127.0.0.1', origin?.startsWith('https') ? 'wss' : 'ws', options);
  if (url.protocol === 'tcp:') {
    throw new UrpError('bad-argument', 'A browser cannot use TCP: give the relay’s WebSocket address.');
  }
  return (listener) => {
    try {
      return overWebSocket(new WebSocket(url), listener);
    } catch (error) {
      // A page served over HTTPS may not open a plain WebSocket.
      throw unreachable(url.href, error);
    }
  };
});
