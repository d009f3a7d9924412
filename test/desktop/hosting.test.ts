import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../support/folders.ts';
import { busyPort } from '../support/ports.ts';
import { launchApp, openApp, openParty, quietDataFolder, settingsIn } from './desktop.ts';

const CLEANLY = { code: 0, stderr: '' };
const isWindows = process.platform === 'win32';

test('the tray starts, copies and stops, and the computer stays awake only in between', async () => {
  const app = await openApp({}, { platform: 'win32' });
  const rest = ['Show Partyline', 'Quit'];
  const idle = ['(Not hosting)', 'Start hosting', '(Copy address)', '(Copy invitation)', ...rest];
  expect(app.seen).toMatchObject({ trayMenu: idle, trayIcon: 'off.ico' });
  expect(app.seen.blockers).toBeUndefined();

  await app.choose('Start hosting');
  await app.sees('blockers').toEqual(['prevent-app-suspension']);
  await app.choose('Copy address');
  expect(app.seen.clipboard).toContain(`127.0.0.1:${settingsIn(app.data).services.urp.ports.webSocket}`);

  const player = await app.connectPlayer();
  await app.choose('Stop hosting');
  expect(await app.press('Keep hosting')).toBe('Stop hosting? 1 player will be disconnected.');
  await player.make();
  await app.choose('Stop hosting', 'menuBar');
  await app.press('Stop anyway');
  await player.client.closed;
  await app.sees('trayMenu').toEqual(idle);
  expect(app.seen.blockers).toEqual([]);
});

test('a start from the tray that fails brings up the window, which says why', async () => {
  const port = await busyPort();
  const app = await openApp({ 'services.urp.ports.tcp': port }, { platform: 'darwin' });
  await app.act('closeWindow');
  await app.sees('window').toMatchObject({ visible: false });
  await app.choose('Start hosting');
  await app.sees('window').toMatchObject({ visible: true });
  await app.page.getByText(String(port)).first().waitFor();
  expect(app.seen.blockers).toBeUndefined();
});

test('quitting asks one question at a time, and can be called off', async () => {
  const app = await openParty();
  const player = await app.connectPlayer();
  await app.choose('Quit');
  await app.choose('Quit', 'menuBar');
  await app.press('Keep hosting');
  await (await player.make()).expectNothingMore();
  expect(app.dialogs).toEqual([]);

  await app.choose('Quit');
  await app.press('Quit anyway');
  expect(await app.ended).toEqual(CLEANLY);
});

test.for(['shutDown', 'logOff', 'SIGTERM'])('%s quits without a question', async (cause, { skip }) => {
  skip(cause === 'SIGTERM' && isWindows, 'Windows has no signals');
  const app = await openParty();
  await app.connectPlayer();
  await (cause === 'SIGTERM' ? app.child.kill(cause) : app.act(cause));
  expect(await app.ended).toEqual(CLEANLY);
  const log = readFileSync(join(app.data, 'logs', 'partyline.log'), 'utf8');
  expect(log).toMatch(/Partyline \S+ opened.*Hosting started.* arrived .*Hosting stopped/s);
});

test('--config and --set last for one run, and Chromium keeps its own options', async () => {
  const config = join(tempFolder({ 'a.json': '{"brand":"File","limits":{"maxUsers":7}}' }), 'a.json');
  const app = await openParty({}, { args: ['--no-sandbox', '--config', config, '--set=brand=Den = 1'] });
  expect((await app.connectPlayer()).brand).toBe('Den = 1');
  const { limits } = await app.page.evaluate(
    () => new Promise((resolve) => window.partyline.subscribe(({ settings }) => resolve(settings))),
  );
  expect(limits.maxUsers).toBe(7);
  expect(settingsIn(app.data).brand).toBeUndefined();
});

test.each([
  [['--set', 'limits.maxUsers=many'], 'limits.maxUsers must be'],
  [['--config', 'nowhere.json'], 'nowhere.json cannot be read'],
  [['--bind'], '--bind needs a value'],
])('%j ends in one plain sentence', async (args, sentence) => {
  const app = launchApp(['--data-dir', await quietDataFolder(), ...args]);
  expect(await app.ended).toEqual({ code: 1, stderr: `${app.seen.errorBox.content}\n` });
  expect(app.seen.errorBox.content).toContain(sentence);
});

test('a data folder that cannot be made does not keep the app from opening', async () => {
  const app = await openApp({}, { data: join(tempFolder({ file: '' }), 'file', 'data') });
  await app.page.getByRole('button', { name: 'Start hosting' }).waitFor();
  await app.choose('Quit');
  expect(await app.ended).toEqual(CLEANLY);
});

test('"Open at login" is a login item on Windows and macOS', async () => {
  const app = await openApp({}, { platform: 'win32' });
  expect(app.seen.loginItem).toBeUndefined();
  for (const openAtLogin of [true, false]) {
    await app.send({ type: 'change-settings', values: { 'app.openAtLogin': openAtLogin } });
    await app.sees('loginItem').toEqual({ openAtLogin, args: [`"--data-dir=${app.data}"`] });
  }
});

test('"Open at login" is an autostart entry on Linux', async () => {
  const app = await openApp({ 'app.openAtLogin': true }, { env: { APPIMAGE: '/my apps/100% $1.AppImage' } });
  const folder = join(app.home, 'autostart');
  const entry = join(folder, readdirSync(folder)[0]);
  expect(readFileSync(entry, 'utf8')).toContain(String.raw`Exec="/my apps/100%% \\$1.AppImage" "--data-dir=`);
  await app.send({ type: 'change-settings', values: { 'app.openAtLogin': false } });
  expect(existsSync(entry)).toBe(false);
});

test('folders open in the file manager', async () => {
  const app = await openApp();
  await app.send({ type: 'open-games-folder' });
  expect(app.seen.openedPath).toBe(join(app.data, 'games'));
  await app.choose('Show the logs', 'menuBar');
  expect(readdirSync(app.seen.openedPath)).toEqual(['partyline.log']);
});
