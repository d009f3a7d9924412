import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect as expectPage } from '@playwright/test';
import { expect, test } from 'vitest';
import { openApp, openParty } from './desktop.ts';

const onPage = expectPage.configure({ timeout: 15_000 });
const CLEANLY = { code: 0, stderr: '' };

test('an evening: host, remove a player, rename, close the window, quit, and come back', async () => {
  const app = await openApp();
  const { page } = app;
  const go = (name: string) => page.getByRole('navigation').getByRole('link', { name }).click();
  await app.sees('trayIcon').toBe('off.png');

  await page.getByRole('button', { name: 'Start hosting' }).click();
  await app.sees('trayIcon').toBe('on.png');
  const [first, second] = [await app.connectPlayer(), await app.connectPlayer()];
  await app.sees('trayToolTip').toBe('Partyline – Hosting: 2 players');
  await onPage(page.getByRole('main')).toContainText(/2 players|Players\s*2/);

  await go('Players');
  await page.getByRole('button', { name: `Remove Player ${second.uid}` }).click();
  await second.client.closed;
  await app.sees('trayMenu').toContain('(Hosting: 1 player)');

  await go('Settings');
  await page.getByRole('textbox', { name: 'Party name' }).fill('Friday night');
  await page.keyboard.press('Enter');
  await expect.poll(() => readFileSync(join(app.data, 'settings.json'), 'utf8')).toContain('Friday night');

  await app.act('closeWindow');
  expect(await app.press('OK')).toContain('The party keeps going');
  await app.sees('window').toMatchObject({ visible: false });
  await first.make();
  expect((await app.connectPlayer()).brand).toBe('Friday night');

  await app.choose('Quit');
  expect(await app.press('Quit anyway')).toContain('2 players will be disconnected');
  expect(await app.ended).toEqual(CLEANLY);
  await first.client.closed;
  expect(app.window.errors).toEqual([]);

  const again = await openApp({}, { data: app.data });
  await again.page.getByRole('navigation').getByRole('link', { name: 'Settings' }).click();
  await onPage(again.page.getByRole('textbox', { name: 'Party name' })).toHaveValue('Friday night');
  expect(again.seen.trayToolTip).toContain('Not hosting');
}, 120_000);

test('the dashboard can copy and save a file, within its policy', async () => {
  const app = await openParty();
  const { page } = app;
  const go = (name: string) => page.getByRole('navigation').getByRole('link', { name }).click();

  await app.choose('Copy invitation');
  await page.getByRole('button', { name: 'Copy invitation' }).click();
  const pasted = () => page.evaluate(async () => (await navigator.clipboard.readText()).replaceAll('\r', ''));
  await expect.poll(pasted).toBe(app.seen.clipboard);

  await go('Activity');
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: /Save/ }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toContain('Hosting started.');

  for (const name of ['Players', 'Groups', 'Games', 'Settings']) await go(name);
  expect(app.window.refused).toEqual([]);
  expect(app.window.errors).toEqual([]);
});
