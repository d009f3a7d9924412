import { homedir } from 'node:os';
import { join } from 'node:path';

/** Where this platform keeps an app's settings. The desktop app and the command line share it. */
export function defaultDataFolder(): string {
  const { APPDATA, XDG_CONFIG_HOME } = process.env;
  if (process.platform === 'win32')
    return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Partyline');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Partyline');
  return join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'partyline');
}
