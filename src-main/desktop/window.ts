import { join } from 'node:path';
import { BrowserWindow, nativeTheme, screen, type Rectangle } from 'electron';
import type { Host } from '#host/host.ts';
import { APP_FOLDER, WINDOW_ICON } from './identity.ts';
import { bridgeOverIpc } from './ipc-bridge.ts';
import { LOCKED_DOWN } from './lockdown.ts';
import { DASHBOARD_URL } from './scheme.ts';
import type { WindowMemory } from './window-memory.ts';

const FIRST_SIZE = { width: 1120, height: 850 };
/** This much of the title bar must be on a screen, or the window could not be dragged. */
const GRIP = { width: 120, height: 24 };
/** A page that dies again this soon would only keep dying. */
const RELOAD_PAUSE_MS = 10_000;

export function openWindow(host: Host, memory: WindowMemory): BrowserWindow {
  const window = new BrowserWindow({
    ...placeFor(memory.current.bounds),
    minWidth: 740,
    minHeight: 520,
    title: 'Partyline',
    // The dashboard's own background, so that the window does not flash while it loads.
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#121019' : '#f7f6fb',
    ...WINDOW_ICON,
    webPreferences: { ...LOCKED_DOWN, preload: join(APP_FOLDER, 'preload.cjs') },
  });
  if (memory.current.isMaximized) window.maximize();
  window.on('close', () => {
    memory.remember({
      bounds: window.getNormalBounds(),
      // A window that is out of sight may not call itself maximised.
      ...(window.isVisible() && !window.isMinimized() && { isMaximized: window.isMaximized() }),
    });
  });
  bridgeOverIpc(window, host);
  keepLoaded(window, host, 'The dashboard', () => DASHBOARD_URL);
  return window;
}

export function reveal(window: BrowserWindow): void {
  if (window.isDestroyed()) return;
  if (window.isMinimized()) window.restore();
  window.show();
  window.focus();
}

/** Where the window was, unless that screen has gone. */
function placeFor(bounds: Rectangle | undefined): Partial<Rectangle> {
  const area = (bounds ? screen.getDisplayMatching(bounds) : screen.getPrimaryDisplay()).workArea;
  const { width, height } = bounds ?? FIRST_SIZE;
  const size = { width: Math.min(width, area.width), height: Math.min(height, area.height) };
  const canBeGripped =
    bounds &&
    bounds.x + size.width - GRIP.width >= area.x &&
    bounds.x + GRIP.width <= area.x + area.width &&
    bounds.y + GRIP.height >= area.y &&
    bounds.y + GRIP.height <= area.y + area.height;
  return canBeGripped ? { ...bounds, ...size } : size;
}

/** Loads the page, and again if it fails or crashes. Returns the way to load it anew. */
export function keepLoaded(
  window: BrowserWindow,
  { log }: Host,
  name: string,
  address: () => string,
): () => void {
  let diedAt = -Infinity;
  const load = (): void => {
    // A load that is cut short by a reload or by quitting rejects too, so real failures are taken from the event.
    if (!window.isDestroyed()) window.loadURL(address()).catch(() => undefined);
  };
  window.webContents.on('did-fail-load', (_event, _code, description, _url, isMainFrame) => {
    if (!isMainFrame || description === 'ERR_ABORTED') return;
    log.record('problem', `${name} did not load (${description}).`);
    setTimeout(load, RELOAD_PAUSE_MS);
  });
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit') return;
    log.record('problem', `${name} stopped (${reason}). Hosting was not affected.`);
    setTimeout(load, performance.now() - diedAt < RELOAD_PAUSE_MS ? RELOAD_PAUSE_MS : 0);
    diedAt = performance.now();
  });
  load();
  return load;
}
