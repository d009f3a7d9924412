// The built `partyline` command on the Node that PARTYLINE_NODE names, or else on this one.
// Outside Windows, a node.exe runs under Wine.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { DIST, tempFolder } from '#test/support/folders.ts';

const NODE = process.env.PARTYLINE_NODE || process.execPath;
const isWine = NODE.endsWith('.exe') && process.platform !== 'win32';

/** A path as that Node would be given it. */
const native = (path: string) => (isWine ? `Z:${path.replaceAll('/', '\\')}` : path);

function launch(data: string, args: string[]) {
  // Files, because under Wine Node cannot use a Unix pipe.
  const folder = tempFolder({ input: '', output: '', errors: '' });
  const stdio = ['input', 'output', 'errors'].map((name) => openSync(join(folder, name), 'r+'));
  const [program, ...start] = [...(isWine ? ['wine'] : []), NODE, native(join(DIST, 'cli.js'))];
  const child = spawn(program, [...start, ...args, '--json', '--data-dir', native(data)], { stdio });
  stdio.forEach((file) => closeSync(file));
  const ended = once(child, 'exit').then(([code]) => code);
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await ended;
  });
  const read = (name: string) => readFileSync(join(folder, name), 'utf8');
  return { child, ended, output: () => read('output'), errors: () => read('errors') };
}

/** `partyline serve`, ready, with what its first line says. */
export async function serve(data: string) {
  const { child, ended, output, errors } = launch(data, ['serve', '--bind', '127.0.0.1']);
  await expect.poll(() => output().includes('\n') || child.exitCode !== null, { timeout: 45_000 }).toBe(true);
  if (!output()) throw new Error(errors());
  const ready = JSON.parse(output().split('\n')[0]);
  const dashboard = new URL(ready.dashboard);

  /** Runs a sister command. */
  async function ask(...args: string[]) {
    const sister = launch(data, args);
    expect(await sister.ended, sister.errors()).toBe(0);
    return JSON.parse(sister.output());
  }

  return {
    ports: ready.ports,
    ask,
    /** Gives a command as the dashboard does. */
    async send(command: object) {
      const headers = { authorization: `Bearer ${dashboard.hash.slice(1)}`, connection: 'close' };
      const body = JSON.stringify(command);
      const response = await fetch(new URL('/api/command', dashboard), { method: 'POST', headers, body });
      expect(await response.json()).toMatchObject({ ok: true });
    },
    async stop() {
      await ask('stop');
      expect([await ended, errors()]).toEqual([0, '']);
    },
  };
}
