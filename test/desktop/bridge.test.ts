import { expect, test } from 'vitest';
import { CHANNELS } from '#desktop/channels.ts';
import { connectTcp } from '../support/stream-client.ts';
import { openApp, openParty, settingsIn } from './desktop.ts';

const DASHBOARD = 'partyline://dashboard/';
const TOP_FRAME = { url: DASHBOARD, parent: null };

/** Each of these makes the host offer a snapshot. */
async function rename(app, ...brands: string[]) {
  for (const brand of brands)
    await app.act('invoke', TOP_FRAME, CHANNELS.command, [{ type: 'change-settings', values: { brand } }]);
}

test('the page is sandboxed, on a secure scheme, under a strict policy, and no admin port is open', async () => {
  const app = await openParty();
  const { webPreferences } = app.seen.window.options;
  expect(webPreferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });
  expect(app.seen.schemes).toEqual([{ scheme: 'partyline', privileges: { standard: true, secure: true } }]);
  expect(app.seen.dictionaries).toEqual([]);
  expect(await app.page.evaluate(() => Object.keys(window.partyline))).toEqual(['send', 'subscribe']);
  await expect(app.page.addScriptTag({ content: 'window.ran = true' })).rejects.toThrow(
    /Content Security Policy/,
  );
  await expect(connectTcp(settingsIn(app.data).dashboard.port)).rejects.toThrow('ECONNREFUSED');

  expect((await app.act('fetch', DASHBOARD)).status).toBe(200);
  for (const url of [
    `${DASHBOARD}..%2fengine.cjs`,
    `${DASHBOARD}../engine.cjs`,
    `${DASHBOARD}%`,
    'partyline://x/',
  ])
    expect((await app.act('fetch', url)).status).toBe(404);
});

test('the window goes nowhere and opens nothing', async () => {
  const app = await openApp();
  const [before, other] = [app.page.url(), 'http://other.invalid/'];
  await app.page.evaluate((url) => void window.open(url), other);
  await expect.poll(() => app.window.refused).toEqual([other]);
  await app.page.evaluate((url) => void (location.href = url), other);
  await expect.poll(() => app.window.refused).toEqual([other, other]);
  expect(app.page.url()).toBe(before);
});

test('the page may copy and save what it made, and nothing else', async () => {
  const app = await openApp();
  expect(await app.act('permits', 'clipboard-sanitized-write', DASHBOARD)).toEqual([true, true]);
  expect(await app.act('permits', 'clipboard-sanitized-write', 'partyline://dashboard.x/')).toEqual([
    false,
    false,
  ]);
  for (const permission of ['clipboard-read', 'media', 'notifications', 'openExternal'])
    expect(await app.act('permits', permission, DASHBOARD)).toEqual([false, false]);
  expect(await app.act('mayDownload', `blob:${DASHBOARD}1234`)).toBe(true);
  expect(await app.act('mayDownload', 'http://other.invalid/setup.exe')).toBe(false);
});

test('only the top frame of the dashboard is obeyed, and nonsense gets a reply', async () => {
  const app = await openApp();
  for (const frame of [null, { url: 'http://other.invalid/', parent: null }, { url: DASHBOARD, parent: {} }])
    expect(await app.act('invoke', frame, CHANNELS.command, [{ type: 'start' }])).toMatchObject({
      ok: false,
    });
  for (const command of [null, 'start', { type: 'kick' }])
    expect(await app.send(command)).toMatchObject({ ok: false });
  expect(await app.send({ type: 'status' })).toMatchObject({ ok: true, result: { state: 'stopped' } });
});

test('a page that takes no snapshot is sent no second one', async () => {
  const app = await openApp();
  await app.page.getByRole('button', { name: 'Start hosting' }).waitFor();
  // No listener in the page knows this subscription, so none answers.
  await app.act('send', TOP_FRAME, CHANNELS.subscribe, ['hung']);
  await rename(app, 'One');
  const count = app.window.received.length;
  await rename(app, 'Two', 'Three');
  expect(app.window.received).toHaveLength(count);
  await app.act('send', TOP_FRAME, CHANNELS.taken, ['hung']);
  await expect.poll(() => app.window.received).toHaveLength(count + 1);
});

test('a hidden page is left in peace, and catches up when it is shown', async () => {
  const app = await openApp({}, { platform: 'darwin' });
  await app.page.getByRole('button', { name: 'Start hosting' }).waitFor();
  await app.page.evaluate(() => {
    window.brands = [];
    window.partyline.subscribe(({ settings }) => settings && window.brands.push(settings.brand));
  });
  const brands = () => app.page.evaluate(() => window.brands);
  await expect.poll(brands).toEqual(['Partyline']);
  await app.act('closeWindow');
  await rename(app, 'One', 'Two', 'Three', 'Four');
  await app.choose('Show Partyline');
  await expect.poll(brands).toContain('Four');
  expect((await brands()).filter((brand) => brand !== 'One')).toEqual(['Partyline', 'Four']);
});
