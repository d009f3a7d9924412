import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { recoverOptions } from '#scripts/start/options.mjs';
import { dataFolderWith } from '#test/support/cli.ts';
import { PROJECT, tempFolder } from '#test/support/folders.ts';

const isWindows = process.platform === 'win32';
const NO_DISPLAY = { DISPLAY: '', WAYLAND_DISPLAY: '', SSH_CONNECTION: 'remote' };
const DISPLAY = { DISPLAY: ':stand-in', SSH_CONNECTION: '' };

/** `npm start`, with this shell script for Electron or with none. Told where Electron is, its package downloads nothing. */
async function npmStart(args: string[], env: object, electron?: string, dashes = ['--']) {
  const programs = electron ? ['electron', 'Electron.app/Contents/MacOS/Electron'] : [];
  const folder = tempFolder(Object.fromEntries(programs.map((name) => [name, `#!/bin/sh\n${electron}\n`])));
  for (const name of programs) chmodSync(join(folder, name), 0o755);
  const data = await dataFolderWith();
  const child = spawn(
    'npm',
    ['start', '--silent', ...dashes, '--bind', '127.0.0.1', '--data-dir', data, ...args],
    {
      cwd: PROJECT,
      env: {
        ...process.env,
        ...env,
        ELECTRON_OVERRIDE_DIST_PATH: folder,
        npm_config_update_notifier: 'false',
      },
      shell: isWindows,
      detached: !isWindows,
    },
  );
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (text) => (output.stdout += text));
  child.stderr.on('data', (text) => (output.stderr += text));
  // Comes only when every process that shares the output has gone.
  let isClosed = false;
  const closed = once(child, 'close').finally(() => (isClosed = true));
  onTestFinished(() => void (isClosed || process.kill(-child.pid, 'SIGKILL')));
  const prints = (text: string) => expect.poll(() => output.stdout, { timeout: 45_000 }).toContain(text);
  return { child, data, output, prints, code: closed.then(([code]) => code) };
}

test('options that only the command line knows go straight to it', async () => {
  const { code, output } = await npmStart(['--help'], DISPLAY);
  expect(await code).toBe(0);
  expect(output).toEqual({ stdout: expect.stringContaining('Usage: partyline serve'), stderr: '' });
});

test('options that cannot be told apart without their "--" are refused, with the cure', async () => {
  const { code, output } = await npmStart(['--set', 'brand'], DISPLAY, undefined, []);
  expect(await code).toBe(1);
  expect(output.stderr).toMatch(/^npm took some of the options.*npm\.cmd start"\.\n$/);
});

test.each([
  [{ set: 'a=1\n\ntrue' }, ['b=2'], '--set a=1 --set b=2'],
  [{ data_dir: 'true', bind: 'true' }, ['C:\\party', '::1'], '--bind ::1 --data-dir C:\\party'],
  [{ data_dir: 'true', config: 'true' }, ['docs', 'package.json'], '--config package.json --data-dir docs'],
  [{ json: 'true', announce: 'true', sandbox: '' }, [], '--json --announce --no-sandbox'],
  [{ json: 'true' }, ['--set', 'a=1'], '--set a=1'],
  [{}, ['stray'], undefined],
])('from the notes %j and the arguments %j come the options %s', (notes, args, options) => {
  const env = Object.fromEntries(Object.entries(notes).map(([name, value]) => [`npm_config_${name}`, value]));
  expect(recoverOptions(args, { ...env, npm_lifecycle_event: 'start' })?.join(' ')).toBe(options);
});

describe.skipIf(isWindows)('with signals', () => {
  test.each([
    ['There is no display', 'SIGTERM', 'npm alone', NO_DISPLAY, undefined],
    ['Electron is not installed', 'SIGINT', 'the whole group', DISPLAY, undefined],
    ['Electron could not start (127)', 'SIGKILL', 'npm alone', DISPLAY, 'exit 127'],
  ])(
    '%s: it says so, runs headless, and stops after %s to %s',
    async (reason, signal, target, env, electron) => {
      const { child, code, data, output, prints } = await npmStart(['--set', 'brand=The den'], env, electron);
      await prints('Your dashboard');
      expect(output.stdout).toContain('“The den” is on');
      const runFile = join(data, 'serve.json');
      expect(existsSync(runFile)).toBe(true);
      process.kill(target === 'npm alone' ? child.pid : -child.pid, signal);
      await code;
      expect(existsSync(runFile)).toBe(false);
      expect(output.stderr.split('\n')).toEqual([
        expect.stringContaining(`${reason}, so Partyline runs headless`),
        '',
      ]);
    },
  );

  test.each([
    ['a Unix shell', ['--']],
    ['PowerShell, which drops the "--"', []],
  ])('from %s, Electron gets the project, the options and the signal', async (_, dashes) => {
    const env = { ...DISPLAY, ELECTRON_RUN_AS_NODE: '1' };
    const electron = `trap 'echo stopped; exit' TERM; echo "[$ELECTRON_RUN_AS_NODE] $*"; while sleep 0.1; do :; done`;
    const { child, code, data, output, prints } = await npmStart([], env, electron, dashes);
    await prints(`[] . --bind 127.0.0.1 --data-dir ${data}\n`);
    child.kill('SIGTERM');
    await code;
    expect(output).toEqual({ stdout: expect.stringMatching(/stopped\n$/), stderr: '' });
  });
});
