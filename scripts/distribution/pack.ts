// The one recipe by which electron-builder packs the app, for the installers and the tests alike.
import { readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  build,
  DIR_TARGET,
  Platform,
  type AfterPackContext,
  type CliOptions,
  type Configuration,
} from 'electron-builder';
import type { ElectronRuntime } from '#scripts/electron-runtime.ts';
import { personaliseUuid } from './mach-o.ts';

export const PROJECT = fileURLToPath(new URL('../..', import.meta.url));

export interface Packing {
  readonly electron: ElectronRuntime;
  readonly output: string;
  /** The system that this Electron is for, if not the one that we are on. */
  readonly platform?: NodeJS.Platform;
}

export interface PackedApp {
  readonly folder: string;
  readonly executable: string;
}

/** Packs what is in dist/ into a folder under `output`. It downloads nothing. */
export async function packApp({
  electron,
  output,
  platform = process.platform,
}: Packing): Promise<PackedApp> {
  let app: PackedApp | undefined;
  await runBuilder({
    targets: Platform.fromString(platform).createTarget(DIR_TARGET),
    config: recipe({ electron, output }, (packed) => (app = packed)),
  });
  if (!app) throw new Error('electron-builder packed nothing.');
  return app;
}

/** Packs it again, into the installers that electron-builder.yml names for this system. It downloads their tools. */
export function packInstallers(packing: Packing): Promise<string[]> {
  // There is a dmg for each kind of Mac, so electron-builder has to fetch an Electron for each.
  const config = { ...recipe(packing), ...(process.platform === 'darwin' && { electronDist: null }) };
  return runBuilder({ config });
}

async function runBuilder(options: CliOptions): Promise<string[]> {
  const ours = process.listeners('beforeExit');
  try {
    return await build({ projectDir: PROJECT, publish: 'never', ...options });
  } finally {
    // It leaves a listener that would end this process with the status 0, whatever has failed.
    for (const listener of process.listeners('beforeExit'))
      if (!ours.includes(listener)) process.off('beforeExit', listener);
  }
}

function recipe({ electron, output }: Packing, onPacked?: (app: PackedApp) => void): Configuration {
  return {
    directories: { output },
    electronDist: electron.folder,
    electronVersion: electron.version,
    afterExtract: dropDefaultApp,
    async afterPack(context) {
      const app = await finish(context);
      onPacked?.(app);
    },
  };
}

/** electron-builder does this only to an Electron that it fetched itself. */
async function dropDefaultApp({ appOutDir, packager }: AfterPackContext): Promise<void> {
  const resources = packager.platform === Platform.MAC ? 'Electron.app/Contents/Resources' : 'resources';
  for (const path of [join(resources, 'default_app.asar'), 'version'])
    await rm(join(appOutDir, path), { force: true });
}

/** Comes before the fuses are set and the app is signed. */
async function finish({ appOutDir: folder, packager }: AfterPackContext): Promise<PackedApp> {
  const { id, productFilename: name } = packager.appInfo;
  if (packager.platform === Platform.LINUX) return { folder, executable: join(folder, 'partyline-desktop') };
  if (packager.platform === Platform.WINDOWS) return { folder, executable: join(folder, `${name}.exe`) };
  const executable = join(folder, `${name}.app`, 'Contents', 'MacOS', name);
  await writeFile(executable, personaliseUuid(await readFile(executable), id));
  return { folder, executable };
}
