// The client library for Node, which adds TCP.
import { WebSocket } from 'ws';
import { urlOf } from '#shared/urp/client/address.ts';
import { connectBy } from '#shared/urp/client/connect.ts';
import type { Connect } from '#shared/urp/client/types.ts';
import { overWebSocket } from '#shared/urp/client/web-socket.ts';
import { overTcp } from './tcp.ts';

export * from '#shared/urp/client/api.ts';

export const connect: Connect = connectBy((address, options) => {
  const url = urlOf(address ?? '127.0.0.1', 'tcp', options);
  return (listener) =>
    url.protocol === 'tcp:' ? overTcp(url, listener) : overWebSocket(new WebSocket(url), listener);
});
