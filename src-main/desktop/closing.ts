import { app, dialog, type BrowserWindow } from 'electron';
import type { Host } from '#host/host.ts';
import type { Quitting } from './quitting.ts';
import type { WindowMemory } from './window-memory.ts';

/** The Linux desktops that come with a tray. Elsewhere, as on GNOME, a tray icon may be invisible. */
const DESKTOPS_WITH_TRAY = /\b(KDE|XFCE|Cinnamon|MATE|LXQt|LXDE|Deepin|DDE)\b/i;

const WHERE_TO_FIND: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'use its icon in the menu bar or the Dock',
  win32: 'use its icon near the clock, which may be behind the ^ arrow',
};

/** Closing the window never ends a party, and never leaves the app out of reach. */
export function handleClosing(
  window: BrowserWindow,
  host: Host,
  memory: WindowMemory,
  quitting: Quitting,
): void {
  const hasTray =
    process.platform !== 'linux' || DESKTOPS_WITH_TRAY.test(process.env.XDG_CURRENT_DESKTOP ?? '');

  const putAway = (): void => {
    if (window.isDestroyed()) return;
    if (!hasTray) {
      window.minimize();
    } else if (window.isFullScreen()) {
      // macOS would be left showing an empty black screen.
      window.once('leave-full-screen', () => window.hide()).setFullScreen(false);
    } else {
      window.hide();
    }
  };

  const explain = async (): Promise<void> => {
    memory.remember({ hasExplainedClosing: true });
    const way = WHERE_TO_FIND[process.platform] ?? 'use its icon in the tray';
    await dialog.showMessageBox(window, {
      type: 'info',
      title: 'Partyline',
      message: 'The party keeps going',
      detail: hasTray
        ? `Partyline is still hosting. To come back or to quit, ${way}.`
        : 'Partyline is still hosting, so its window is only minimised. To quit, choose Quit in the Party menu.',
      buttons: ['OK'],
    });
  };

  window.on('close', (event) => {
    if (quitting.isDone) return;
    event.preventDefault();
    const isHosting = host.overview.state !== 'stopped';
    if (isHosting && !memory.current.hasExplainedClosing) void explain().then(putAway);
    else if (isHosting || process.platform === 'darwin') putAway();
    // After this event is over: a close that is refused also calls off any quit under way.
    else setImmediate(() => app.quit());
  });
}
