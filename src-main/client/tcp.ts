import { connect } from 'node:net';
import { unreachable } from '#shared/urp/client/errors.ts';
import type { Transport, TransportListener } from '#shared/urp/client/transport.ts';

/** URP has no ping, so only TCP can notice a relay that has vanished. */
const KEEP_ALIVE_MS = 15_000;
const LINGER_MS = 5000;

export function overTcp(url: URL, listener: TransportListener): Transport {
  const socket = connect({
    host: url.hostname.replace(/^\[|\]$/g, ''),
    port: Number(url.port),
    noDelay: true,
    keepAlive: true,
    keepAliveInitialDelay: KEEP_ALIVE_MS,
  });
  let hasOpened = false;
  socket.on('connect', () => (hasOpened = true));
  socket.on('data', (chunk) => listener.onBytes(chunk));
  socket.on('error', (error) => listener.onEnd(hasOpened ? undefined : unreachable(url.host, error)));
  socket.on('end', () => listener.onEnd()).on('close', () => listener.onEnd());

  return {
    get bufferedBytes() {
      return socket.writableLength;
    },
    write: (bytes) => void socket.write(bytes),
    whenDrained: (callback) => void socket.once('drain', callback),
    end: () => void socket.end().setTimeout(LINGER_MS, () => socket.destroy()),
    destroy: () => void socket.destroy(),
  };
}
