// Menus, the tray, dialogs and the rest of what the operating system draws.
import { accessSync } from 'node:fs';
import { basename } from 'node:path';
import { app } from './app.ts';
import { acts, Emitter, show, tell, type PartOf } from './system.ts';

type Item = Electron.MenuItemConstructorOptions;

const leavesOf = (items: Item[]): Item[] =>
  items.flatMap((item) => (Array.isArray(item.submenu) ? leavesOf(item.submenu) : item.type ? [] : [item]));

const menus = new Map<string, Item[]>();

export class Menu {
  #items: Item[] = [];

  static buildFromTemplate(template: Item[]) {
    const menu = new Menu();
    menu.#items = leavesOf(template);
    return menu;
  }

  static setApplicationMenu(menu: Menu) {
    menu.showAs('menuBar');
  }

  popup: Electron.Menu['popup'] = () => this.showAs('popupMenu');

  /** An item that is greyed out appears in brackets. */
  showAs(name: string) {
    menus.set(name, this.#items);
    show(
      name,
      this.#items.map(({ label, role, enabled = true }) => (enabled ? (label ?? role) : `(${label})`)),
    );
  }
}

export class Tray extends Emitter<Electron.Tray> implements PartOf<Omit<Electron.Tray, 'setContextMenu'>> {
  constructor(image: ConstructorParameters<typeof Electron.Tray>[0]) {
    super();
    app.mustBeReady('Tray');
    this.setImage(image);
    acts.clickTray = () => this.fire('click');
  }

  setToolTip = (toolTip: string) => show('trayToolTip', toolTip);
  setTitle = (title: string) => show('trayTitle', title);
  setContextMenu = (menu: Menu) => menu.showAs('trayMenu');

  setImage(image: Electron.NativeImage | string) {
    accessSync(String(image));
    show('trayIcon', basename(String(image)));
  }
}

acts.choose = (menu: string, label: string) => {
  const item = menus.get(menu)?.find((item) => item.label === label && item.enabled !== false);
  if (!item?.click) throw new Error(`The ${menu} offers no "${label}"`);
  item.click({} as Electron.MenuItem, undefined, {});
};

export const dialog = {
  async showMessageBox(
    first: Electron.BaseWindow | Electron.MessageBoxOptions,
    options?: Electron.MessageBoxOptions,
  ) {
    if ('isVisible' in first && !first.isVisible())
      throw new Error('A dialog on a hidden window cannot be seen');
    return { response: await tell<number>('ask', options ?? first), checkboxChecked: false };
  },
  showErrorBox: (title, content) => show('errorBox', { title, content }),
} satisfies PartOf<Electron.Dialog>;

export const clipboard = {
  writeText: async (text) => show('clipboard', text),
} satisfies PartOf<Electron.Clipboard>;

export const shell = {
  async openPath(path) {
    accessSync(path);
    show('openedPath', path);
    return '';
  },
} satisfies PartOf<Electron.Shell>;

const blockers = new Map<number, string>();
let nextBlocker = 0;

export const powerSaveBlocker = {
  start(type) {
    blockers.set(nextBlocker, type);
    show('blockers', [...blockers.values()]);
    return nextBlocker++;
  },
  stop(id) {
    const wasStarted = blockers.delete(id);
    show('blockers', [...blockers.values()]);
    return wasStarted;
  },
} satisfies PartOf<Electron.PowerSaveBlocker>;
