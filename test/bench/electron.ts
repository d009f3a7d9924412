import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { electronRuntime, NO_ELECTRON } from '#scripts/electron-runtime.ts';
import { Served } from '../support/served.ts';

const PROGRAMS = { win32: 'electron.exe', darwin: 'Electron.app/Contents/MacOS/Electron' };
const VERSIONS = '`Electron ${process.versions.electron}, with Node.js ${process.versions.node}`';

/** Has every Partyline from now on run on Electron's own Node and V8. Returns their versions. */
export function serveOnElectron(): string {
  const electron = electronRuntime();
  if (!electron) throw new Error(NO_ELECTRON);
  Served.runtime = join(electron.folder, PROGRAMS[process.platform] ?? 'electron');
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  return execFileSync(Served.runtime, ['--print', VERSIONS], { env, encoding: 'utf8' }).trim();
}
