import { Notification, type BrowserWindow } from 'electron';
import { namesIn } from '#shared/contract/names.ts';
import { plural, printable } from '#shared/text.ts';
import type { Host } from '#host/host.ts';
import type { Company } from './company.ts';
import { assetPath } from './identity.ts';
import { haveJoined, Newcomers } from './newcomers.ts';
import { reveal } from './window.ts';

const LONGEST_NAME = 24;

/** Says who has joined, unless the host is looking at the dashboard. */
export function announceJoins(window: BrowserWindow, host: Host, company: Company): void {
  let newcomers = new Newcomers();
  let notice: Notification | undefined;

  company.onLook(() => {
    if (host.overview.state === 'stopped') newcomers = new Newcomers();
    const joined = newcomers.among(company.players, performance.now());
    if (joined.length === 0 || !host.settings.app.notifyOnJoin) return;
    if (window.isDestroyed() || window.isFocused()) return;

    const names = namesIn(host.settings);
    notice?.close();
    notice = new Notification({
      // Names go in the title, because Linux desktops read the body as markup.
      title: haveJoined(joined.map((person) => printable(names.of(person), LONGEST_NAME))),
      body: `That makes ${plural(company.players.length, 'player')}.`,
      silent: true,
      ...(process.platform === 'linux' && { icon: assetPath('icons', '128x128.png') }),
    });
    notice.on('click', () => reveal(window)).show();
  });
}
