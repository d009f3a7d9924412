import { expect, test } from 'vitest';
import { FIELDS } from '#host/settings/catalogue.ts';
import { makeCertificate } from '../support/certificate.ts';
import { freePort } from '../support/ports.ts';
import { UrpPeer } from '../support/urp-peer.ts';
import { openDashboard, see } from './dashboard.ts';

const openSettings = (options = {}) => openDashboard({}, { at: 'Settings', ...options });

async function pick(button, name: string, text: string) {
  const [chooser] = await Promise.all([button.page().waitForEvent('filechooser'), button.click()]);
  await chooser.setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
}

test('the party’s name is saved on Enter or on leaving the box, and drops nobody', async () => {
  const { host, join, type } = await openSettings();
  const early = await (await join()).make();
  const box = await type('Party name', 'Friday night');
  await expect.poll(() => host.settings.brand).toBe('Friday night');
  await box.fill('Saturday');
  await box.blur();
  await expect.poll(async () => (await join()).brand).toBe('Saturday');
  await early.expectNothingMore();
});

test('the name’s limit is counted in bytes as it is typed, and a refused name stays in the box', async () => {
  const { host, page } = await openSettings();
  const box = page.getByRole('textbox', { name: 'Party name' });
  await box.fill('é'.repeat(32));
  await see(page.getByText('64 of 63 bytes')).toBeVisible();
  await box.press('Enter');
  await see(box).toHaveAccessibleDescription(/must be at most 63 bytes long/);

  await host.run({ type: 'change-settings', values: { 'limits.maxGroups': 7 } });
  await see(page.getByRole('textbox', { name: 'Most groups' })).toHaveValue('7');
  await see(box).toHaveValue('é'.repeat(32));
  await box.press('Escape');
  await see(box).toHaveValue('Partyline');
  await see(page.getByRole('alert')).toHaveCount(0);
});

test('numbers are read as people type them, and anything else gets an error beside the field', async () => {
  const { host, type } = await openSettings();
  for (const [typed, value] of [
    ['2,000', 2000],
    [' 3 000 ', 3000],
    ['4.000', 4000],
    ['5', 5],
  ]) {
    await type('Most players', typed);
    await expect.poll(() => host.settings.limits.maxUsers).toBe(value);
  }
  for (const typed of ['', '1.5', 'many', '0']) {
    const box = await type('Most players', typed);
    await see(box).toHaveAccessibleDescription(/must be a whole number from 1 to 1,000,000/);
    await box.press('Escape');
  }
  expect(host.settings.limits.maxUsers).toBe(5);
});

test('a preset sets the limits', async () => {
  const { host, page, button } = await openSettings();
  await see(button(/^A big event/)).toHaveAttribute('aria-pressed', 'true');
  await button(/^A few friends/).click();
  await see(page.getByRole('textbox', { name: 'Most players', exact: true })).toHaveValue('32');
  expect(host.settings.limits).toMatchObject({ maxUsers: 32, maxGroups: 16 });
});

test('the door can be closed, and Home offers to open it', async () => {
  const { page, button, go, join } = await openSettings();
  await page.getByRole('switch', { name: 'Let no new players in' }).check();
  await see(page.getByText('Saved', { exact: true })).toBeVisible();
  await expect(join()).rejects.toThrow();
  await go('Home');
  await button('Let them in').click();
  await expect.poll(() => join().then(Boolean, () => false)).toBe(true);
});

test('bans and the allow-list take addresses and ranges, and refuse the rest', async () => {
  const { host, button, type } = await openSettings();
  for (const list of ['Bans', 'Allow-list']) {
    await see(await type(list, 'next door')).toHaveAccessibleDescription(/must be an address such as/);
    await see(await type(list, '10.1.0.0/16')).toHaveValue('');
  }
  expect(host.settings.access).toMatchObject({
    bans: [{ address: '10.1.0.0/16' }],
    allowList: ['10.1.0.0/16'],
  });
  await button('Remove 10.1.0.0/16').click();
  await expect.poll(() => host.settings.access.allowList).toEqual([]);
});

test('a new port says that it needs a restart, which asks before dropping anyone', async () => {
  const { page, button, join, type } = await openSettings();
  const [player, port] = [await join(), await freePort()];
  await see(page.getByRole('banner')).toContainText('1 player');
  await page.getByText('Details: ports').click();
  await type('Main port', String(port));
  await button('Restart now').click();
  await button('Restart anyway').click();
  await player.client.closed;
  await see(button('Restart now')).toBeHidden();
  await expect.poll(() => UrpPeer.connect(port).then(Boolean, () => false)).toBe(true);
});

test('a settings file is imported, and a broken one is explained', async () => {
  const { page, button } = await openSettings();
  await pick(button('Import a file…'), 'settings.json', '{ "brand": ');
  await see(page.getByRole('alert')).toContainText('settings.json');
  await pick(button('Import a file…'), 'server.cfg', 'brand: Old server\n');
  await see(page.getByText('Took 1 setting from server.cfg.')).toBeVisible();
  await see(page.getByRole('textbox', { name: 'Party name' })).toHaveValue('Old server');
});

test('a certificate is taken only with its own key', async () => {
  const { host, page, button } = await openSettings();
  const [own, other] = [await makeCertificate(), await makeCertificate()];
  await page.getByText('Details: ports').click();
  await pick(button('Choose the certificate…'), 'cert.pem', own.cert);
  await pick(button('Choose its key…'), 'other.pem', other.key);
  await see(page.getByRole('alert')).toContainText('key');
  expect(host.settings.tls.certificate).toBe('');
  await pick(button('Key: other.pem'), 'key.pem', own.key);
  await see(page.getByRole('textbox', { name: 'Certificate file' })).toHaveValue(/\.pem$/);
});

test.each([
  ['desktop', 'dashboard.'],
  ['headless', 'app.'],
])('the %s front shows every general setting but those under “%s”', async (front, hidden) => {
  const { page } = await openSettings({ front });
  await page.getByText('Details: ports').click();
  for (const { key, label } of FIELDS.filter(({ key }) => !key.startsWith('services.'))) {
    await see(page.getByText(label, { exact: true }), key).toHaveCount(key.startsWith(hidden) ? 0 : 1);
  }
});
