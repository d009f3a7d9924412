import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { connect } from '#client/index.ts';
import { tempFolder } from '../support/folders.ts';
import { busyPort } from '../support/ports.ts';
import { launchApp, openApp, openParty, quietDataFolder, see, settingsIn, test } from './desktop.ts';

async function arrive(app, name: string) {
  const guest = await connect(`ws://127.0.0.1:${app.ports().webSocket}/urp`, { name });
  onTestFinished(() => guest.close());
  return guest;
}

test('the tray starts and stops, and the computer stays awake only in between', async () => {
  const app = await openApp({}, { platform: 'linux' });
  const idle = app.seen.trayMenu;
  expect(idle).toEqual([
    '(Not hosting)',
    'Start hosting',
    '(Join the party)',
    '(Show on a big screen)',
    '(Copy address)',
    '(Copy invitation)',
    'Show Partyline',
    'Quit',
  ]);
  expect([app.seen.trayIcon, app.seen.blockers]).toEqual(['off.png', undefined]);

  await app.choose('Start hosting');
  await app.sees('blockers').toEqual(['prevent-app-suspension']);
  await app.sees('trayIcon').toBe('on.png');
  const player = await app.connectPlayer();
  await app.choose('Stop hosting');
  expect(await app.press('Keep hosting')).toBe('Stop hosting? 1 player will be disconnected.');
  await player.make();
  await app.choose('Stop hosting', 'menuBar');
  await app.press('Stop anyway');
  await player.client.closed;
  await app.sees('trayMenu').toEqual(idle);
  await app.sees('blockers').toEqual([]);
});

test('the tray lists up to ten people, those with names first', async () => {
  const app = await openParty();
  const people = () =>
    expect.poll(() => app.seen.trayMenu.slice(0, app.seen.trayMenu.indexOf('Stop hosting')));
  const { uid } = await app.connectPlayer();
  await arrive(app, 'Tom & Jo');
  await people().toEqual(['(Hosting: 2 players)', '(Tom && Jo)', `(Player ${uid})`]);

  const names = [...'ABCDEFGHIJ'];
  for (const name of names) await arrive(app, name);
  const lines = ['Hosting: 12 players', 'Tom && Jo', ...names.slice(0, 9), 'and 2 more'];
  await people().toEqual(lines.map((line) => `(${line})`));
});

test('once asked to, it says who has joined while its window is away', async () => {
  const app = await openParty();
  await app.inMain(({ window }) => {
    window.hide();
    // The lull that ends a wave of arrivals has always passed by the next look.
    let skipped = 0;
    const now = performance.now.bind(performance);
    performance.now = () => now() + (skipped += 5000);
  });
  await arrive(app, 'Early');
  await app.sees('trayMenu').toContain('(Early)');
  for (const brand of ['One', 'Two', 'Three']) await app.change({ brand });
  await app.change({ 'app.notifyOnJoin': true });
  await arrive(app, 'Sam');
  await app.sees('notices').toEqual(['Sam has joined']);
});

test('on battery the host is warned, and Windows keeps its screen on', async () => {
  const app = await openParty({}, { platform: 'win32' });
  const unplug = (isOnBattery: boolean) =>
    app.inMain(
      ({ powerMonitor }, answer) => void (powerMonitor.isOnBatteryPower = () => answer),
      isOnBattery,
    );
  await unplug(true);
  await app.sees('blockers').toEqual(['prevent-display-sleep']);
  await see(app.page.getByText('This computer is on battery')).toBeVisible();
  await unplug(false);
  await app.sees('blockers').toEqual(['prevent-app-suspension']);
  await see(app.page.getByText('This computer is on battery')).toBeHidden();
  expect(app.seen.trayIcon).toBe('on.ico');
});

test('a start from the tray that fails brings up the window, which says why', async () => {
  const port = await busyPort();
  const app = await openApp({ 'services.urp.ports.tcp': port });
  await app.inMain(({ window }) => window.hide());
  await app.choose('Start hosting');
  await app.isShown().toBe(true);
  await see(app.page.getByRole('main')).toContainText(String(port));
});

test('quitting with players present asks one question at a time, and can be called off', async () => {
  const app = await openParty();
  const player = await app.connectPlayer();
  await app.inMain(({ window }) => window.hide());
  await app.choose('Quit');
  await app.choose('Quit');
  await app.press('Keep hosting');
  await (await player.make()).expectNothingMore();
  expect(app.seen.dialogs).toHaveLength(1);

  await app.choose('Quit');
  expect(await app.press('Quit anyway')).toBe('Quit Partyline? 1 player will be disconnected.');
  expect(await app.ended).toBe(0);
  await player.client.closed;
});

test.for([
  ['A shutdown', (app) => app.inMain(({ powerMonitor }) => void powerMonitor.emit('shutdown'))],
  ['Logging off', (app) => app.inMain(({ window }) => void window.emit('session-end'))],
  ...(process.platform === 'win32' ? [] : [['SIGTERM', (app) => app.child.kill('SIGTERM')]]),
])('%s quits without a question', async ([, cause]) => {
  const app = await openParty();
  await app.connectPlayer();
  await cause(app);
  expect(await app.ended).toBe(0);
  const log = readFileSync(join(app.data, 'logs', 'partyline.log'), 'utf8');
  expect(log).toMatch(/Partyline \S+ opened.*Hosting started.* arrived .*Hosting stopped/s);
});

test('--config and --set last for one run', async () => {
  const config = join(tempFolder({ 'a.json': '{"brand":"File","limits":{"maxUsers":1}}' }), 'a.json');
  const app = await openParty({}, { args: ['--config', config, '--set=brand=Den = 1'] });
  expect((await app.connectPlayer()).brand).toBe('Den = 1');
  await expect(app.connectPlayer()).rejects.toThrow();
  expect(settingsIn(app.data).brand).toBeUndefined();
});

test.each([
  [['--set', 'limits.maxUsers=many'], 'limits.maxUsers must be'],
  [['--bind'], '--bind needs a value'],
])('%j ends in one plain sentence', async (args, sentence) => {
  const app = await launchApp(['--data-dir', await quietDataFolder(), ...args]);
  expect(await app.ended).toBe(1);
  expect(app.seen.errorBox).toContain(sentence);
});

test('a data folder that cannot be made does not keep the app from opening', async () => {
  const app = await openApp({}, { data: join(tempFolder({ file: '' }), 'file', 'data') });
  await app.choose('Quit');
  expect(await app.ended).toBe(0);
});
