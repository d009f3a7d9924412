import { ipcMain, type BrowserWindow, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron';
import type { Reply } from '#shared/contract/commands.ts';
import { DashboardLink } from '#host/dashboard/dashboard-link.ts';
import { execute } from '#host/dashboard/execute.ts';
import type { Host } from '#host/host.ts';
import { CHANNELS } from './channels.ts';
import { isDashboard } from './scheme.ts';

/** Snapshots for a page, one at a time. A page that is hung or out of sight gets no more, and catches up later. */
class Subscription {
  readonly id: unknown;
  readonly link: DashboardLink;
  readonly #window: BrowserWindow;
  #isTaken = false;
  #allowNext: (() => void) | undefined;

  constructor(id: unknown, window: BrowserWindow, host: Host) {
    this.id = id;
    this.#window = window;
    this.link = new DashboardLink(host, (snapshot) => {
      this.#isTaken = false;
      if (!window.isDestroyed()) window.webContents.send(CHANNELS.snapshot, id, snapshot);
      return new Promise((resolve) => (this.#allowNext = resolve));
    });
  }

  taken(): void {
    this.#isTaken = true;
    this.resume();
  }

  resume(): void {
    if (this.#isTaken && this.#window.isVisible() && !this.#window.isMinimized()) this.#allowNext?.();
  }
}

/** The main process's end of `window.partyline`. */
export function bridgeOverIpc(window: BrowserWindow, host: Host): void {
  const contents = window.webContents;
  let current: Subscription | undefined;

  const unsubscribe = (): void => {
    current?.link.close();
    current = undefined;
  };
  const isTrusted = ({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean =>
    sender === contents && senderFrame?.parent === null && isDashboard(senderFrame.url);
  const listen = (channel: string, listener: (id: unknown) => void): void =>
    void ipcMain.on(channel, (event, id) => {
      if (isTrusted(event)) listener(id);
    });

  ipcMain.handle(CHANNELS.command, async (event, command): Promise<Reply> => {
    if (!isTrusted(event)) return { ok: false, error: 'Only the dashboard may give commands.' };
    return current ? current.link.execute(command) : execute(host, command);
  });
  listen(CHANNELS.subscribe, (id) => {
    unsubscribe();
    current = new Subscription(id, window, host);
  });
  listen(CHANNELS.taken, (id) => {
    if (id === current?.id) current?.taken();
  });
  listen(CHANNELS.unsubscribe, (id) => {
    if (id === current?.id) unsubscribe();
  });

  const resume = (): void => current?.resume();
  window.on('show', resume).on('restore', resume).on('closed', unsubscribe);
  // Not every window manager reports a window's return.
  host.onChange(resume);
  contents.on('render-process-gone', unsubscribe);
}
