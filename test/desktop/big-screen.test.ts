import { expect, onTestFinished } from 'vitest';
import { joinTable } from '#client/table.ts';
import { BUILT_IN } from '#shared/contract/lobby.ts';
import { freePort } from '../support/ports.ts';
import { openParty, test } from './desktop.ts';

const SHOW = 'Show on a big screen';

/** The addresses of the windows besides the dashboard's. */
const others = (app) =>
  expect.poll(() =>
    app.inMain(({ BrowserWindow, window }) =>
      BrowserWindow.getAllWindows().flatMap((other) => (other === window ? [] : other.webContents.getURL())),
    ),
  );
const inPage = (app, code: string) =>
  app.inMain(({ BrowserWindow }, code) => BrowserWindow.fromId(2).webContents.executeJavaScript(code), code);

test('Home opens one locked-down window, which keeps the display awake and follows the party', async () => {
  const app = await openParty({}, { platform: 'linux' });
  const address = `http://127.0.0.1:${app.ports().webSocket}/screen`;
  await app.page.getByRole('link', { name: SHOW }).click();
  await others(app).toEqual([address]);
  await app.choose(SHOW);
  await app.sees('blockers').toEqual(['prevent-app-suspension', 'prevent-display-sleep']);

  expect(await inPage(app, '[typeof partyline, typeof require]')).toEqual(['undefined', 'undefined']);
  expect(await inPage(app, 'Notification.requestPermission()')).toBe('denied');
  const guards = await app.inMain(async ({ BrowserWindow }, elsewhere) => {
    const { webContents } = BrowserWindow.fromId(2);
    const isHeldBack = await new Promise((resolve) => {
      webContents.once('will-navigate', (event) => resolve(event.defaultPrevented));
      webContents.executeJavaScript(`window.open('${elsewhere}'); location.href = '${elsewhere}'`);
    });
    const reachesDashboard = webContents.session.protocol.isProtocolHandled('partyline');
    return { ...webContents.getLastWebPreferences(), isHeldBack, reachesDashboard };
  }, `${address}/../client.js`);
  expect(guards).toMatchObject({ sandbox: true, isHeldBack: true, reachesDashboard: false });
  await others(app).toEqual([address]);
  expect([app.seen.browsed, app.seen.asked]).toEqual([undefined, undefined]);

  const port = await freePort();
  await app.change({ 'services.urp.ports.webSocket': port });
  await app.send({ type: 'restart-service', service: 'urp' });
  await others(app).toEqual([`http://127.0.0.1:${port}/screen`]);
  await app.send({ type: 'stop' });
  await others(app).toEqual([]);
  await app.sees('blockers').toEqual([]);
});

test('the window shows the party, its Wi-Fi and its games, is no player, and outlasts a restart', async () => {
  const app = await openParty({ brand: 'Den', 'network.shareAddress': '192.168.1.20:9691' });
  await app.send({ type: 'change-wifi', wifi: { name: 'Attic', password: 'open sesame', isHidden: false } });
  await app.choose(SHOW);
  await others(app).toHaveLength(1);
  const words = () => expect.poll(() => inPage(app, 'document.body.innerText'));
  await words().toMatch(/192\.168\.1\.20:9691.*Den.*Attic.*open sesame/s);

  await app.send({ type: 'restart-service', service: 'urp' });
  const address = `ws://127.0.0.1:${app.ports().webSocket}`;
  const ada = await joinTable({ address, game: BUILT_IN.chat, name: 'Ada' });
  onTestFinished(() => ada.close());
  await words().toMatch(/1 here.*Ada/s);
  await app.sees('trayMenu').toContain('(Ada)');
  expect(app.seen.trayMenu.slice(0, 3)).toEqual(['(Hosting: 1 player)', '(Ada)', 'Stop hosting']);

  const files = Object.entries({ 'index.html': '<p>Question one', 'game.json': '{ "screen": true }' });
  await app.send({
    type: 'add-game',
    name: 'Quiz',
    files: files.map(([path, text]) => ({ path, base64: btoa(text) })),
  });
  await ada.ask({ type: 'move', game: 'Quiz' });
  await expect.poll(() => inPage(app, 'frames[0]?.document.body?.innerText')).toBe('Question one');
});

test('it fills another display if there is one, Escape undoes that, and it does not hold up quitting', async () => {
  const app = await openParty();
  await app.inMain(({ screen }) => {
    const all = [
      ...screen.getAllDisplays().slice(0, 1),
      { id: -7, workArea: { x: 900, y: 100, width: 800, height: 600 } },
    ];
    screen.getAllDisplays = () => all;
  });
  await app.choose(SHOW);
  await others(app).toEqual([expect.stringMatching(/\/screen$/)]);
  await app.sees('asked').toEqual(['setFullScreen true']);
  await app.inMain(({ BrowserWindow }) =>
    BrowserWindow.fromId(2).webContents.sendInputEvent({ type: 'keyDown', keyCode: 'Escape' }),
  );
  await app.sees('asked').toEqual(['setFullScreen true', 'setFullScreen false']);
  await expect
    .poll(() => app.inMain(({ BrowserWindow }) => BrowserWindow.fromId(2).getNormalBounds()))
    .toMatchObject({ x: 900, y: 100 });
  await app.inMain(({ powerMonitor }) => void powerMonitor.emit('shutdown'));
  expect(await app.ended).toBe(0);
});
