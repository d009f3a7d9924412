import { once } from 'node:events';
import { connect } from 'node:net';
import type { Duplex } from 'node:stream';
import { onTestFinished } from 'vitest';
import { createWebSocketStream, WebSocket } from 'ws';

/** The far end of a real connection, read at the test's own pace. */
export class StreamClient {
  readonly socket: Duplex;
  readonly closed: Promise<void>;
  isClosed = false;
  #unread = Buffer.alloc(0);
  #wake = () => {};

  constructor(socket: Duplex) {
    this.socket = socket;
    socket.on('error', () => {});
    socket.on('data', (chunk) => {
      this.#unread = Buffer.concat([this.#unread, chunk]);
      this.#wake();
    });
    this.closed = new Promise<void>((resolve) => socket.on('end', resolve).on('close', resolve)).then(() => {
      this.isClosed = true;
      this.#wake();
    });
    onTestFinished(() => void socket.destroy());
  }

  /** What has arrived and not been read. */
  get unread() {
    return this.#unread;
  }

  write(bytes: Buffer | string) {
    this.socket.write(bytes);
  }

  async read(length: number) {
    await this.#until(() => this.#unread.length >= length);
    const bytes = this.#unread.subarray(0, length);
    this.#unread = this.#unread.subarray(length);
    return bytes;
  }

  /** The text before the next `end`. */
  async readLine(end = '\n') {
    await this.#until(() => this.#unread.includes(end));
    return (await this.read(this.#unread.indexOf(end) + end.length)).toString().slice(0, -end.length);
  }

  async readToEnd() {
    await this.closed;
    return this.read(this.#unread.length);
  }

  async #until(isReady: () => boolean) {
    while (!isReady()) {
      if (this.isClosed)
        throw new Error(`The connection closed; unread: ${this.#unread.toString('hex', 0, 64)}`);
      await new Promise<void>((resolve) => (this.#wake = resolve));
    }
  }
}

export async function connectTcp(port: number, options = {}) {
  const socket = connect({ port, host: '127.0.0.1', noDelay: true, ...options });
  const client = new StreamClient(socket);
  await once(socket, 'connect');
  return Object.assign(client, { reset: () => void socket.resetAndDestroy() });
}

export async function connectWebSocket(url: string, options = {}) {
  const webSocket = new WebSocket(url, options);
  const client = new StreamClient(createWebSocketStream(webSocket));
  await once(webSocket, 'open');
  return Object.assign(client, { webSocket });
}
