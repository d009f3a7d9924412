import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { joinTable } from '#client/table.ts';
import { snowfight } from '#engine/services/snowfight/service.ts';
import { pageAt } from '#scripts/party-guests.ts';
import { BUILT_IN } from '#shared/contract/lobby.ts';
import { openHost } from '../support/host.ts';
import { hostGame } from './games/play.ts';
import {
  expectAccessible,
  hostPhones,
  LAPTOP,
  lock,
  open,
  say,
  seated,
  see,
  SLOW,
  startTable,
  tap,
} from './phones.ts';

const QUIZ = `<p>Waiting</p><script type="module">
  import { joinTable } from '/table.js';
  const table = (window.table = await joinTable({ game: 'Quiz' }));
  const draw = () => (document.body.textContent = table.state.question + ', ' + table.players.length + ' playing');
  table.on('state', draw);
  table.on('state', () => table.isReferee && !table.state.question && table.set({ question: 'Another' }));
  draw();
</script>`;

const region = (page, name: string) => page.getByRole('region', { name, exact: true });

async function sitDown(port: number, options: object) {
  const table = await joinTable({ address: `ws://127.0.0.1:${port}`, ...options });
  onTestFinished(() => table.close());
  return table;
}

/** The engine's clock moves only while the test waits for this. */
async function whileTimePasses(party, waiting: Promise<void>) {
  const pulse = setInterval(() => party.clock.advance(100), 100);
  await waiting.finally(() => clearInterval(pulse));
}

test('it shows the shared address at any size, keeps the Wi-Fi at home, and mends itself', SLOW, async () => {
  const { host } = await openHost({ brand: '<b>Den</b>', 'network.shareAddress': '192.168.1.20:9691' });
  const port = host.settings.services.urp.ports.webSocket;
  await host.run({ type: 'change-wifi', wifi: { name: 'Den', password: 'open; sesame', isHidden: false } });
  await host.run({ type: 'start' });
  const own = await open(`http://127.0.0.1:${port}/screen`, LAPTOP);
  const other = await open(`${pageAt(port)}screen`, LAPTOP);
  const code = (page) => page.getByRole('img', { name: 'QR code for http://192.168.1.20:9691/' });
  await see(own.getByRole('heading', { name: '<b>Den</b>' })).toBeVisible();
  await see(own.getByRole('img', { name: String.raw`WIFI:T:WPA;S:Den;P:open\; sesame;;` })).toBeVisible();
  await see(code(other)).toBeVisible();
  expect(await other.content()).not.toContain('sesame');
  await other.close();

  await host.run({ type: 'stop' });
  await see(own.getByText('Waiting for the party')).toBeVisible();
  await host.run({ type: 'start' });
  const ada = await sitDown(port, { game: BUILT_IN.chat, name: 'Ada' });
  await ada.report({ [ada.me.id]: 1, bot: 0 });
  await see(region(own, 'Who is here')).toContainText('Ada');
  await see(region(own, 'Standings')).toContainText(/1 Ada .*5/);
  expect((await host.refresh()).users).toBe(1);
  await expectAccessible(own);

  for (const height of [720, 2160]) {
    await own.setViewportSize({ width: (height * 16) / 9, height });
    await expect.poll(async () => Math.round((10 * (await code(own).boundingBox()).height) / height)).toBe(5);
    for (const name of ['How to join', 'Who is here', 'Wi-Fi', 'Standings'])
      await see(region(own, name)).toBeInViewport({ ratio: 1 });
    const address = await own.getByText('192.168.1.20:9691').boundingBox();
    expect(address.height / height, 'one line, large').toBeCloseTo(0.053, 2);
  }
});

