import { expect, test } from 'vitest';
import { rankAddresses } from '#host/addresses.ts';
import { makeCertificate } from '../support/certificate.ts';
import { busyPort } from '../support/ports.ts';
import { UrpPeer } from '../support/urp-peer.ts';
import { openDashboard, pretend, see } from './dashboard.ts';

const adapter = (address: string) => [{ address, mac: '02:00:00:00:00:01' }];

test('one button starts hosting, and stops it', async () => {
  const { page, button, join } = await openDashboard({}, { hosting: false });
  await button('Start hosting').press('Enter');
  await see(page.getByRole('heading', { name: 'You’re hosting' })).toBeVisible();
  await see(button('Stop hosting')).toBeFocused();
  await page.keyboard.press('Enter');
  await see(button('Start hosting')).toBeVisible();
  await expect(join()).rejects.toThrow('ECONNREFUSED');
});

test('stopping with players connected asks first', async () => {
  const { page, button, join } = await openDashboard();
  const player = await (await join()).make();
  await see(page.getByRole('region', { name: 'Who is here' })).toContainText('Player 1');
  await see(page.getByRole('definition')).toHaveText(['1', '1', /\d+ B/, /\d+ s/]);

  await button('Stop hosting').click();
  await see(page.getByRole('dialog')).toContainText('1 player will be disconnected');
  await page.keyboard.press('Escape');
  await see(button('Stop hosting')).toBeFocused();
  await player.expectNothingMore();

  await button('Stop hosting').click();
  await button('Stop anyway').click();
  await player.client.closed;
});

test('the chart follows the traffic', async () => {
  const { page, join } = await openDashboard();
  const chart = page.getByRole('img', { name: /^Traffic over/ });
  await see(chart).toHaveAccessibleName(/at most 0 B/);
  const player = await (await join()).make();
  player.ask('send', player.uid, Buffer.alloc(500_000));
  await see(chart).toHaveAccessibleName(/at most [\d.]+ [KM]iB/);
});

test('the address, the code and the invitation lead to the party page, or else to the relay', async () => {
  const { host, page, button } = await openDashboard({ brand: 'Sam’s' });
  const { tcp, webSocket } = host.settings.services.urp.ports;
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);

  await see(page.getByRole('img', { name: `QR code for http://127.0.0.1:${webSocket}/` })).toBeVisible();
  await see(page.getByText('Works on this computer only')).toBeVisible();
  await button('Copy').click();
  await expect.poll(clipboard).toBe(`http://127.0.0.1:${webSocket}/`);
  await button('Copy invitation').click();
  await expect.poll(clipboard).toMatch(new RegExp(`Sam’s.*:${webSocket}/.*:${tcp}$`, 's'));

  await host.run({ type: 'change-settings', values: { 'party.enabled': false } });
  await see(page.getByRole('img', { name: `QR code for 127.0.0.1:${tcp}` })).toBeVisible();
});

test('a game’s address is given only while its port is open, as its program takes it', async () => {
  const { host, page, button } = await openDashboard({ 'services.maze-racer.enabled': true });
  const port = host.settings.services['maze-racer'].ports.tcp;
  await button('In a game').click();
  await see(page.getByRole('list', { name: 'Maze Racer' })).toContainText(`127.0.0.1 ${port}`);
  const values = { 'services.maze-racer.enabled': false, 'services.urp.enabled': false };
  await host.run({ type: 'change-settings', values });
  await see(page.getByRole('list', { name: 'Maze Racer' })).toBeHidden();
  await see(button('In a game')).toBeHidden();
});

test('an address typed under Details is the one shared', async () => {
  const { page, button, type, go } = await openDashboard();
  await button('Details').click();
  await type('Address to share', 'party.example.org:8080');
  await button('Close').click();
  await see(page.getByRole('img', { name: 'QR code for http://party.example.org:8080/' })).toBeVisible();
  await go('Settings');
  await page.getByText(/^Details:/).click();
  await see(page.getByRole('textbox', { name: 'Trusted proxies' })).toBeVisible();
});

