import { isDeepStrictEqual } from 'node:util';
import { app } from 'electron';
import { fileProblem } from '#shared/failure.ts';
import { defaultDataFolder } from '#host/data-folder.ts';
import type { Host } from '#host/host.ts';
import { follow } from './follow.ts';
import { APP_ID } from './identity.ts';
import { setAutostartEntry, setLaunchAgent, type LoginCommand } from './login-files.ts';
import type { WindowMemory } from './window-memory.ts';

/**
 * The item is written only when the setting has changed or the app has moved.
 * Otherwise it is the system's, where the user may have turned it off.
 */
export function obeyOpenAtLogin(host: Host, memory: WindowMemory): void {
  const ownCommand = [
    // An AppImage runs from a folder that lasts only as long as it does.
    process.env.APPIMAGE ?? process.execPath,
    ...(app.isPackaged ? [] : [app.getAppPath()]),
    ...(host.folders.data === defaultDataFolder() ? [] : [`--data-dir=${host.folders.data}`]),
  ];
  let isLaunching = true;
  follow(
    host,
    () => (host.settings.app.openAtLogin ? ownCommand : undefined),
    (command) => {
      if (isLaunching && isDeepStrictEqual(command, memory.current.loginCommand)) return;
      try {
        setLoginItem(command, isLaunching);
        memory.remember({ loginCommand: command });
      } catch (error) {
        host.log.record('problem', `“Open at login” could not be changed (${fileProblem(error)}).`);
      }
    },
  );
  isLaunching = false;
}

/** With `keepsChoices`, an item that the user has turned off in the system stays off. */
function setLoginItem(command: LoginCommand, keepsChoices: boolean): void {
  const args = command?.slice(1) ?? [];
  if (process.platform === 'win32') {
    // Electron quotes each argument itself.
    app.setLoginItemSettings({
      openAtLogin: !!command,
      args,
      enabled: !(keepsChoices && isOffInTaskManager()),
    });
  } else if (process.platform === 'darwin') {
    const needsAgent = args.length > 0;
    app.setLoginItemSettings({ openAtLogin: !!command && !needsAgent });
    setLaunchAgent(needsAgent ? command : undefined);
  } else {
    setAutostartEntry(command, keepsChoices);
  }
}

function isOffInTaskManager(): boolean {
  // This look-up reads the path as a command line, and would cut it short at "Program Files".
  const { launchItems } = app.getLoginItemSettings({ path: `"${process.execPath}"` });
  return launchItems.some(({ name, enabled }) => name === APP_ID && !enabled);
}
