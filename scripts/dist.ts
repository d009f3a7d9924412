// `npm run dist`: this system's installers, into release/ or the folder that --output names.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { messageOf } from '#shared/failure.ts';
import manifest from '../package.json' with { type: 'json' };
import { canHaveTools } from './distribution/builder-tools.ts';
import { makeDeb } from './distribution/deb.ts';
import { packApp, packInstallers, PROJECT, type Packing } from './distribution/pack.ts';
import { electronRuntime, officialRuntime, type ElectronRuntime } from './electron-runtime.ts';

/** What electron-builder makes on each system, and its name for the tools that this takes. */
const BUILDER_TARGETS: Partial<Record<NodeJS.Platform, { title: string; tools: string }>> = {
  linux: { title: 'The AppImage', tools: 'appimage' },
  win32: { title: 'The Windows installer', tools: 'nsis' },
  darwin: { title: 'The dmg', tools: 'dmg-builder' },
};

/** Never the tests' stand-by from conda-forge, unless it is asked for by name. */
function electronToShip(): ElectronRuntime {
  const electron = process.env.ELECTRON_OVERRIDE_DIST_PATH ? electronRuntime() : officialRuntime();
  if (electron) return electron;
  throw new Error(
    'Electron could not be fetched: go online, or name an unpacked one in ELECTRON_OVERRIDE_DIST_PATH.',
  );
}

function skip(title: string, reason: string): string[] {
  console.log(`${title} is skipped, because ${reason}.`);
  return [];
}

async function makeOwnInstallers(packing: Packing): Promise<string[]> {
  if (process.platform !== 'linux') return [];
  if (spawnSync('dpkg-deb', ['--version']).error) return skip('The deb', 'dpkg-deb is not installed');
  const app = await packApp(packing);
  console.log('Compressing the deb…');
  return [makeDeb(app, packing.output)];
}

async function makeBuilderInstallers(packing: Packing): Promise<string[]> {
  const target = BUILDER_TARGETS[process.platform];
  if (!target) return [];
  if (!(await canHaveTools(target.tools))) return skip(target.title, 'its tools cannot be downloaded');
  return (await packInstallers(packing)).filter((path) => !path.endsWith('.blockmap'));
}

async function dist(): Promise<void> {
  const { values } = parseArgs({ options: { output: { type: 'string' } } });
  const packing = { electron: electronToShip(), output: resolve(values.output ?? join(PROJECT, 'release')) };
  const installers = [...(await makeOwnInstallers(packing)), ...(await makeBuilderInstallers(packing))];
  if (installers.length === 0) throw new Error('No installer was made.');

  for (const path of installers)
    console.log(`Made ${relative('.', path)} (${Math.round(statSync(path).size / 1e6)} MB).`);
  const [used, pinned] = [packing.electron.version, manifest.devDependencies.electron];
  if (used !== pinned)
    console.log(`Do not publish this build: its Electron is ${used}, not the pinned ${pinned}.`);
}

await dist().catch((error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = 1;
});
