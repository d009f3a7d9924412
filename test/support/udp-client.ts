import { createSocket, type Socket } from 'node:dgram';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';

/** A socket on a free loopback port, closed when the test ends. */
export async function loopbackSocket(address = '127.0.0.1') {
  const family = address.includes(':') ? 6 : 4;
  const lookup = (literal, _options, found) => found(null, literal, family);
  const socket = createSocket({ type: `udp${family}`, lookup, recvBufferSize: 1024 * 1024 });
  const listening = once(socket, 'listening');
  socket.bind(0, address);
  await listening;
  let isClosed = false;
  socket.on('error', () => {}).on('close', () => (isClosed = true));
  onTestFinished(async () => void (isClosed || (await once(socket.close(), 'close'))));
  return socket;
}

/** The far end of a conversation over real UDP, read at the test's own pace. */
export class UdpClient {
  /** What has arrived and not been read. */
  readonly unread: Buffer[] = [];
  #wake = () => {};

  constructor(
    readonly socket: Socket,
    readonly serverPort: number,
    readonly host: string,
  ) {
    socket.on('message', (datagram) => {
      this.unread.push(datagram);
      this.#wake();
    });
  }

  send(datagram: Buffer | string) {
    this.socket.send(datagram, this.serverPort, this.host);
  }

  /** The next datagram that is wanted. Those before it are thrown away. */
  async next(isWanted: (datagram: Buffer) => boolean = () => true) {
    for (;;) {
      const datagram = this.unread.shift();
      if (!datagram) await new Promise<void>((resolve) => (this.#wake = resolve));
      else if (isWanted(datagram)) return datagram;
    }
  }

  /** Sends a datagram and waits for the next one. */
  ask(datagram: Buffer | string) {
    this.send(datagram);
    return this.next();
  }
}

export async function connectUdp(port: number, host = '127.0.0.1') {
  return new UdpClient(await loopbackSocket(host), port, host);
}
