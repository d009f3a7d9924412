import { expect } from 'vitest';
import { launchApp, openApp, openParty, quietDataFolder, test } from './desktop.ts';

const boundsOf = (app) => app.inMain(({ window }) => window.getNormalBounds());

test('closing hides the window in the tray, and explains that once, ever; a second launch shows it', async () => {
  const app = await openParty();
  const player = await app.connectPlayer();
  await app.closeWindow();
  expect(await app.press('OK')).toContain('The party keeps going');
  await app.isShown().toBe(false);
  await (await player.make()).expectNothingMore();

  const second = await launchApp(['--data-dir', app.data]);
  expect(await second.ended).toBe(0);
  expect(second.seen.trayMenu).toBeUndefined();
  await app.isShown().toBe(true);
  await app.choose('Quit');
  await app.press('Quit anyway');
  await app.ended;

  const again = await openParty({}, { data: app.data, platform: 'linux' });
  await again.closeWindow();
  await again.isShown().toBe(false);
  expect(again.seen.dialogs).toBeUndefined();
  await again.inMain(({ tray }) => tray.emit('click'));
  await again.isShown().toBe(true);
}, 120_000);

test('where the tray may be invisible, closing only minimises', async () => {
  const app = await openParty({}, { platform: 'linux', env: { XDG_CURRENT_DESKTOP: 'ubuntu:GNOME' } });
  await app.closeWindow();
  expect(await app.press('OK')).toContain('minimised');
  await app.sees('asked').toEqual(['minimize']);
});

test('with no party, closing quits, and the window comes back to its place', async () => {
  const bounds = { x: 40, y: 60, width: 800, height: 600 };
  const app = await openApp({}, { platform: 'linux' });
  await app.inMain(({ window }, bounds) => window.setBounds(bounds), bounds);
  await expect.poll(() => boundsOf(app)).toEqual(bounds);
  await app.closeWindow();
  expect(await app.ended).toBe(0);
  expect(await boundsOf(await openApp({}, { data: app.data }))).toEqual(bounds);
});

test.each([
  [
    'on a screen that has gone',
    '{"bounds":{"x":90000,"y":0,"width":900,"height":9000},"isMaximized":true}',
    ['maximize'],
  ],
  ['that is damaged', '{"bounds":{"x":', undefined],
])('a remembered place %s gives way to one on the screen', async (_, text, asked) => {
  const app = await openApp({}, { data: await quietDataFolder({}, { 'window.json': text }) });
  const { x, width, height } = await boundsOf(app);
  const area = await app.inMain(
    ({ screen, window }) => screen.getDisplayMatching(window.getBounds()).workArea,
  );
  expect(x + width).toBeLessThanOrEqual(area.x + area.width);
  expect(height).toBeLessThanOrEqual(area.height);
  expect(app.seen.asked).toEqual(asked);
});

test('on macOS the app stays in the Dock, and the menu bar shows the count', async () => {
  const app = await openApp({}, { platform: 'darwin' });
  await app.closeWindow();
  await app.isShown().toBe(false);
  expect(app.seen).toMatchObject({ trayIcon: 'offTemplate.png', trayTitle: '' });

  await app.choose('Start hosting');
  await app.sees('trayIcon').toBe('onTemplate.png');
  await app.connectPlayer();
  await app.sees('trayTitle').toBe('1');
  await app.inMain(({ app }) => app.emit('activate'));
  await app.isShown().toBe(true);
});

test('a right click on a text box offers to paste, and Help shows the logs', async () => {
  const app = await openApp();
  await app.go('Settings');
  await app.page.getByRole('textbox', { name: 'Party name' }).click({ button: 'right' });
  await app.sees('popupMenu').toEqual(['Cut', 'Copy', 'Paste', 'Select All']);
  await app.choose('Show the logs', 'menuBar');
  await app.sees('openedPath').toMatch(/logs$/);
});
