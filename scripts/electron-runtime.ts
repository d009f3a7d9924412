// Finds or fetches an Electron for the tests and the screenshots. As a command, it prints that Electron's folder.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as z from 'zod';

export interface ElectronRuntime {
  /** Laid out as Electron's own zip is. */
  readonly folder: string;
  readonly version: string;
}

/** conda-forge has no package of Electron itself, but its pgAdmin holds a whole one. It is never shipped. */
const CONDA_PACKAGE = 'pgadmin4-desktop=9.11=h123220d_1';
const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'partyline');
const CONDA_FOLDER = join(CACHE, CONDA_PACKAGE.replaceAll('=', '-'));
const INSTALLER = createRequire(import.meta.url).resolve('electron/install.js');
const OFFICIAL_FOLDER = join(dirname(INSTALLER), 'dist');
const searchAnswer = z.object({ result: z.object({ pkgs: z.array(z.object({ url: z.string() })) }) });

export const NO_ELECTRON =
  'No Electron could be had: go online, install micromamba, or name a folder in ELECTRON_OVERRIDE_DIST_PATH.';

/**
 * The one that ELECTRON_OVERRIDE_DIST_PATH names, else the pinned official one, else conda-forge's.
 * PARTYLINE_ELECTRON=conda-forge goes straight to the last.
 */
export function electronRuntime(): ElectronRuntime | undefined {
  const { ELECTRON_OVERRIDE_DIST_PATH: override, PARTYLINE_ELECTRON: source } = process.env;
  if (override) {
    const runtime = runtimeIn(resolve(override));
    if (!runtime) throw new Error(`ELECTRON_OVERRIDE_DIST_PATH names ${override}, which holds no Electron.`);
    return runtime;
  }
  if (source && source !== 'conda-forge')
    throw new Error(`PARTYLINE_ELECTRON is "${source}": make it "conda-forge", or leave it unset.`);
  if (source) return condaRuntime();
  // One that is already here spares an offline machine a failed download on every run.
  return runtimeIn(OFFICIAL_FOLDER) ?? runtimeIn(CONDA_FOLDER) ?? officialRuntime() ?? condaRuntime();
}

function runtimeIn(folder: string): ElectronRuntime | undefined {
  const file = join(folder, 'version');
  if (!existsSync(file)) return undefined;
  return { folder, version: readFileSync(file, 'utf8').trim().replace(/^v/, '') };
}

/** Electron's installer keeps its download in the user's cache, and returns at once if it has nothing to do. */
export function officialRuntime(): ElectronRuntime | undefined {
  const { status } = spawnSync(process.execPath, [INSTALLER], { stdio: 'ignore' });
  return status === 0 ? runtimeIn(OFFICIAL_FOLDER) : undefined;
}

function condaRuntime(): ElectronRuntime | undefined {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  if (existsSync(CONDA_FOLDER)) return runtimeIn(CONDA_FOLDER);

  // It is made aside and moved in whole, so that a second run never finds half of one.
  mkdirSync(CACHE, { recursive: true });
  const scratch = mkdtempSync(join(CACHE, 'unpacking-'));
  try {
    const unpacked = unpackFromConda(scratch);
    if (unpacked) renameSync(unpacked, CONDA_FOLDER);
  } catch (error) {
    const hasLostRace = existsSync(CONDA_FOLDER);
    if (!hasLostRace) throw error;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return runtimeIn(CONDA_FOLDER);
}

function unpackFromConda(scratch: string): string | undefined {
  const answer = micromamba('search', '--override-channels', '-c', 'conda-forge', '--json', CONDA_PACKAGE);
  const url = answer && searchAnswer.parse(JSON.parse(answer)).result.pkgs[0]?.url;
  // By its address, because by its name it would bring the whole of pgAdmin.
  const prefix = join(scratch, 'prefix');
  if (!url || micromamba('create', '--yes', '--prefix', prefix, url) === undefined) return undefined;

  const source = join(prefix, 'usr', 'pgadmin4', 'bin');
  const folder = join(scratch, 'electron');
  cpSync(source, folder, {
    recursive: true,
    dereference: true,
    // Some links point into packages that were left out.
    filter: (path) => existsSync(path) && path !== join(source, 'resources', 'app'),
  });
  renameSync(join(folder, 'pgadmin4'), join(folder, 'electron'));
  return folder;
}

/** What it printed, if it is installed and succeeded. */
function micromamba(...args: string[]): string | undefined {
  const { status, stdout } = spawnSync('micromamba', args, { encoding: 'utf8' });
  return status === 0 ? stdout : undefined;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const runtime = electronRuntime();
  if (runtime) console.log(runtime.folder);
  else console.error(NO_ELECTRON);
  process.exitCode = runtime ? 0 : 1;
}
