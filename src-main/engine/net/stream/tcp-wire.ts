import type { Socket } from 'node:net';
import { codeOf } from '#shared/failure.ts';
import { joinIfShort, NO_BYTES } from './byte-list.ts';
import type { Wire, WireListener } from './wire.ts';

export const CUT = 'the connection was cut';

export function whyBroken(error: unknown): string {
  const code = codeOf(error);
  if (code === 'ECONNRESET' || code === 'EPIPE' || code === 'ECONNABORTED') return CUT;
  if (code === 'ETIMEDOUT' || code === 'EHOSTUNREACH' || code === 'ENETUNREACH') return 'stopped answering';
  return `the connection failed (${code ?? 'no reason given'})`;
}

/** `Wire.write`, in one system call. */
export function writeAtOnce(socket: Socket, pieces: readonly Buffer[], later: () => void): boolean {
  if (pieces.length > 1) socket.cork();
  for (const piece of pieces) socket.write(piece);
  if (pieces.length > 1) socket.uncork();
  if (socket.writableLength === 0) return true;
  // Asked for only now, because a callback on every write was much of all the garbage.
  socket.write(NO_BYTES, later);
  return false;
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

  write(pieces: readonly Buffer[], later: () => void): boolean {
    return writeAtOnce(this.socket, pieces, later);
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
