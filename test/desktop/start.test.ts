import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { dataFolderWith } from '../support/cli.ts';
import { PROJECT, tempFolder } from '../support/folders.ts';

const isWindows = process.platform === 'win32';
const NO_DISPLAY = { DISPLAY: '', WAYLAND_DISPLAY: '', SSH_CONNECTION: 'remote' };
const DISPLAY = { DISPLAY: ':stand-in', SSH_CONNECTION: '' };

/** `npm start`, with this shell script for Electron or with none. Told where Electron is, its package downloads nothing. */
async function npmStart(args: string[], env: object, electron?: string) {
  const programs = electron ? ['electron', 'Electron.app/Contents/MacOS/Electron'] : [];
  const folder = tempFolder(Object.fromEntries(programs.map((name) => [name, `#!/bin/sh\n${electron}\n`])));
  for (const name of programs) chmodSync(join(folder, name), 0o755);
  const data = await dataFolderWith();
  const child = spawn(
    'npm',
    ['start', '--silent', '--', '--bind', '127.0.0.1', '--data-dir', data, ...args],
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

describe.skipIf(isWindows)('with signals', () => {
  test.each([
    ['There is no display', NO_DISPLAY, undefined, 'SIGTERM', 'npm alone'],
    ['Electron is not installed', DISPLAY, undefined, 'SIGINT', 'the whole group'],
    ['Electron could not start (127)', DISPLAY, 'exit 127', 'SIGINT', 'npm alone'],
  ])('%s: it says so in a line and runs headless', async (reason, env, electron, signal, target) => {
    const { child, code, output, prints } = await npmStart(['--set', 'brand=The den'], env, electron);
    await prints('Your dashboard');
    expect(output.stdout).toContain('“The den” is on');
    process.kill(target === 'npm alone' ? child.pid : -child.pid, signal);
    expect(await code).toBe(0);
    expect(output.stderr.split('\n')).toEqual([
      expect.stringContaining(`${reason}, so Partyline runs headless`),
      '',
    ]);
  });

  test('Electron gets the project, the options and the signal', async () => {
    const env = { ...DISPLAY, ELECTRON_RUN_AS_NODE: '1' };
    const { child, code, data, output, prints } = await npmStart(
      [],
      env,
      'echo "[$ELECTRON_RUN_AS_NODE] $*"; exec sleep 60',
    );
    await prints(`[] . --bind 127.0.0.1 --data-dir ${data}\n`);
    child.kill('SIGTERM');
    expect(await code).toBe(0);
    expect(output.stderr).toBe('');
  });
});