test('a certificate adds the https address, and what browsers will say of it', async () => {
  const { host, page } = await openDashboard();
  const { cert, key } = await makeCertificate();
  await host.run({ type: 'import-certificate', certificate: cert, privateKey: key });
  const { secureWebSocket } = host.settings.services.urp.ports;
  await see(page.getByText(`https://127.0.0.1:${secureWebSocket}/`)).toBeVisible();
  await see(page.getByText('The certificate is self-signed')).toBeVisible();
  expect(host.log.since(0).filter(({ text }) => text.includes('self-signed'))).toMatchObject([{ count: 1 }]);
});

test('copying falls back on the old way, and then on showing the text', async () => {
  const { page, button } = await openDashboard();
  await page.context().grantPermissions(['clipboard-read']);
  await page.evaluate(() => void (navigator.clipboard.writeText = () => Promise.reject(new Error('no'))));
  await button('Copy invitation').click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain('Join “Partyline”');

  await page.evaluate(() => void (document.execCommand = () => false));
  await button('Copy').click();
  await see(page.getByRole('textbox', { name: 'Text to copy' })).toHaveValue(/^http:\/\/127/);
});

test('the address follows the network, and another adapter can be shared', async () => {
  const { host, page, button } = await openDashboard();
  const adapters = { docker0: adapter('172.17.0.1'), wlan0: adapter('192.168.1.20') };
  pretend(host, () => ({
    addresses: rankAddresses(
      { adapters, routers: [], platform: 'linux' },
      { ...host.settings.network, bind: '' },
    ),
  }));
  const code = page.getByRole('img', { name: /^QR code/ });
  await see(code).toHaveAccessibleName(/192\.168\.1\.20/);
  adapters.wlan0 = adapter('10.0.0.7');
  await see(code).toHaveAccessibleName(/10\.0\.0\.7/);

  await button('Details').click();
  await button('Share 172.17.0.1').click();
  await button('Close').click();
  await see(code).toHaveAccessibleName(/172\.17\.0\.1/);
  await button("Friends can't connect?").click();
  await see(page.getByRole('dialog')).toContainText('Friends in the room are unlikely to reach that');
});

test('a busy port offers a free one, which starts the party', async () => {
  const port = await busyPort();
  const { page, button } = await openDashboard({ 'services.urp.ports.tcp': port }, { hosting: false });
  await button('Start hosting').click();
  await see(page.getByRole('alert')).toContainText(`Port ${port} is in use`);
  const offered = Number(/\d+/.exec(await button(/^Use port/).innerText()));
  await button(/^Use port/).click();
  await see(button('Stop hosting')).toBeVisible();
  expect((await UrpPeer.connect(offered)).brand).toBe('Partyline');
});

test('help is offered after a minute with nobody from another machine', async () => {
  const { host, page, button, join } = await openDashboard();
  await join();
  await see(page.getByRole('region', { name: 'Who is here' })).toContainText('Player 1');
  const overview = { uptimeMs: 59_000 };
  pretend(host, () => overview);
  await see(page.getByText('59 s')).toBeVisible();
  await see(button('Find out why')).toBeHidden();

  overview.uptimeMs = 60_000;
  await button('Find out why').click();
  await see(page.getByRole('list', { name: 'Checks' }).getByRole('listitem')).toContainText([
    'Partyline is hosting',
    'Its ports are open',
    'Only this computer can use the address',
    'New players are let in',
    'No other device has reached this computer yet',
  ]);

  overview.reachedFromOutside = true;
  await see(page.getByRole('dialog')).toContainText('Another device has reached this computer');
  await button('Close').click();
  await see(button('Find out why')).toBeHidden();
});

test('the big screen opens in a tab', async () => {
  const { host, page } = await openDashboard();
  const address = `http://127.0.0.1:${host.settings.services.urp.ports.webSocket}/screen`;
  const asked = page.context().waitForEvent('request', (request) => request.url() === address);
  const tab = page.waitForEvent('popup');
  await page.getByRole('link', { name: 'Show on a big screen' }).click();
  await Promise.all([asked, tab]);
  await see(page).toHaveTitle('Home · Partyline');
});
