import { readFileSync } from 'node:fs';
import { app } from './app.ts';
import { acts, Emitter, show, tell, type PartOf } from './system.ts';
import { ipcMain, type Frame } from './web.ts';

type OpenHandler = Parameters<Electron.WebContents['setWindowOpenHandler']>[0];

class WebContents extends Emitter<Electron.WebContents> implements PartOf<Electron.WebContents> {
  openHandler: OpenHandler = () => ({ action: 'allow' });

  setWindowOpenHandler = (handler: OpenHandler) => void (this.openHandler = handler);
  send = (channel: string, ...args: unknown[]) => void tell('toPage', channel, args);
}

/** Its page is a real one, in the Chromium that the test holds. */
export class BrowserWindow
  extends Emitter<Electron.BrowserWindow>
  implements PartOf<Omit<Electron.BrowserWindow, 'webContents'>>
{
  readonly #contents = new WebContents();
  readonly #opened: Promise<void>;
  #state;

  constructor({ x, y, width = 800, height = 600, ...options }: Electron.BrowserWindowConstructorOptions) {
    super();
    app.mustBeReady('BrowserWindow');
    app.windows.add(this);
    const bounds = { x: x ?? (1920 - width) / 2, y: y ?? (1080 - height) / 2, width, height };
    this.#state = { bounds, visible: options.show ?? true, minimized: false, maximized: false, options };
    this.#change({});
    this.#opened = tell('openPage', bounds, readFileSync(options.webPreferences?.preload ?? '', 'utf8'));

    const contents = this.#contents;
    const from = (senderFrame: Frame) => ({ sender: contents, senderFrame });
    Object.assign(acts, {
      closeWindow: () => this.tryToClose(),
      moveWindow: (bounds: Electron.Rectangle) => this.#change({ bounds }),
      maximizeWindow: () => this.maximize(),
      logOff: () => this.fire('session-end'),
      rightClick: (params: Partial<Electron.ContextMenuParams>) => contents.fire('context-menu', {}, params),
      crashPage: () => contents.fire('render-process-gone', {}, { reason: 'crashed' }),
      mayNavigate: (url: string) => contents.fire('will-navigate', { url }, url),
      mayOpen: (url: string) => contents.openHandler({ url } as Electron.HandlerDetails).action === 'allow',
      send: (frame: Frame, channel: string, args: unknown[]) => ipcMain.emit(channel, from(frame), ...args),
      invoke: (frame: Frame, channel: string, args: unknown[]) => ipcMain.invoke(channel, from(frame), args),
    });
  }

  get webContents() {
    if (this.isDestroyed()) throw new Error('Object has been destroyed');
    return this.#contents;
  }

  isDestroyed = () => !app.windows.has(this);
  isVisible = () => this.#state.visible;
  isMinimized = () => this.#state.minimized;
  isMaximized = () => this.#state.maximized;
  isFullScreen = () => false;
  getNormalBounds = () => this.#state.bounds;
  focus = () => this.#change({});
  hide = () => this.#change({ visible: false });
  minimize = () => this.#change({ minimized: true });
  maximize = () => this.#change({ maximized: true });
  loadURL = (url: string) => this.#opened.then(() => tell<void>('loadUrl', url));

  show() {
    this.#change({ visible: true });
    this.fire('show');
  }

  restore() {
    this.#change({ minimized: false });
    this.fire('restore');
  }

  tryToClose() {
    if (!this.fire('close')) return false;
    app.windows.delete(this);
    this.fire('closed');
    return true;
  }

  #change(change: object) {
    if (this.isDestroyed()) throw new Error('Object has been destroyed');
    show('window', Object.assign(this.#state, change));
  }
}

const display = { workArea: { x: 0, y: 0, width: 1920, height: 1080 } } as Electron.Display;

export const screen = {
  getPrimaryDisplay: () => display,
  getDisplayMatching: () => display,
} satisfies PartOf<Electron.Screen>;

export const nativeTheme = { shouldUseDarkColors: false } satisfies PartOf<Electron.NativeTheme>;
