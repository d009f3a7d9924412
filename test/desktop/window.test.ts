import { expect, test } from 'vitest';
import { launchApp, openApp, openParty, quietDataFolder } from './desktop.ts';

const CLEANLY = { code: 0, stderr: '' };

test('closing the window explains itself once, ever', async () => {
  const app = await openParty();
  await app.act('closeWindow');
  expect(await app.press('OK')).toContain('icon in the tray');
  await app.sees('window').toMatchObject({ visible: false });
  await app.act('clickTray');
  await app.sees('window').toMatchObject({ visible: true });
  await app.choose('Quit');
  await app.ended;

  const again = await openParty({}, { data: app.data });
  await again.act('closeWindow');
  await again.sees('window').toMatchObject({ visible: false });
  expect(again.dialogs).toEqual([]);
});

test('where the tray may be invisible, closing only minimises; a second launch shows the first', async () => {
  const app = await openParty({}, { desktop: 'ubuntu:GNOME' });
  await app.act('closeWindow');
  expect(await app.press('OK')).toContain('minimised');
  await app.sees('window').toMatchObject({ visible: true, minimized: true });

  const second = launchApp(['--data-dir', app.data]);
  expect(await second.ended).toEqual(CLEANLY);
  expect(second.seen.window).toBeUndefined();
  await app.sees('window').toMatchObject({ visible: true, minimized: false });
});

test('with no party, closing quits, and the window comes back to its place', async () => {
  const bounds = { x: 40, y: 60, width: 900, height: 700 };
  const app = await openApp();
  await app.act('moveWindow', bounds);
  await app.act('maximizeWindow');
  await app.act('closeWindow');
  expect(await app.ended).toEqual(CLEANLY);

  const again = await openApp({}, { data: app.data });
  expect(again.seen.window).toMatchObject({ bounds, maximized: true });
});

test.each([
  ['on a screen that has gone', '{"bounds":{"x":2500,"y":0,"width":900,"height":2000}}', [510, 0, 900, 1080]],
  ['that is damaged', '{"bounds":{"x":', [400, 150, 1120, 780]],
])('a remembered place %s gives way to the middle of the screen', async (_, text, [x, y, width, height]) => {
  const app = launchApp(['--data-dir', await quietDataFolder({}, { 'window.json': text })]);
  await app.sees('window').toMatchObject({ bounds: { x, y, width, height } });
});

test('on macOS the app stays in the Dock, and the menu bar shows the count', async () => {
  const app = await openApp({}, { platform: 'darwin' });
  await app.act('closeWindow');
  await app.sees('window').toMatchObject({ visible: false });
  expect(app.seen).toMatchObject({ trayIcon: 'offTemplate.png', trayTitle: '', openFileLimit: 10_240 });

  await app.choose('Start hosting');
  await app.sees('trayIcon').toBe('onTemplate.png');
  await app.connectPlayer();
  await app.sees('trayTitle').toBe('1');
  await app.act('clickDockIcon');
  await app.sees('window').toMatchObject({ visible: true });
});

test('a page that crashes is loaded again, and nobody is dropped', async () => {
  const app = await openParty();
  const player = await app.connectPlayer();
  await app.act('crashPage');
  await expect.poll(() => app.loads).toBe(2);
  await app.page.getByRole('button', { name: 'Stop hosting' }).waitFor();
  await (await player.make()).expectNothingMore();
});

test('a right click offers what suits its place', async () => {
  const app = await openApp();
  await app.act('rightClick', { isEditable: false, selectionText: '' });
  expect(app.seen.popupMenu).toBeUndefined();
  await app.act('rightClick', { isEditable: true, selectionText: '' });
  expect(app.seen.popupMenu).toEqual(['cut', 'copy', 'paste', 'selectAll']);
});
