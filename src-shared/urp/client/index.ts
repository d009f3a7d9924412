// The client library for browsers, and any other runtime with a standard WebSocket.
import { dialByWebSocket } from './browser.ts';
import { connectBy } from './connect.ts';
import { storedName, storedSecret } from './identity.ts';
import type { Connect } from './types.ts';

export * from './api.ts';

export const connect: Connect = connectBy((address, options) => {
  // A game on the party's own site is played by its guest, unless it goes by some other name.
  const isGuest = address === undefined && (options.name === undefined || options.name === storedName());
  return dialByWebSocket(address, { ...options, secret: isGuest ? storedSecret() : undefined });
});
