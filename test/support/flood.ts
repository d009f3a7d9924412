import type { Socket } from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { KIB } from './figures.ts';

const BATCH_BYTES = 64 * KIB;

/** Writes these bytes over and over, as fast as they are taken, until the socket ends. */
export async function flood(socket: Socket, bytes: Buffer): Promise<void> {
  const batch = Buffer.alloc(Math.ceil(BATCH_BYTES / bytes.length) * bytes.length, bytes);
  while (socket.writable) {
    await new Promise((resolve) => socket.write(batch, resolve));
    await nextTurn();
  }
}