test('eight phones play a private table, which the room sees only while they ask', SLOW, async () => {
  const party = await hostPhones();
  party.engine.takeDirections({ page: party.url(), isLocalOnly: false });
  const screen = await open(party.url('/screen'), LAPTOP);
  // The screen will be the referee, and no turn may run out on a slow computer.
  await screen.evaluate(() => void (performance.now = () => 0));
  const [stage, guests] = [region(screen, 'Now playing'), region(screen, 'Who is here')];
  const ada = await party.phone('Ada');
  const code = await startTable(ada, /^Draw and Guess/, { isListed: false });
  const names = ['Ben', 'Cy', 'Dee', 'Eli', 'Fay', 'Gus', 'Hal'];
  const [ben, cy, dee] = await Promise.all(names.map((name) => party.phone(name, `#${code}`)));
  await seated(ada, 8);
  await whileTimePasses(party, see(guests.getByRole('listitem')).toHaveCount(8));
  await see(stage).toHaveCount(0);

  await tap(ben, /^Invite/);
  const asking = ben.getByLabel('Show on the big screen');
  await asking.click();
  await whileTimePasses(party, see(stage).toContainText('Press Start on any phone'));
  await see(screen.getByRole('img', { name: `QR code for ${party.url()}` })).toBeInViewport({ ratio: 1 });
  await tap(cy, /^Chat/);
  await say(cy, 'Between us');
  await tap(ada, 'Start with 8 players');
  const choice = ada.getByText('Choose a word to draw').locator('..').getByRole('button').first();
  const word = await choice.innerText();
  await choice.tap();
  await see(stage).toContainText('Ada is drawing');
  await Promise.all([lock(cy), dee.reload()]);
  await dee.getByRole('textbox', { name: 'Your guess' }).fill(word);
  await dee.keyboard.press('Enter');
  await see(stage).toContainText(/Dee\s*got it/);
  await see(stage.getByText(word, { exact: true })).toHaveCount(0);
  await see(stage.getByRole('heading')).toHaveText(/^[_\W]+$/);
  expect(await screen.content()).not.toContain('Between us');

  await asking.click();
  await see(stage.locator('canvas')).toHaveCount(0);
  await whileTimePasses(party, see(guests).toContainText('Hal'));
});

test('a shelf game shows in a frame, makes room for its result, and ends in time', SLOW, async () => {
  const party = await hostPhones();
  const folder = join(party.data, 'games', 'Pub quiz');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'index.html'), QUIZ);
  writeFileSync(join(folder, 'game.json'), '{ "screen": true }');
  party.clock.advance(1000);
  const ada = await sitDown(party.port('webSocket'), { game: 'Pub quiz', name: 'Ada' });
  await ada.set({ question: 'Why' });
  const screen = await open(party.url('/screen'), LAPTOP);
  await see(screen.frameLocator('iframe').getByText('Why, 1 playing')).toBeVisible();
  await expect.poll(() => ada.isReferee).toBe(false);

  const ben = await sitDown(party.port('webSocket'), { game: BUILT_IN.chat, name: 'Ben' });
  await ben.report({ [ben.me.id]: 1 });
  await whileTimePasses(party, see(region(screen, 'Standings')).toContainText('Ben'));
  await see(region(screen, 'Standings'), 'another table’s result is no interruption').not.toContainText('+');
  const frame = screen.frames()[1];
  await frame.evaluate((id) => window.table.report({ [id]: 1, bot: 0 }), ada.me.id);
  await whileTimePasses(party, see(region(screen, 'Standings')).toContainText(/Ada\s*\+5/));

  await ada.ask({ type: 'move', game: BUILT_IN.chat });
  await expect.poll(() => ada.isReferee).toBe(true);
  await whileTimePasses(party, see(region(screen, 'Who is here')).toBeVisible());
  expect(ada.state).toEqual({});
  await ada.ask({ type: 'move', game: BUILT_IN.trails });
  await whileTimePasses(party, see(screen.getByRole('list', { name: 'Ready to ride' })).toHaveText('Ada'));
});

test(
  'a service’s match shows as a spectator sees it, even if its code fails to load at first',
  SLOW,
  async () => {
    const party = await hostGame(snowfight);
    const screen = await open(`${party.origin}/screen`, LAPTOP);
    await screen.route('**/Watch-*.js', (route) => route.abort(), { times: 1 });
    party.run(0);
    await (await party.phone('Ada')).choose('Start');
    await whileTimePasses(party, see(region(screen, 'Now playing').locator('canvas')).toBeVisible());
    await see(region(screen, 'Now playing')).toContainText('Ada');
    await see(screen.getByRole('heading', { level: 1 })).toHaveText('Snowfight');
    expect(party.engine.report().users).toBe(1);
    await party.engine.pickForScreen('welcome');
    await see(region(screen, 'Who is here')).toContainText('Ada');
  },
);
