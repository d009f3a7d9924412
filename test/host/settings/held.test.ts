import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { SettingsStore } from '#host/settings/settings-store.ts';
import { tempFolder } from '#test/support/folders.ts';

const scanner = vi.hoisted(() => ({ isHolding: true }));
vi.mock('atomically', async (original) => {
  const { writeFile } = await original<typeof import('atomically')>();
  const held = Object.assign(new Error('held'), { code: 'EPERM', syscall: 'rename' });
  return { writeFile: (...args) => (scanner.isHolding ? Promise.reject(held) : writeFile(...args)) };
});

test('a change is in force while a scanner holds the file, and is saved once it lets go', async () => {
  const [data, warnings] = [tempFolder(), []];
  const store = await SettingsStore.open(data, {}, (warning) => warnings.push(warning));
  await store.change({ brand: 'Den' });
  expect(store.current.brand).toBe('Den');
  scanner.isHolding = false;
  await store.settled();
  expect([JSON.parse(readFileSync(join(data, 'settings.json'), 'utf8')).brand, warnings]).toEqual([
    'Den',
    [],
  ]);
});
