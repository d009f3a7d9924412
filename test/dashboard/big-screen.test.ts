import { expect, onTestFinished, test } from 'vitest';
import { joinTable } from '#client/table.ts';
import { BUILT_IN } from '#shared/contract/lobby.ts';
import { accessibilityFaults, openDashboard, see } from './dashboard.ts';

test('the host picks among the public games, and adds and removes the Wi-Fi code', async () => {
  const { host, page, button } = await openDashboard();
  const address = `127.0.0.1:${host.settings.services.urp.ports.webSocket}`;
  const start = (name: string, pin?: string) =>
    joinTable({ address: `ws://${address}`, game: BUILT_IN.trails, name, pin });
  const tables = [await start('Ada'), await start('Ben', '0042')];
  onTestFinished(() => tables.forEach((table) => table.close()));
  const picked = () => expect.poll(async () => (await host.run({ type: 'screen-programme' })).pick);

  await button('Choose what the screen shows').click();
  await see(page.getByRole('dialog')).toContainText(`${address}/screen`);
  await see(page.getByRole('radio', { name: 'Follow the action' })).toBeChecked();
  await page.getByRole('radio', { name: 'Ada’s table' }).check();
  await picked().toBe(`table:${tables[0].code}`);
  await see(page.getByRole('radio')).toHaveCount(3);
  await tables[0].leave();
  await see(page.getByRole('radio', { name: 'Your last pick' })).toBeChecked();
  await page.getByRole('radio', { name: 'Welcome and standings' }).check();
  await picked().toBe('welcome');

  await page.getByLabel('Network name').fill('Den');
  await page.getByLabel('Password').fill('short');
  await button('Add the code').click();
  await see(page.getByText('has 8 to 64 characters')).toBeVisible();
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.getByLabel('Password').fill('open sesame');
  await button('Add the code').click();
  await see(page.getByText('The screen has a code for Den')).toBeVisible();
  expect(host.wifi.current).toEqual({ name: 'Den', password: 'open sesame', isHidden: false });
  await button('Remove the code').click();
  await see(page.getByLabel('Password')).toBeEmpty();
  expect(host.wifi.current).toBeUndefined();
});
