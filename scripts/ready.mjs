// Installs and builds whatever is missing. Plain JavaScript, because on a fresh clone nothing can run TypeScript yet.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const BUILD_INPUTS = /^(src-.*|assets|examples|package\.json|vite\.config\.ts)$/;
const BUILD_STAMP = join('node_modules', '.partyline-build');

/** @type {(folder: string) => { version: string, devDependencies: Record<string, string> } | undefined} */
const manifestOf = (folder) => {
  const file = join(folder, 'package.json');
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
};

/** @type {() => boolean} */
const isInstalled = () =>
  Object.entries(manifestOf('.')?.devDependencies ?? {}).every(
    ([name, version]) => manifestOf(join('node_modules', name))?.version === version,
  );

/** @type {(path: string) => string[]} */
const describeFiles = (path) => {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return [`${path} ${stats?.mtimeMs}`];
  return readdirSync(path).flatMap((name) => describeFiles(join(path, name)));
};

/** @type {() => string} Differs whenever a source or a built file was added, changed or removed. */
const fingerprint = () =>
  [...readdirSync('.').filter((name) => BUILD_INPUTS.test(name)), 'dist'].flatMap(describeFiles).join('\n');

/** @type {(announcement: string, command: string) => void} */
const run = (announcement, command) => {
  console.error(announcement);
  // The shell finds npm.cmd on Windows. Standard output stays free for the program that follows.
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', process.stderr, process.stderr] });
  if (status === 0) return;
  console.error(`"${command}" failed. Mend what it reports above, then try again.`);
  process.exit(1);
};

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
if (!isInstalled()) run('Installing packages…', 'npm ci --include=dev --ignore-scripts --loglevel=error');
if (!existsSync(BUILD_STAMP) || readFileSync(BUILD_STAMP, 'utf8') !== fingerprint()) {
  run('Building Partyline…', 'npm run --silent build');
  writeFileSync(BUILD_STAMP, fingerprint());
}
