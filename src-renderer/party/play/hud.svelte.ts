import { sounds } from './sounds.svelte.ts';
import type { Player } from './types.ts';

const BANNER_MS = 1600;

/** The text around and over a game's picture, for players and spectators alike. */
export class Hud {
  /** One short line, such as "Your turn". Screen readers speak each change. */
  status = $state('');
  scores = $state.raw<readonly Player[]>([]);
  banner = $state.raw<{ readonly text: string }>();
  #cleanups: (() => void)[] = [];
  #cancelBanner: (() => void) | undefined;
  #count = 0;

  /** Large words over the picture, for a moment. */
  announce(text: string, milliseconds = BANNER_MS): void {
    this.#cancelBanner?.();
    this.banner = { text };
    this.#cancelBanner = this.after(milliseconds, () => (this.banner = undefined));
  }

  /** For a countdown that the host runs: call it as often as you like with the seconds left. 0 is "Go!". */
  count(seconds: number): void {
    const count = Math.max(Math.ceil(seconds), 0);
    if (count === this.#count) return;
    this.#count = count;
    this.announce(count > 0 ? String(count) : 'Go!', count > 0 ? BANNER_MS : 700);
    sounds.play(count > 0 ? 'count' : 'go');
  }

  /** Runs a countdown from here. Returns a way to call it off. */
  countDown(seconds: number, then?: () => void): () => void {
    let cancel = (): void => undefined;
    const step = (left: number): void => {
      this.count(left);
      if (left > 0) cancel = this.after(1000, () => step(left - 1));
      else then?.();
    };
    step(seconds);
    return () => cancel();
  }

  after(milliseconds: number, task: () => void): () => void {
    const timer = setTimeout(() => {
      cancel();
      task();
    }, milliseconds);
    const cancel = this.untilStopped(() => clearTimeout(timer));
    return cancel;
  }

  every(milliseconds: number, task: () => void): () => void {
    const timer = setInterval(task, milliseconds);
    return this.untilStopped(() => clearInterval(timer));
  }

  /** Runs `cleanup` when the game is left, or sooner through the function that this returns. */
  untilStopped(cleanup: () => void): () => void {
    this.#cleanups.push(cleanup);
    return () => {
      if (!this.#cleanups.includes(cleanup)) return;
      this.#cleanups = this.#cleanups.filter((other) => other !== cleanup);
      cleanup();
    };
  }

  stop(): void {
    for (const cleanup of this.#cleanups.splice(0)) cleanup();
  }
}
