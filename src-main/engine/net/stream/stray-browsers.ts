import type { Socket } from 'node:net';
import type { Site } from '../listener.ts';
import { pageRequestIn, signpost } from '../web/signpost.ts';

const REMEMBERED_MS = 60_000;
/** A browser asks as soon as it has connected. A game on the same device is greeted this much later. */
const WAIT_MS = 300;
const MOST_ADDRESSES = 64;
const MOST_WAITING = 64;

/**
 * Sends browsers that come to a game's port on to the party page. Where the server speaks first, its greeting has
 * spoilt the answer before the request arrives, and holding it back would slow every player. So only a device that
 * has just been seen with a browser is waited for, and its reload gets through.
 */
export class StrayBrowsers {
  readonly #site: Site;
  readonly #seenAt = new Map<string, number>();
  readonly #waiting = new Set<Socket>();

  constructor(site: Site) {
    this.#site = site;
  }

  /** Answers a connection's first bytes if they ask for a page, and says whether they did. */
  redirect(socket: Socket, address: string, first: Buffer): boolean {
    const head = pageRequestIn(first);
    if (!head) return false;
    this.#seenAt.delete(address);
    this.#seenAt.set(address, this.#site.board.clock.now());
    const [oldest = ''] = this.#seenAt.keys();
    if (this.#seenAt.size > MOST_ADDRESSES) this.#seenAt.delete(oldest);
    socket.end(signpost(head, this.#site.pagePort), () => socket.destroy());
    return true;
  }

  /** Calls `admit` unless the connection turns out to be a browser's: at once, for nearly everyone. */
  screen(socket: Socket, address: string, admit: () => void): void {
    const { clock, roster } = this.#site.board;
    const isSuspect = clock.now() - (this.#seenAt.get(address) ?? -Infinity) < REMEMBERED_MS;
    if (!isSuspect || this.#waiting.size >= MOST_WAITING || roster.bars(address)) {
      admit();
      return;
    }
    const decide = (): void => {
      timer.cancel();
      this.#waiting.delete(socket);
      socket.off('readable', decide);
      const first = socket.read() as Buffer | null;
      if (socket.destroyed || (first && this.redirect(socket, address, first))) return;
      if (first) socket.unshift(first);
      admit();
    };
    const timer = clock.after(WAIT_MS, decide);
    this.#waiting.add(socket);
    socket.on('error', () => socket.destroy()).on('readable', decide);
  }

  close(): void {
    for (const socket of this.#waiting) socket.destroy();
  }
}
