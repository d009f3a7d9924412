// A client's stream of bytes over TCP or WebSocket, light enough to put a server under load.
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { WebSocket } from 'ws';

export interface Endpoint {
  readonly scheme: 'tcp' | 'ws' | 'wss';
  readonly address: string;
  readonly port: number;
  readonly path?: string;
  readonly subprotocol?: string;
}

export interface LinkListener {
  /** The bytes are only lent: the next read overwrites them. */
  onBytes(bytes: Buffer): void;
  onClosed(): void;
}

export interface Link {
  /** What lies under any WebSocket and its frames. */
  readonly socket: Socket;
  write(bytes: Buffer, done?: () => void): void;
  pause(): void;
  resume(): void;
}

/** One for all TCP links, which spares an allocation for each read. */
const readBuffer = Buffer.allocUnsafeSlow(256 * 1024);

export function openLink(endpoint: Endpoint, listener: LinkListener): Promise<Link> {
  return endpoint.scheme === 'tcp' ? openTcp(endpoint, listener) : openWebSocket(endpoint, listener);
}

async function openTcp({ address, port }: Endpoint, listener: LinkListener): Promise<Link> {
  const callback = (length: number): boolean => {
    listener.onBytes(readBuffer.subarray(0, length));
    return true;
  };
  const socket = connect({ host: address, port, noDelay: true, onread: { buffer: readBuffer, callback } });
  socket.on('error', () => socket.destroy()).on('close', () => listener.onClosed());
  await once(socket, 'connect');
  return {
    socket,
    write: (bytes, done) => socket.write(bytes, done),
    pause: () => socket.pause(),
    resume: () => socket.resume(),
  };
}

async function openWebSocket(endpoint: Endpoint, listener: LinkListener): Promise<Link> {
  const { scheme, address, port, path = '/', subprotocol = [] } = endpoint;
  const webSocket = new WebSocket(`${scheme}://${address}:${port}${path}`, subprotocol, {
    perMessageDeflate: false,
    // The certificate is a throwaway that the caller has just made.
    rejectUnauthorized: false,
  });
  webSocket.on('message', (bytes: Buffer) => listener.onBytes(bytes));
  webSocket.on('error', () => webSocket.terminate()).on('close', () => listener.onClosed());
  const [[response]] = await Promise.all([once(webSocket, 'upgrade'), once(webSocket, 'open')]);
  return {
    socket: (response as { socket: Socket }).socket,
    write: (bytes, done) => webSocket.send(bytes, done),
    pause: () => webSocket.pause(),
    resume: () => webSocket.resume(),
  };
}
