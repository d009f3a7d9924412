import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { APP_ID } from '#desktop/identity.ts';
import { tempFolder } from '../support/folders.ts';
import { openApp, test } from './desktop.ts';

const [ON, OFF] = [{ 'app.openAtLogin': true }, { 'app.openAtLogin': false }];

async function reopen(app, computer) {
  await app.choose('Quit');
  await app.ended;
  return openApp({}, { data: app.data, home: app.home, ...computer });
}

test('on Windows, only the switch overrules Task Manager, and arguments go unquoted', async () => {
  const computer = { platform: 'win32', taskManager: [{ name: APP_ID, enabled: false }] };
  // As after an upgrade: the setting is on, and nothing says what the item holds.
  const app = await openApp(ON, computer);
  const args = [`--data-dir=${app.data}`];
  await app.sees('loginItems').toEqual([{ openAtLogin: true, args, enabled: false }]);

  const again = await reopen(app, computer);
  await again.change(OFF);
  await again.change(ON);
  await again
    .sees('loginItems')
    .toMatchObject([{ openAtLogin: false }, { openAtLogin: true, args, enabled: true }]);
});

test('on macOS, a launch agent carries the arguments that a login item cannot', async () => {
  const app = await openApp({}, { platform: 'darwin', data: join(tempFolder(), 'Tom & Jo') });
  const agent = join(app.home, 'Library', 'LaunchAgents', `${APP_ID}.plist`);
  expect(app.seen.loginItems).toBeUndefined();
  await app.change(ON);
  expect(readFileSync(agent, 'utf8')).toMatch(/<string>--data-dir=.*Tom &#38; Jo<\/string><\/array>/);
  await app.sees('loginItems').toEqual([{ openAtLogin: false }]);
  await app.change(OFF);
  expect(existsSync(agent)).toBe(false);
});

test('on macOS, the usual data folder has a plain login item', async () => {
  const home = tempFolder();
  const app = await openApp(
    {},
    { platform: 'darwin', home, data: join(home, 'Library/Application Support/Partyline') },
  );
  await app.change(ON);
  await app.sees('loginItems').toEqual([{ openAtLogin: true }]);
  expect(existsSync(join(home, 'Library', 'LaunchAgents'))).toBe(false);
});

test('on Linux, the autostart entry follows an app that moves, and stays disabled', async () => {
  const app = await openApp(ON, { platform: 'linux', env: { APPIMAGE: '/my apps/100% $1.AppImage' } });
  const entry = join(app.home, 'autostart', `${APP_ID}.desktop`);
  expect(readFileSync(entry, 'utf8')).toContain(String.raw`Exec="/my apps/100%% \\$1.AppImage" "--data-dir=`);
  appendFileSync(entry, 'Hidden=true\n');

  const again = await reopen(app, { platform: 'linux', env: { APPIMAGE: '/new.AppImage' } });
  expect(readFileSync(entry, 'utf8')).toMatch(/^Exec="\/new.AppImage" .*\nHidden=true$/m);
  await again.change(OFF);
  expect(existsSync(entry)).toBe(false);
});
