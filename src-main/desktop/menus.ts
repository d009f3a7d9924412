import { app, Menu, shell, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron';
import { VERSION } from '#host/about.ts';
import type { Host } from '#host/host.ts';
import type { BigScreen } from './big-screen.ts';
import { follow } from './follow.ts';
import { assetPath } from './identity.ts';
import { logFolder } from './log-file.ts';
import { partyItems, partyStateOf } from './party-items.ts';

const SEPARATOR: Item = { type: 'separator' };

const itemsIf = (condition: boolean, ...items: Item[]): Item[] => (condition ? items : []);

export function showMenus(window: BrowserWindow, host: Host, bigScreen: BigScreen): void {
  app.setAboutPanelOptions({
    applicationName: 'Partyline',
    applicationVersion: VERSION,
    iconPath: assetPath('icons', '128x128.png'),
  });
  follow(
    host,
    () => partyStateOf(host),
    (party) => {
      const template = menuBar(partyItems(window, host, bigScreen, party), host.folders.data);
      Menu.setApplicationMenu(Menu.buildFromTemplate(template));
    },
  );
  window.webContents.on('context-menu', (_event, { isEditable, selectionText }) => {
    const items: Item[] = isEditable
      ? [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }, SEPARATOR, { role: 'selectAll' }]
      : itemsIf(selectionText !== '', { role: 'copy' });
    if (items.length > 0) Menu.buildFromTemplate(items).popup({ window });
  });
}

function menuBar(party: Item[], dataFolder: string): Item[] {
  const isMac = process.platform === 'darwin';
  const quit: Item = { label: 'Quit', accelerator: 'Ctrl+Q', click: () => app.quit() };
  return [
    ...itemsIf(isMac, { role: 'appMenu' }),
    { label: '&Party', submenu: [...party, SEPARATOR, { role: 'close' }, ...itemsIf(!isMac, quit)] },
    { role: 'editMenu' },
    {
      label: '&View',
      submenu: [
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        SEPARATOR,
        { role: 'togglefullscreen' },
        { role: 'reload' },
        ...itemsIf(!app.isPackaged, { role: 'toggleDevTools' }),
      ],
    },
    ...itemsIf(isMac, { role: 'windowMenu' }),
    {
      role: 'help',
      submenu: [
        { label: 'Show the logs', click: () => void shell.openPath(logFolder(dataFolder)) },
        { label: 'Show the data folder', click: () => void shell.openPath(dataFolder) },
        ...itemsIf(!isMac, SEPARATOR, { role: 'about' }),
      ],
    },
  ];
}
