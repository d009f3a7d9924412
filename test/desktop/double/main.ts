// The `electron` module of the main process, and the program that loads the app.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { app } from './app.ts';
import { show } from './system.ts';

export { app, powerMonitor } from './app.ts';
export { clipboard, dialog, Menu, powerSaveBlocker, shell, Tray } from './native.ts';
export { ipcMain, protocol, session } from './web.ts';
export { BrowserWindow, nativeTheme, screen } from './window.ts';

Object.defineProperty(process, 'platform', { value: process.env.DOUBLE_PLATFORM });
if (process.platform !== 'win32') process.setFdLimit = (limit) => show('openFileLimit', limit);
// A packaged app has no script among its arguments.
process.argv.splice(1, 1);
process.on('disconnect', () => process.exit(1));

const { main } = JSON.parse(readFileSync(join(app.getAppPath(), 'package.json'), 'utf8'));
// As in Electron, the app is ready only once its entry has been evaluated.
void import(/* @vite-ignore */ pathToFileURL(join(app.getAppPath(), main)).href).then(() =>
  app.becomeReady(),
);
