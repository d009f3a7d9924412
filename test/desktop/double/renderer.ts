// The `electron` module of a sandboxed preload. It runs in the page, before the page's own scripts.
type Listener = Parameters<Electron.IpcRenderer['on']>[1];

declare global {
  /** Playwright's way out of the page, and the test's way in. */
  function toMain(how: 'send' | 'invoke', channel: string, args: unknown[]): Promise<unknown>;
  var fromMain: (channel: string, args: unknown[]) => void;
}

const listeners = new Map<Listener, string>();

globalThis.fromMain = (channel, args) => {
  for (const [listener, wanted] of listeners)
    if (wanted === channel) listener({} as Electron.IpcRendererEvent, ...args);
};

export const ipcRenderer: Pick<Electron.IpcRenderer, 'send' | 'invoke' | 'on' | 'removeListener'> = {
  send: (channel, ...args) => void toMain('send', channel, structuredClone(args)),
  invoke: async (channel, ...args) => toMain('invoke', channel, structuredClone(args)),
  on(channel, listener) {
    listeners.set(listener, channel);
    return this as Electron.IpcRenderer;
  },
  removeListener(_channel, listener) {
    listeners.delete(listener);
    return this as Electron.IpcRenderer;
  },
};

/** Functions and promises cross between the two worlds by proxy, and all else as a copy. */
function across(value: unknown): unknown {
  if (typeof value === 'function') return (...args: unknown[]) => across(value(...args.map(across)));
  return value instanceof Promise ? value.then(across) : structuredClone(value);
}

export const contextBridge: Pick<Electron.ContextBridge, 'exposeInMainWorld'> = {
  exposeInMainWorld(name, api) {
    const members = Object.entries(api).map(([key, member]) => [key, across(member)]);
    Object.defineProperty(globalThis, name, { value: Object.freeze(Object.fromEntries(members)) });
  },
};
