import { BrowserWindow, powerSaveBlocker, screen, session, type Display, type Rectangle } from 'electron';
import { ownBigScreen } from '#shared/contract/big-screen.ts';
import type { Host } from '#host/host.ts';
import { follow } from './follow.ts';
import { WINDOW_ICON } from './identity.ts';
import { lockDownPage, lockDownSession, LOCKED_DOWN } from './lockdown.ts';
import { keepLoaded, reveal } from './window.ts';

const WINDOWED_SIZE = { width: 1280, height: 720 };

/** The window for the whole room. It shows guests' games, so it has no bridge and shares nothing with the dashboard. */
export class BigScreen {
  readonly #host: Host;
  readonly #session = session.fromPartition('big-screen');
  #address = '';
  #open: { readonly window: BrowserWindow; readonly load: () => void } | undefined;

  constructor(host: Host) {
    this.#host = host;
    lockDownSession(this.#session);
    follow(
      host,
      () => ({
        address: ownBigScreen(host.overview, host.settings),
        isOver: host.overview.state === 'stopped' || !host.settings.party.enabled,
      }),
      ({ address, isOver }) => {
        // While the engine restarts there is no address, and the page waits for it as a guest's does.
        if (isOver) this.#open?.window.close();
        else if (address && !this.isAt(address)) {
          this.#address = address;
          this.#open?.load();
        }
      },
    );
  }

  isAt(address: string): boolean {
    return URL.parse(address)?.href === (URL.parse(this.#address)?.href ?? '');
  }

  /** Full screen on a display that `dashboard` is not on. With only one display, a window that can be moved. */
  show(dashboard: BrowserWindow): void {
    const own = screen.getDisplayMatching(dashboard.getBounds());
    const other = screen.getAllDisplays().find(({ id }) => id !== own.id);
    const { window } = (this.#open ??= this.#openOn(other ?? own));
    reveal(window);
    if (other && !window.isFullScreen()) {
      window.setBounds(middleOf(other));
      window.setFullScreen(true);
    }
  }

  #openOn(display: Display): { window: BrowserWindow; load: () => void } {
    const window = new BrowserWindow({
      ...middleOf(display),
      ...WINDOW_ICON,
      title: 'Partyline – Big screen',
      backgroundColor: '#121019',
      autoHideMenuBar: true,
      webPreferences: {
        ...LOCKED_DOWN,
        session: this.#session,
        // It may be a game's referee, also while another window covers it.
        backgroundThrottling: false,
      },
    });
    const blocker = powerSaveBlocker.start('prevent-display-sleep');
    window.on('closed', () => {
      powerSaveBlocker.stop(blocker);
      this.#open = undefined;
    });
    window.webContents.on('before-input-event', (_event, { key }) => {
      if (key === 'Escape') window.setFullScreen(false);
    });
    lockDownPage(window.webContents);
    return { window, load: keepLoaded(window, this.#host, 'The big screen', () => this.#address) };
  }
}

function middleOf({ workArea: area }: Display): Rectangle {
  const width = Math.min(WINDOWED_SIZE.width, area.width);
  const height = Math.min(WINDOWED_SIZE.height, area.height);
  return {
    x: area.x + Math.round((area.width - width) / 2),
    y: area.y + Math.round((area.height - height) / 2),
    width,
    height,
  };
}
