import { app, Menu, Tray, type BrowserWindow } from 'electron';
import type { HostingState } from '#shared/contract/snapshot.ts';
import { formatNumber, plural } from '#shared/text.ts';
import type { Host } from '#host/host.ts';
import { follow } from './follow.ts';
import { assetPath } from './identity.ts';
import { partyItems } from './party-items.ts';
import { reveal } from './window.ts';

/** macOS recolours an image whose name ends in "Template" to suit the menu bar. */
const ICON_ENDINGS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'Template.png', win32: '.ico' };

const STATE_WORDS: Record<Exclude<HostingState, 'running'>, string> = {
  stopped: 'Not hosting',
  starting: 'Starting…',
  stopping: 'Stopping…',
  recovering: 'Restarting…',
};

function iconFor(state: HostingState): string {
  return assetPath('tray', (state === 'running' ? 'on' : 'off') + (ICON_ENDINGS[process.platform] ?? '.png'));
}

export function showTray(window: BrowserWindow, host: Host): void {
  // The host's listeners keep it from being collected.
  const tray = new Tray(iconFor('stopped'));
  // On macOS a click opens the menu.
  if (process.platform !== 'darwin') tray.on('click', () => reveal(window));

  follow(
    host,
    () => iconFor(host.overview.state),
    (icon) => tray.setImage(icon),
  );
  follow(
    host,
    () => ({ state: host.overview.state, users: host.overview.users }),
    ({ state, users }) => {
      const status = state === 'running' ? `Hosting: ${plural(users, 'player')}` : STATE_WORDS[state];
      tray.setToolTip(`Partyline – ${status}`);
      if (process.platform === 'darwin')
        tray.setTitle(state === 'running' ? formatNumber(users) : '', { fontType: 'monospacedDigit' });
      tray.setContextMenu(
        Menu.buildFromTemplate([
          { label: status, enabled: false },
          { type: 'separator' },
          ...partyItems(window, host, state),
          { type: 'separator' },
          { label: 'Show Partyline', click: () => reveal(window) },
          { label: 'Quit', click: () => app.quit() },
        ]),
      );
    },
  );
}
