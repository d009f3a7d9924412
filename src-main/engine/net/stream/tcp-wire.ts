import type { Socket } from 'node:net';
import { codeOf } from '#shared/failure.ts';
import { joinIfShort } from './byte-list.ts';
import type { Wire, WireListener } from './wire.ts';

export const CUT = 'the connection was cut';

export function whyBroken(error: unknown): string {
  const code = codeOf(error);
  if (code === 'ECONNRESET' || code === 'EPIPE' || code === 'ECONNABORTED') return CUT;
  if (code === 'ETIMEDOUT' || code === 'EHOSTUNREACH' || code === 'ENETUNREACH') return 'stopped answering';
  return `the connection failed (${code ?? 'no reason given'})`;
}

/** In one system call. */
export function writeAtOnce(socket: Socket, pieces: readonly Buffer[], done: () => void): void {
  const last = pieces.length - 1;
  if (last > 0) socket.cork();
  pieces.forEach((piece, index) => socket.write(piece, index === last ? done : undefined));
  if (last > 0) socket.uncork();
}

export class TcpWire implements Wire {
  readonly socket: Socket;
  readonly partialBytes = 0;
  readonly heldBytes = 0;
  #divert: ((first: Buffer) => boolean) | undefined;

  /** `divert` sees the first bytes, and says whether they were a browser's, which it has answered. */
  constructor(socket: Socket, divert?: (first: Buffer) => boolean) {
    this.socket = socket;
    this.#divert = divert;
  }

  attach(listener: WireListener): void {
    const { socket } = this;
    socket.on('data', (chunk: Buffer) => {
      const divert = this.#divert;
      this.#divert = undefined;
      if (divert?.(chunk)) listener.onBroken('it was a browser, at a port that is for games');
      else listener.onBytes(chunk);
    });
    socket.on('end', () => listener.onEnd());
    socket.on('error', (error) => listener.onBroken(whyBroken(error)));
  }

  pack(pieces: Buffer[], length: number): readonly Buffer[] {
    return joinIfShort(pieces, length);
  }

  write(pieces: readonly Buffer[], done: () => void): void {
    writeAtOnce(this.socket, pieces, done);
  }

  pause(): void {
    this.socket.pause();
  }

  resume(): void {
    this.socket.resume();
  }

  end(): void {
    this.socket.end();
  }

  destroy(): void {
    this.socket.destroy();
  }
}
