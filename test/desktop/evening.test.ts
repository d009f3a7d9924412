import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { SERVICES } from '#engine/services/index.ts';
import { makeCertificate } from '../support/certificate.ts';
import { tempFolder } from '../support/folders.ts';
import { connectTcp, connectWebSocket } from '../support/stream-client.ts';
import { UrpPeer } from '../support/urp-peer.ts';
import { openApp, openParty, see, settingsIn, test } from './desktop.ts';

test('an evening: host, rename, limit, remove, ban, stop, quit, and come back', async () => {
  const app = await openApp();
  const { page } = app;
  async function type(name: string, text: string) {
    await page.getByRole('textbox', { name, exact: true }).fill(text);
    await page.keyboard.press('Enter');
  }
  const isTurnedAway = async () => (await (await connectTcp(app.ports().tcp)).readToEnd()).length === 0;
  await app.click('Start hosting');
  await app.sees('trayToolTip').toBe('Partyline – Hosting: 0 players');

  await app.go('Settings');
  await type('Party name', 'Friday night');
  await type('Most players', '2');
  await expect.poll(() => settingsIn(app.data)).toMatchObject({ limits: { maxUsers: 2 } });
  await app.change({});
  const [first, second] = [await app.connectPlayer(), await app.connectPlayer()];
  expect(first.brand).toBe('Friday night');
  await second.join(await first.make());
  first.ask('send', second.uid, 'hello');
  expect(await second.nextText()).toBe('hello');
  expect(await isTurnedAway()).toBe(true);

  await app.go('Players');
  await app.click(`Remove Player ${second.uid}`);
  await second.client.closed;
  await app.click(`More about Player ${first.uid}`);
  await app.click('Ban for good');
  await first.client.closed;
  expect(await isTurnedAway()).toBe(true);

  await app.go('Home');
  await app.click('Stop hosting');
  await app.sees('trayToolTip').toContain('Not hosting');
  await expect(connectTcp(app.ports().tcp)).rejects.toThrow('ECONNREFUSED');
  expect(await page.pageErrors()).toEqual([]);
  await app.choose('Quit');
  expect(await app.ended).toBe(0);

  const again = await openApp({}, { data: app.data });
  await again.go('Settings');
  await see(again.page.getByRole('textbox', { name: 'Party name' })).toHaveValue('Friday night');
  await see(again.page.getByRole('main')).toContainText('127.0.0.1 for good');
}, 120_000);

test('the clipboard, saving the log, and adding a game', async () => {
  const app = await openParty();
  const address = `http://127.0.0.1:${app.ports().webSocket}/`;
  const pasted = () => expect.poll(() => app.inMain(({ clipboard }) => clipboard.readText()));
  await app.choose('Copy address');
  await pasted().toBe(address);
  await app.click('Copy invitation');
  await pasted().toContain(`In a browser, open ${address}`);

  await app.go('Activity');
  await app.click(/Save/);
  await app.sees('saved').toHaveLength(1);
  expect(readFileSync(app.seen.saved[0], 'utf8')).toContain('Hosting started.');

  await app.go('Games');
  const [chooser] = await Promise.all([app.page.waitForEvent('filechooser'), app.click('Add a game')]);
  await chooser.setFiles(join(tempFolder({ 'Quiz/index.html': '<h1>Quiz</h1>' }), 'Quiz'));
  await expect.poll(async () => (await fetch(`${address}games/Quiz/`)).text()).toContain('<h1>Quiz</h1>');
  await app.click('Open the games folder');
  await app.sees('openedPath').toBe(join(app.data, 'games'));
});

test('the worker runs every service from inside app.asar, serves the pages, and speaks TLS', async () => {
  const app = await openParty(Object.fromEntries(SERVICES.map(({ id }) => [`services.${id}.enabled`, true])));
  const { cert, key } = await makeCertificate();
  expect(await app.send({ type: 'import-certificate', certificate: cert, privateKey: key })).toMatchObject({
    ok: true,
  });
  const secure = await connectWebSocket(`wss://127.0.0.1:${app.ports().secureWebSocket}/urp`, { ca: cert });
  await (await (await UrpPeer.greeted(secure)).make()).expectNothingMore();

  const { services } = (await app.send({ type: 'status' })).result;
  expect(services.filter(({ running }) => running)).toHaveLength(10);
  expect(services.flatMap(({ ports }) => ports).filter(({ state }) => state === 'failed')).toEqual([]);
  for (const path of ['', 'client.js'])
    expect((await fetch(`http://127.0.0.1:${app.ports().webSocket}/${path}`)).status).toBe(200);
});
