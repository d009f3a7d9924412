import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { app, dialog, powerMonitor, session, shell } from 'electron';
import { describeEvent } from '#shared/contract/activity.ts';
import { Failure, messageOf } from '#shared/failure.ts';
import { VERSION } from '#host/about.ts';
import { Host } from '#host/host.ts';
import { readArguments, type Arguments } from './arguments.ts';
import { BigScreen } from './big-screen.ts';
import { handleClosing } from './closing.ts';
import { Company } from './company.ts';
import { APP_FOLDER, APP_ID } from './identity.ts';
import { announceJoins } from './join-notice.ts';
import { openInBrowser } from './links.ts';
import { lockDownPage, lockDownSession } from './lockdown.ts';
import { LogFile } from './log-file.ts';
import { obeyOpenAtLogin } from './login-item.ts';
import { showMenus } from './menus.ts';
import { startHosting } from './party-items.ts';
import { Quitting } from './quitting.ts';
import { registerScheme, serveDashboard } from './scheme.ts';
import { stayAwakeWhileHosting } from './stay-awake.ts';
import { showTray } from './tray.ts';
import { WindowMemory } from './window-memory.ts';
import { openWindow, reveal } from './window.ts';

/** Each player takes an open file, and macOS may start an app with room for only 256. */
const OPEN_FILES = 10_240;

/** Everything before the first `await` has to happen before Electron is ready. */
async function launch(): Promise<void> {
  const given = readArguments(process.argv.slice(1));
  keepChromiumFilesIn(join(given.dataFolder, 'chromium'));
  if (!app.requestSingleInstanceLock()) {
    app.quit();
    return;
  }
  registerScheme();
  if (process.platform === 'win32') app.setAppUserModelId(APP_ID);
  if (process.platform === 'darwin') process.setFdLimit(OPEN_FILES);

  await app.whenReady();
  lockDownSession(session.defaultSession);
  serveDashboard();
  const host = await openHost(given);
  const memory = new WindowMemory(given.dataFolder);
  const window = openWindow(host, memory);
  const bigScreen = new BigScreen(host);
  lockDownPage(window.webContents, (address) => {
    if (bigScreen.isAt(address)) bigScreen.show(window);
    else openInBrowser(host, address);
  });
  handleClosing(window, host, memory, new Quitting(window, host));
  app.on('second-instance', () => reveal(window)).on('activate', () => reveal(window));
  showMenus(window, host, bigScreen);
  const company = new Company(host);
  showTray(window, host, company, bigScreen);
  announceJoins(window, host, company);
  stayAwakeWhileHosting(host);
  obeyOpenAtLogin(host, memory);
  if (host.settings.app.hostOnLaunch) startHosting(window, host);
}

/** The single-instance lock lives there too, so each data folder has one app. */
function keepChromiumFilesIn(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
    app.setPath('userData', folder);
  } catch {
    // Electron's own place will do. The host reports a data folder that cannot be written to.
  }
}

async function openHost({ dataFolder, overrides }: Arguments): Promise<Host> {
  const host = await Host.open({
    front: 'desktop',
    folders: { data: dataFolder, app: APP_FOLDER },
    overrides: overrides.values,
    isOnBattery: () => powerMonitor.isOnBatteryPower(),
    async openFolder(path) {
      if (await shell.openPath(path))
        throw new Failure(`No file manager could be opened. The folder is ${path}`);
    },
  });
  for (const warning of overrides.warnings) host.log.record('problem', warning);
  keepLogFile(host);
  return host;
}

function keepLogFile(host: Host): void {
  const file = new LogFile(host.folders.data);
  file.add(Date.now(), 'system', `Partyline ${VERSION} opened on ${process.platform} ${process.arch}.`);
  const stopFollowing = host.log.follow((event) => file.add(event.time, event.kind, describeEvent(event)));
  process.on('uncaughtExceptionMonitor', (error) => {
    file.add(Date.now(), 'problem', error.stack ?? messageOf(error));
    file.flush();
  });
  app.on('will-quit', () => {
    stopFollowing();
    file.flush();
  });
}

// Not awaited: Electron becomes ready only once this module has been evaluated.
launch().catch((error: unknown) => {
  console.error(messageOf(error));
  dialog.showErrorBox('Partyline cannot open', messageOf(error));
  app.exit(1);
});
