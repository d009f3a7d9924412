import {
  app,
  Menu,
  nativeImage,
  Tray,
  type BrowserWindow,
  type MenuItemConstructorOptions as Item,
} from 'electron';
import { namesIn } from '#shared/contract/names.ts';
import type { HostingState, UserView } from '#shared/contract/snapshot.ts';
import { formatNumber, plural, printable } from '#shared/text.ts';
import type { Host } from '#host/host.ts';
import type { BigScreen } from './big-screen.ts';
import type { Company } from './company.ts';
import { follow } from './follow.ts';
import { assetPath } from './identity.ts';
import { partyItems, partyStateOf } from './party-items.ts';
import { reveal } from './window.ts';

const MOST_LISTED = 10;
const LONGEST_NAME = 32;

/** macOS recolours an image whose name ends in "Template" to suit the menu bar. */
const ICON_ENDINGS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'Template.png', win32: '.ico' };

const STATE_WORDS: Record<Exclude<HostingState, 'running'>, string> = {
  stopped: 'Not hosting',
  starting: 'Starting…',
  stopping: 'Stopping…',
  recovering: 'Restarting…',
};

export function showTray(window: BrowserWindow, host: Host, company: Company, bigScreen: BigScreen): void {
  // The host's listeners keep it from being collected.
  const tray = new Tray(nativeImage.createEmpty());
  // On macOS a click opens the menu.
  if (process.platform !== 'darwin') tray.on('click', () => reveal(window));

  follow(
    host,
    () => iconFor(host.overview.state),
    (icon) => tray.setImage(icon),
  );
  const refreshMenu = follow(
    host,
    () => ({ party: partyStateOf(host), count: host.overview.users, lines: linesFor(company.players, host) }),
    ({ party, count, lines }) => {
      const { state } = party;
      const status = state === 'running' ? `Hosting: ${plural(count, 'player')}` : STATE_WORDS[state];
      tray.setToolTip(`Partyline – ${status}`);
      if (process.platform === 'darwin')
        tray.setTitle(state === 'running' ? formatNumber(count) : '', { fontType: 'monospacedDigit' });
      tray.setContextMenu(
        Menu.buildFromTemplate([
          ...[status, ...lines].map(caption),
          { type: 'separator' },
          ...partyItems(window, host, bigScreen, party),
          { type: 'separator' },
          { label: 'Show Partyline', click: () => reveal(window) },
          { label: 'Quit', click: () => app.quit() },
        ]),
      );
    },
  );
  company.onLook(refreshMenu);
}

function iconFor(state: HostingState): string {
  return assetPath('tray', (state === 'running' ? 'on' : 'off') + (ICON_ENDINGS[process.platform] ?? '.png'));
}

/** Those who have a name come before those who have only a number. */
function linesFor(users: readonly UserView[], { settings }: Host): string[] {
  const names = namesIn(settings);
  const hasName = (user: UserView): boolean => !!(user.name ?? names.nicknameOf(user));
  const listed = [...users.filter(hasName), ...users.filter((user) => !hasName(user))].slice(0, MOST_LISTED);
  const unlisted = users.length - listed.length;
  return [
    ...listed.map((user) => printable(names.of(user), LONGEST_NAME)),
    ...(unlisted > 0 ? [`and ${formatNumber(unlisted)} more`] : []),
  ];
}

/** A menu would take a lone "&" for the mark of a shortcut key. */
function caption(text: string): Item {
  return { label: text.replaceAll('&', '&&'), enabled: false };
}
