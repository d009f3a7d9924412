// `npm start`: the desktop app where it can run, and `partyline serve` where it cannot.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { whenNpmEnds } from './start/npm-watch.mjs';
import { recoverOptions } from './start/options.mjs';

const HEADLESS_OPTIONS = ['--json', '--announce', '--help', '-h'];
/** An app that fails sooner than this never opened: the display refused it, say, or a library is missing. */
const OPENING_MS = 10_000;

const require = createRequire(import.meta.url);
const args = recoverOptions(process.argv.slice(2), process.env);
if (!args) {
  console.error(
    'npm took some of the options for itself: put "--" before them, and in PowerShell type "npm.cmd start".',
  );
  process.exit(1);
}

/** @type {import('node:child_process').ChildProcess | undefined} */
let child;
let isStopping = false;

/** @type {(command: string, args: string[], stdio: 'inherit' | 'ignore') => Promise<number | string>} */
const run = async (command, args, stdio) => {
  // Some editors' terminals set this variable, which would turn Electron into plain Node.
  child = spawn(command, args, { stdio, env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined } });
  const [code, signal] = await once(child, 'exit').catch((error) => [error.code]);
  child = undefined;
  if (isStopping) process.exit(0);
  return code ?? signal;
};

/** @type {() => boolean} */
const hasDisplay = () => {
  const { DISPLAY, WAYLAND_DISPLAY, SSH_CONNECTION } = process.env;
  return ['darwin', 'win32'].includes(process.platform) ? !SSH_CONNECTION : !!(DISPLAY || WAYLAND_DISPLAY);
};

/** @type {() => Promise<boolean>} Electron's installer returns at once if it has nothing to do. */
const fetchElectron = async () => {
  if (process.env.ELECTRON_OVERRIDE_DIST_PATH) return true;
  const notice = setTimeout(
    () => process.stderr.isTTY && console.error('Fetching Electron, just this once…'),
    2000,
  );
  const outcome = await run(process.execPath, [require.resolve('electron/install.js')], 'ignore');
  clearTimeout(notice);
  return outcome === 0;
};

/** @type {() => Promise<string>} Ends the process with the app, or else says why there is no app. */
const runDesktopApp = async () => {
  if (!hasDisplay()) return 'There is no display';
  if (!(await fetchElectron())) return 'Electron is not installed and could not be fetched';
  const startedAt = performance.now();
  // To plain Node, the package is the path of its program.
  const outcome = await run(String(require('electron')), ['.', ...args], 'inherit');
  if (outcome === 'ENOENT') return 'Electron is not installed';
  if (outcome !== 0 && performance.now() - startedAt < OPENING_MS)
    return `Electron could not start (${outcome})`;
  process.exit(outcome === 0 ? 0 : 1);
};

for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM'])) {
  process.on(signal, () => {
    isStopping = true;
    if (child) child.kill(signal);
    else process.exit(0);
  });
}
// Emitted, because on Windows a real signal would leave no time for goodbyes.
whenNpmEnds(() => process.emit('SIGTERM'));

await import('./ready.mjs');
if (!args.some((argument) => HEADLESS_OPTIONS.includes(argument))) {
  console.error(`${await runDesktopApp()}, so Partyline runs headless, with its dashboard in your browser.`);
}
// Ctrl+C comes twice, from the terminal and from npm, and the second would kill a Node that is winding down.
process.on('beforeExit', () => process.exit());
// In this very process, so that none can be left behind. It takes over the signals.
process.argv.splice(2, Infinity, 'serve', ...args);
await import(new URL('../dist/cli.js', import.meta.url).href);
