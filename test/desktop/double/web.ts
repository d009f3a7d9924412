// What Electron puts between the main process and pages: IPC, schemes and the session.
import { app } from './app.ts';
import { acts, Emitter, show, type PartOf } from './system.ts';

export type Frame = { url: string; parent: object | null };
type Argument<Method extends (...args: never[]) => unknown, At extends number> = Parameters<Method>[At];
type InvokeHandler = Argument<Electron.IpcMain['handle'], 1>;
type CheckHandler = Argument<Electron.Session['setPermissionCheckHandler'], 0>;
type RequestHandler = Argument<Electron.Session['setPermissionRequestHandler'], 0>;

class IpcMain extends Emitter<Electron.IpcMain> implements PartOf<Electron.IpcMain> {
  readonly #handlers = new Map<string, InvokeHandler>();

  handle(channel: string, handler: InvokeHandler) {
    if (this.#handlers.has(channel))
      throw new Error(`Attempted to register a second handler for '${channel}'`);
    this.#handlers.set(channel, handler);
  }

  invoke(channel: string, event: object, args: unknown[]): unknown {
    return this.#handlers.get(channel)!(event as Electron.IpcMainInvokeEvent, ...args);
  }
}

export const ipcMain = new IpcMain();

const schemes = new Map<string, Argument<Electron.Protocol['handle'], 1>>();

export const protocol = {
  registerSchemesAsPrivileged(customSchemes) {
    if (app.isReady()) throw new Error('Schemes must be registered before the app is ready');
    show('schemes', customSchemes);
  },
  handle(scheme, handler) {
    app.mustBeReady('protocol');
    schemes.set(`${scheme}:`, handler);
  },
} satisfies PartOf<Electron.Protocol>;

class Session extends Emitter<Electron.Session> implements PartOf<Electron.Session> {
  #check: CheckHandler = null;
  #request: RequestHandler = null;

  setPermissionCheckHandler = (handler: CheckHandler) => void (this.#check = handler);
  setPermissionRequestHandler = (handler: RequestHandler) => void (this.#request = handler);
  setSpellCheckerLanguages = (languages: string[]) => show('dictionaries', languages);

  /** The answers to a check and to a request. Without a handler, Electron says yes. */
  async permits(permission: 'media', url: string) {
    const details = { requestingUrl: url, isMainFrame: true };
    const { protocol, host } = new URL(url);
    const isGranted = await new Promise<boolean>((answer) =>
      this.#request ? this.#request({} as Electron.WebContents, permission, answer, details) : answer(true),
    );
    return [this.#check?.(null, permission, `${protocol}//${host}/`, details) ?? true, isGranted];
  }
}

const defaultSession = new Session();

export const session = {
  get defaultSession() {
    app.mustBeReady('session');
    return defaultSession;
  },
};

Object.assign(acts, {
  permits: (permission: 'media', url: string) => defaultSession.permits(permission, url),
  mayDownload: (url: string) => defaultSession.fire('will-download', {}, { getURL: () => url }),
  async fetch(url: string) {
    const response = await schemes.get(new URL(url).protocol)!(new Request(url));
    const headers: Record<string, string> = {};
    response.headers.forEach((value, name) => (headers[name] = value));
    return { status: response.status, headers, body: Buffer.from(await response.arrayBuffer()) };
  },
});
