import type { IncomingMessage } from 'node:http';
import { isLocalName, isLoopback, plainAddress, rangeMatcher, splitHost } from '#shared/address.ts';

const PROXY_HEADER = /^(via|forwarded|x-forwarded-.*|x-real-ip)$/;

/** Whether a WebSocket was opened on this computer, with no proxy between, by a page of this very site. */
export function isFromOwnComputer(
  { socket, headers }: Pick<IncomingMessage, 'socket' | 'headers'>,
  proxies: readonly string[],
): boolean {
  const [peer, own] = [plainAddress(socket.remoteAddress ?? ''), plainAddress(socket.localAddress ?? '')];
  const isNear = isLoopback(peer) || (peer !== '' && peer === own);
  const isPassedOn =
    proxies.some((proxy) => rangeMatcher(proxy)(peer)) ||
    Object.keys(headers).some((name) => PROXY_HEADER.test(name));
  // Any other name could be a stranger's, made to resolve to this computer.
  const asked = splitHost(headers.host ?? '');
  const isOwnName = asked !== undefined && (isLocalName(asked.host) || asked.host === own);
  const isOwnPort = asked?.port === undefined || asked.port === socket.localPort;
  const isOwnPage = headers.origin?.replace(/^https?:\/\//, '') === headers.host;
  return isNear && !isPassedOn && isOwnName && isOwnPort && isOwnPage;
}
