import { WebSocket } from 'ws';
import { forgetWishes, urlOf, type Introduction } from '#shared/urp/client/address.ts';
import type { Dial } from '#shared/urp/client/transport.ts';
import { overWebSocket } from '#shared/urp/client/web-socket.ts';
import { overTcp } from './tcp.ts';

/** TCP has no URL to carry the introduction, so it opens with `firstBytes` instead. */
export function dialFromNode(
  address: string | undefined,
  introduction: Introduction,
  firstBytes?: Uint8Array<ArrayBuffer>,
): Dial {
  const url = urlOf(address ?? '127.0.0.1', 'tcp', introduction);
  return (listener) => {
    const isTcp = url.protocol === 'tcp:';
    const transport = isTcp ? overTcp(url, listener) : overWebSocket(new WebSocket(url.href), listener);
    if (isTcp && firstBytes) transport.write(firstBytes);
    forgetWishes(url);
    return transport;
  };
}
