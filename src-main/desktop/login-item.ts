import { app } from 'electron';
import { fileProblem } from '#shared/failure.ts';
import { defaultDataFolder } from '#host/data-folder.ts';
import type { Host } from '#host/host.ts';
import { setAutostart } from './autostart.ts';
import { follow } from './follow.ts';

export function obeyOpenAtLogin(host: Host): void {
  const isUsualFolder = host.folders.data === defaultDataFolder();
  const args = [
    ...(app.isPackaged ? [] : [app.getAppPath()]),
    ...(isUsualFolder ? [] : [`--data-dir=${host.folders.data}`]),
  ];
  // Merely trying another data folder must not remove the login item of the usual one.
  let ownsItem = isUsualFolder;
  follow(
    host,
    () => host.settings.app.openAtLogin,
    (isOn) => {
      ownsItem ||= isOn;
      try {
        if (ownsItem) setLoginItem(isOn, args);
      } catch (error) {
        host.log.record('problem', `“Open at login” could not be changed (${fileProblem(error)}).`);
      }
    },
  );
}

function setLoginItem(openAtLogin: boolean, args: string[]): void {
  // An AppImage runs from a folder that lasts only as long as it does.
  if (process.platform === 'linux')
    setAutostart(openAtLogin, [process.env.APPIMAGE ?? process.execPath, ...args]);
  else app.setLoginItemSettings({ openAtLogin, args: args.map((argument) => `"${argument}"`) });
}
