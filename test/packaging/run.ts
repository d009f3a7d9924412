import { spawnSync } from 'node:child_process';
import { expect } from 'vitest';
import { PROJECT } from '#test/support/folders.ts';

/** What a program prints. It has to succeed. */
export function run(command: string, args: string[], options = {}) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd: PROJECT, encoding: 'utf8', ...options });
  expect(status, `${command}: ${stdout}${stderr}`).toBe(0);
  return stdout;
}

export const hasProgram = (name: string) => !spawnSync(name, ['--version']).error;
