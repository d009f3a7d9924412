import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { SERVICES } from '#engine/services/index.ts';
import { settingsSchema } from '#engine/settings-schema.ts';
import { withValues } from '#shared/contract/keys.ts';
import { DIST, tempFolder } from './folders.ts';
import { freePortsFor } from './ports.ts';

/** The built `partyline` command, as a process that ends with the test. */
export function launch(args: string[], cli = join(DIST, 'cli.js')) {
  const child = spawn(process.execPath, [cli, ...args]);
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const finished = once(child, 'close').then(([code]) => ({ code, ...output }));
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await finished;
  });
  return { child, output, finished };
}

export const partyline = (...args: string[]) => launch(args).finished;

/** A data folder whose settings put everything on free loopback ports. `values` are by dotted key. */
export async function dataFolderWith(values: Record<string, unknown> = {}, files = {}) {
  const ports = await freePortsFor(settingsSchema(SERVICES));
  const settings = withValues({ formatVersion: 1 }, { 'network.bind': '127.0.0.1', ...ports, ...values });
  return tempFolder({ 'settings.json': JSON.stringify(settings), ...files });
}

/** `partyline serve`, ready. `ready.dashboard`, `ready.page` and `ready.ports.urp.tcp` say where it is. */
export async function serve(values: Record<string, unknown> = {}, { data = '', files = {} } = {}) {
  data ||= await dataFolderWith(values, files);
  const process = launch(['serve', '--bind', '127.0.0.1', '--json', '--data-dir', data]);
  await expect.poll(() => process.output.stdout.includes('\n') || process.child.exitCode !== null).toBe(true);
  if (!process.output.stdout) throw new Error(process.output.stderr);
  const events = () =>
    process.output.stdout
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  return {
    ...process,
    data,
    ready: events()[0],
    events,
    /** Runs a sister command against it, with --json. */
    async ask(...args: string[]) {
      const { code, stdout, stderr } = await partyline(...args, '--json', '--data-dir', data);
      if (code !== 0) throw new Error(stderr);
      return JSON.parse(stdout);
    },
  };
}
