import { existsSync, mkdirSync, readFileSync, watchFile, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Worker } from 'node:worker_threads';
import { acts, Emitter, show, tell, type PartOf } from './system.ts';

const workers = new Set<Worker>();
process.on('worker', (worker) => workers.add(worker.on('exit', () => workers.delete(worker))));

function isRunning(pid: number) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

class App extends Emitter<Electron.App> implements PartOf<Electron.App> {
  readonly isPackaged = true;
  readonly windows = new Set<{ tryToClose(): boolean }>();
  #isReady = false;
  #userData = join(process.env.XDG_CONFIG_HOME ?? '', 'Partyline');
  #isQuitting = false;

  isReady = () => this.#isReady;
  whenReady = () =>
    new Promise<void>((resolve) => (this.#isReady ? resolve() : this.once('ready', () => resolve())));
  getAppPath = () => fileURLToPath(new URL(/* @vite-ignore */ '../../app', import.meta.url));
  setAppUserModelId = (id: string) => show('appUserModelId', id);
  setAboutPanelOptions = (options: Electron.AboutPanelOptionsOptions) => show('about', options);
  setLoginItemSettings = (settings: Electron.Settings) => show('loginItem', settings);

  becomeReady() {
    this.#isReady = true;
    this.fire('ready');
  }

  /** Electron throws when these are used too soon. */
  mustBeReady(what: string) {
    if (!this.#isReady) throw new Error(`${what} cannot be used before the app is ready`);
  }

  setPath(name: string, path: string) {
    if (name !== 'userData' || !existsSync(path)) throw new Error(`Failed to set path ${name}`);
    this.#userData = path;
  }

  requestSingleInstanceLock() {
    const [lock, bell] = [join(this.#userData, 'lock'), join(this.#userData, 'bell')];
    if (existsSync(lock) && isRunning(Number(readFileSync(lock, 'utf8')))) {
      writeFileSync(bell, 'ring', { flag: 'a' });
      return false;
    }
    mkdirSync(this.#userData, { recursive: true });
    writeFileSync(lock, String(process.pid));
    writeFileSync(bell, '');
    watchFile(bell, { interval: 50 }, () => this.fire('second-instance'));
    return true;
  }

  quit() {
    if (this.#isQuitting) return;
    this.#isQuitting = this.fire('before-quit');
    this.#isQuitting &&= [...this.windows].every((window) => window.tryToClose());
    this.#isQuitting &&= this.fire('will-quit');
    if (this.#isQuitting) this.exit(0);
  }

  exit(code = 0) {
    if (workers.size > 0) throw new Error('The app quit with a worker alive, which has crashed Electron');
    // By way of the test, so that it has heard everything before this.
    void tell('exiting').then(() => process.exit(code));
  }
}

export const app = new App();
export const powerMonitor = new Emitter<Electron.PowerMonitor>();

Object.assign(acts, {
  clickDockIcon: () => app.fire('activate'),
  shutDown: () => powerMonitor.fire('shutdown'),
});
