// Runs once before the desktop tests: electron-builder packs the real app around a stand-in for Electron's binary.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { extractAll } from '@electron/asar';
import { SENTINEL } from '@electron/fuses/dist/constants.js';
import { build } from 'vite';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

/** As in Electron's binary: a marker, a version, a count, and a digit for each fuse as Electron ships it. */
const FUSES = `${SENTINEL}\x01\x09101100011`;

async function pack(folder: string) {
  const standIn = join(folder, 'electron');
  mkdirSync(join(standIn, 'resources'), { recursive: true });
  writeFileSync(join(standIn, 'electron'), FUSES);
  const cli = createRequire(import.meta.url).resolve('electron-builder/cli.js');
  const options = [`--config.electronDist=${standIn}`, `--config.directories.output=${folder}`];
  await promisify(execFile)(process.execPath, [cli, '--linux', '--x64', '--dir', ...options], {
    cwd: here('../..'),
    env: { ...process.env, NO_UPDATE_NOTIFIER: '1' },
  }).catch((error) => Promise.reject(new Error(error.stdout + error.stderr)));
  return join(folder, 'linux-unpacked');
}

function bundle(entry: string, outDir: string, format: 'es' | 'iife') {
  const lib = {
    entry: here(`double/${entry}.ts`),
    formats: [format],
    name: 'electron',
    fileName: () => `${entry}.js`,
  };
  return build({
    configFile: false,
    logLevel: 'warn',
    build: { lib, outDir, emptyOutDir: false, minify: false, rolldownOptions: { external: /^node:/ } },
  });
}

export default async function packageApp({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), 'partyline-packed-'));
  const unpacked = await pack(folder);
  // Plain Node cannot read inside an asar, so the app runs from a copy of its contents.
  extractAll(join(unpacked, 'resources', 'app.asar'), join(folder, 'app'));
  // The double is the only package within the app's reach.
  const double = join(folder, 'node_modules', 'electron');
  await bundle('main', double, 'es');
  await bundle('renderer', double, 'iife');
  writeFileSync(join(double, 'package.json'), JSON.stringify({ type: 'module', main: 'main.js' }));
  provide('packed', { unpacked, app: join(folder, 'app'), double });
  return () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}
