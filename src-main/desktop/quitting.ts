import { app, powerMonitor, type BrowserWindow } from 'electron';
import type { Host } from '#host/host.ts';
import { mayEndParty } from './confirm.ts';

/** Holds back every quit until the engine's thread has ended: quitting with one alive has crashed Electron. */
export class Quitting {
  readonly #window: BrowserWindow;
  readonly #host: Host;
  #state: 'open' | 'asking' | 'stopping' | 'done' = 'open';

  constructor(window: BrowserWindow, host: Host) {
    this.#window = window;
    this.#host = host;
    app.on('before-quit', (event) => {
      if (this.isDone) return;
      event.preventDefault();
      if (this.#state === 'open') void this.#ask();
    });

    // When the system says to go, nobody is asked.
    const quit = (): void => void this.#quit();
    powerMonitor.on('shutdown', quit);
    window.on('session-end', quit);
    // The library for atomic writes listens too, and would end the process at once.
    for (const signal of ['SIGINT', 'SIGTERM']) process.removeAllListeners(signal).on(signal, quit);
  }

  get isDone(): boolean {
    return this.#state === 'done';
  }

  get #isDecided(): boolean {
    return this.#state === 'stopping' || this.#state === 'done';
  }

  async #ask(): Promise<void> {
    this.#state = 'asking';
    if (await mayEndParty(this.#window, this.#host, 'quit')) await this.#quit();
    else if (!this.#isDecided) this.#state = 'open';
  }

  async #quit(): Promise<void> {
    if (this.#isDecided) return;
    this.#state = 'stopping';
    await this.#host.close();
    this.#state = 'done';
    // Never from within the quit that was held back, whose refusal would call this one off too.
    setImmediate(() => app.quit());
  }
}
