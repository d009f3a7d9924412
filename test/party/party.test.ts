import { expect, test } from 'vitest';
import { partyline, serve } from '../support/cli.ts';
import {
  arrive,
  chatOf,
  expectAccessible,
  giveName,
  hostPhones,
  inLobby,
  LAPTOP,
  lock,
  open,
  say,
  seated,
  see,
  SLOW,
  startTable,
  tap,
  unlock,
} from './phones.ts';

const MALLORY = '<img src=x onerror=alert(1)>';

const heading = (page, name: string) => see(page.getByRole('heading', { name })).toBeVisible();
const whoIsHere = (page) => page.getByRole('list', { name: 'Who is here' }).getByRole('listitem');

test('a name is asked for once, must be seen, and is told apart from the same name', SLOW, async () => {
  const party = await hostPhones({ brand: 'The <b>Den</b>', 'party.welcome': 'Shoes <i>off</i>' });
  const first = await party.phone('Sam');
  await inLobby(first);
  const second = await open(party.url());
  await see(second.getByRole('main')).toContainText('The <b>Den</b> Shoes <i>off</i>');
  await giveName(second, '\u200b\u3164');
  await see(second.getByRole('alert')).toHaveText('A name needs a letter that can be seen.');
  await expectAccessible(second);
  await giveName(second, 'Sam');
  await see(whoIsHere(first)).toHaveText(['Sam 2']);
  await expectAccessible(first);

  await second.reload();
  await tap(second, 'Sam 2: change your name');
  await giveName(second, 'Samira');
  await lock(second, { dropsConnection: false });
  await see(whoIsHere(first)).toHaveText(['Samira Away']);
  expect(await second.evaluate(() => localStorage['partyline.name'])).toBe('Samira');
});

test('a closed door keeps out newcomers alone', SLOW, async () => {
  const party = await hostPhones();
  const ada = await party.phone('Ada');
  await inLobby(ada);
  await party.configure({ 'access.closed': true });
  const ben = await party.phone('Ben');
  await heading(ben, 'The door is closed for now');
  await startTable(ada, /^Chat/);
  await ada.reload();
  await seated(ada, 1);
  await lock(ada);
  await unlock(ada);
  await say(ada, 'Still in');
  await see(chatOf(ada).locator('.mine:not(.unsent)')).toHaveText(['Still in']);

  await party.configure({ 'access.closed': false });
  await see(ben.getByRole('link', { name: /^Ada’s table/ })).toBeVisible();
});

test('a guest is told when the party is full, stopped, turned off or barred to them', SLOW, async () => {
  const party = await hostPhones({ 'limits.maxUsers': 1 });
  const ada = await party.phone('Ada');
  await startTable(ada, /^Chat/);
  const ben = await party.phone('Ben');
  await heading(ben, 'The party is full');
  await party.configure({ 'limits.maxUsers': 10 });
  await inLobby(ben);

  await party.configure({ 'party.enabled': false });
  await heading(ben, 'The party page is turned off');
  await ada.waitForResponse((response) => response.status() === 404);
  await party.configure({ 'party.enabled': true, 'services.urp.enabled': false });
  await heading(ada, 'The party has stopped');
  await party.configure({ 'services.urp.enabled': true });
  await startTable(ada, /^Chat/);
  await party.configure({ 'access.bans': [{ address: '127.0.0.1' }] });
  await heading(ada, 'You were banned from the party');
});

test('the operator sees people, and one who is removed stays out until they knock', SLOW, async () => {
  const { ready, ask, data } = await serve();
  const { webSocket } = ready.ports.urp;
  const mallory = await arrive(webSocket, MALLORY);
  expect(await mallory.evaluate(() => isSecureContext)).toBe(false);
  await startTable(mallory, /^Chat/);
  const ben = await arrive(webSocket, 'Ben');
  await ben.getByRole('link', { name: `${MALLORY}’s table Chat · 1 player` }).tap();
  await say(mallory, 'Hello');
  await see(chatOf(ben)).toContainText(`${MALLORY} Hello`);

  expect((await partyline('users', '--data-dir', data)).stdout).toMatch(/ Ben · Chat$/m);
  const dashboard = await open(ready.dashboard, LAPTOP);
  await dashboard.getByRole('link', { name: 'Players' }).click();
  await dashboard.getByRole('button', { name: 'Remove Ben' }).first().click();
  await heading(ben, 'You were removed from the party');
  await seated(mallory, 1);
  await ben.reload();
  await heading(ben, 'You were removed from the party');
  await expectAccessible(ben);
  expect((await ask('users')).map(({ name }) => name)).toEqual([MALLORY]);

  await tap(ben, 'Join again');
  await see(whoIsHere(ben).or(chatOf(ben))).toContainText(MALLORY);
  for (const page of [mallory, ben, dashboard]) await see(page.locator('img[src=x]')).toHaveCount(0);
});
