import { expect, onTestFinished, test, vi } from 'vitest';
import { isHeld, Patience } from '#files/patience.ts';

const failure = (code: string, syscall = 'open') => Object.assign(new Error(code), { code, syscall });

test.each([
  [failure('EPERM'), 'win32', true],
  [failure('EBUSY'), 'linux', true],
  [failure('EACCES'), 'linux', false],
  [failure('ENOSPC', 'rename'), 'win32', false],
] as const)('%s on %s is worth waiting for: %s', (error, platform, expected) => {
  expect(isHeld(error, platform)).toBe(expected);
});

test.each([
  [45_000, false, 'saved'],
  [90_000, false, 'EBUSY'],
  [45_000, true, 'EBUSY'],
])('a file that is held for %i ms, when quitting is %s, ends as %s', async (heldMs, isQuitting, outcome) => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const [patience, freeAt] = [new Patience(), Date.now() + heldMs];
  const result = patience
    .with(() => (Date.now() < freeAt ? Promise.reject(failure('EBUSY')) : 'saved'))
    .catch((error) => error.code);
  if (isQuitting) patience.runLow();
  await vi.runAllTimersAsync();
  expect(await result).toBe(outcome);
});
