// What the dashboard's page may do, and what it is sent.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished } from 'vitest';
import { CHANNELS } from '#desktop/channels.ts';
import { connectTcp } from '../support/stream-client.ts';
import { openApp, openParty, settingsIn, test } from './desktop.ts';

const DASHBOARD = 'partyline://dashboard/';

/** Somebody else's site. */
async function otherSite() {
  const server = createServer((_, response) => response.setHeader('connection', 'close').end('<p>Other'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}/`;
}

test('the page has the bridge, its own files and no more, and no admin port is open', async () => {
  const app = await openParty();
  const { page } = app;
  expect(await app.inMain(({ window }) => window.webContents.getLastWebPreferences())).toMatchObject({
    sandbox: true,
    contextIsolation: true,
  });
  expect(await page.evaluate(() => [typeof require, typeof process, ...Object.keys(partyline)])).toEqual([
    'undefined',
    'undefined',
    'send',
    'subscribe',
  ]);
  await expect(page.addScriptTag({ content: 'window.ran = true' })).rejects.toThrow(
    /Content Security Policy/,
  );
  await expect(connectTcp(settingsIn(app.data).dashboard.port)).rejects.toThrow('ECONNREFUSED');

  const statusOf = (url: string) => app.inMain(async ({ net }, url) => (await net.fetch(url)).status, url);
  expect(await statusOf(DASHBOARD)).toBe(200);
  for (const url of [`${DASHBOARD}..%2fengine.cjs`, `${DASHBOARD}%`, 'partyline://x/'])
    expect(await statusOf(url)).toBe(404);

  expect(await page.evaluate(() => Notification.requestPermission())).toBe('denied');
  await expect(page.evaluate(() => navigator.clipboard.readText())).rejects.toThrow('denied');
  await app.inMain(({ window }, url) => window.webContents.downloadURL(url), await otherSite());
  await app.sees('saved').toEqual(['nothing']);
});

test('web links go to the browser, and the window goes nowhere', async () => {
  const app = await openParty();
  const [party, other] = [`http://127.0.0.1:${app.ports().webSocket}/`, await otherSite()];
  await app.page.getByRole('link', { name: 'Join the party' }).click();
  await app.choose('Join the party');
  await app.page.evaluate((other) => {
    for (const url of ['file:///', 'partyline://dashboard/', 'mailto:sam', 'about:blank', other])
      window.open(url);
  }, other);
  await app.sees('browsed').toEqual([party, party, other]);

  const isHeldBack = await app.inMain(
    ({ window: { webContents } }, other) =>
      new Promise((resolve) => {
        webContents.once('will-navigate', (event) => resolve(event.defaultPrevented));
        webContents.executeJavaScript(`location.href = '${other}'`);
      }),
    other,
  );
  expect(isHeldBack).toBe(true);
  await app.sees('browsed').toEqual([party, party, other, other]);
  expect(await app.inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows().length)).toBe(1);
});

test('only the dashboard is obeyed, and nonsense gets a reply', async () => {
  const app = await openApp();
  for (const command of [null, 'start', { type: 'kick' }])
    expect(await app.send(command)).toMatchObject({ ok: false });
  await app.inMain(({ window }, url) => window.loadURL(url), await otherSite());
  expect(await app.send({ type: 'start' })).toEqual({
    ok: false,
    error: 'Only the dashboard may give commands.',
  });
});

test('a page that is hidden or hung is left in peace, and catches up later', async () => {
  const app = await openApp();
  await app.inMain(({ window: { webContents } }) => {
    const send = webContents.send.bind(webContents);
    globalThis.brands = [];
    webContents.send = (channel, id, snapshot) => {
      if (snapshot.settings) brands.push(snapshot.settings.brand);
      send(channel, id, snapshot);
    };
  });
  const brands = () => app.inMain(() => globalThis.brands);
  const fromPage = (channel: string) =>
    app.inMain(({ ipcMain, window: { webContents: sender } }, channel) => {
      ipcMain.emit(channel, { sender, senderFrame: sender.mainFrame }, 'hung');
    }, channel);

  await app.inMain(({ window }) => window.hide());
  for (const brand of ['One', 'Two', 'Three']) await app.change({ brand });
  await app.choose('Show Partyline');
  await expect.poll(brands).toContain('Three');
  expect(await brands()).not.toContain('Two');

  // No listener in the page knows this subscription, so none answers.
  await fromPage(CHANNELS.subscribe);
  for (const brand of ['Four', 'Five']) await app.change({ brand });
  await fromPage(CHANNELS.taken);
  await expect.poll(brands).toContain('Five');
  expect(await brands()).not.toContain('Four');
});

test('a page that crashes is loaded again, and nobody is dropped', async () => {
  const app = await openParty();
  const player = await app.connectPlayer();
  await app.inMain(({ window: { webContents } }) => {
    const loaded = new Promise((resolve) => webContents.once('did-finish-load', resolve));
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    return loaded.then(() => undefined);
  });
  const text = () =>
    app.inMain(({ window }) => window.webContents.executeJavaScript('document.body.innerText'));
  await expect.poll(text).toContain(`Player ${player.uid}`);
  await (await player.make()).expectNothingMore();
});
