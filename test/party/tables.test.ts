import { randomBytes } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pageAt } from '#scripts/party-guests.ts';
import { connectForTest } from '../client/support.ts';
import { tempFolder } from '../support/folders.ts';
import { hostRelay } from '../support/relay.ts';
import {
  arrive,
  chatOf,
  expectAccessible,
  giveName,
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

async function tableOfTwo(game: RegExp, options = {}) {
  const relay = await hostRelay();
  const ada = await arrive(relay.port('webSocket'), 'Ada');
  await startTable(ada, game, options);
  const ben = await arrive(relay.port('webSocket'), 'Ben', new URL(ada.url()).hash);
  for (const phone of [ada, ben]) await seated(phone, 2);
  return { relay, ada, ben };
}

test('an unlisted table is joined by its code and PIN, and its host can remove a guest', SLOW, async () => {
  const relay = await hostRelay({ 'party.welcome': 'Pizza at eight.' });
  const ada = await open(pageAt(relay.port('webSocket')));
  await see(ada.getByText('Pizza at eight.')).toBeVisible();
  await expectAccessible(ada);
  await giveName(ada, 'Ada');
  await tap(ada, /^Light Trails/);
  await expectAccessible(ada);
  await tap(ada, 'Close');
  const gid = await startTable(ada, /^Light Trails/, { pin: '4711', isListed: false });
  await expectAccessible(ada);

  const ben = await arrive(relay.port('webSocket'), 'Ben');
  const joinBy = async (code: number) => {
    await ben.getByLabel('Table code').fill(String(code));
    await tap(ben, 'Join');
  };
  await joinBy(1);
  await see(ben.getByRole('alert')).toContainText('No table with that code');
  await see(ben.getByText('Ada’s table')).toHaveCount(0);
  await expectAccessible(ben);
  await joinBy(gid);
  for (const pin of ['1', '4711']) {
    await ben.getByLabel('PIN', { exact: true }).fill(pin);
    await tap(ben, 'Join the table');
    await see(ben.getByText(pin === '1' ? 'That PIN is not right' : 'Ready: Ada, Ben')).toBeVisible();
  }

  await tap(ada, /^Invite\./);
  await expectAccessible(ada);
  await tap(ada, 'Remove Ben');
  await see(ben.getByText('You were removed from this table.')).toBeVisible();
  await tap(ben, 'Find another');
  await relay.configure({ 'party.enabled': false });
  await see(ben.getByText('The party page is turned off')).toBeVisible();
});

test('a table outlives its guests’ sleep, its host’s sleep and its host', SLOW, async () => {
  const { relay, ada, ben } = await tableOfTwo(/^Chat/, { isListed: false });
  await lock(ben);
  await seated(ada, 1);
  await unlock(ben);
  await seated(ada, 2);
  await ben.reload();
  await seated(ben, 2);
  await say(ada, 'Still here');

  await lock(ada);
  await see(ben.getByText('The host, Ada, has left.')).toBeVisible();
  await expectAccessible(ben);
  await unlock(ada);
  await seated(ben, 2);

  await lock(ada);
  await tap(ben, 'Keep it going');
  await expect.poll(() => relay.rooms()[0]?.members).toMatchObject([{ name: 'Ben', detail: 'Host' }]);
  await unlock(ada);
  await seated(ada, 2);
  await say(ada, 'Back again');
  await see(chatOf(ben)).toContainText(/Still here.*Back again/);
  expect(relay.rooms()).toHaveLength(1);
});

test('a file that was cut short goes on from where it stopped', SLOW, async () => {
  const { ada, ben } = await tableOfTwo(/^Chat/);
  const [bytes, path] = [randomBytes(33 * 1024 * 1024), join(tempFolder(), 'big.bin')];
  await writeFile(path, bytes);
  await ada.locator('input[type=file]').setInputFiles(path);
  await ben.evaluate(() => {
    let count = 0;
    window.latestSocket.addEventListener(
      'message',
      ({ data }) => (count += data.byteLength) > 1e6 && window.latestSocket.close(),
    );
  });
  await tap(ben, 'Get big.bin');
  await see(ben.getByRole('progressbar')).toBeVisible();
  const saved = ben.waitForEvent('download', { timeout: 120_000 });
  await ben.getByRole('link', { name: 'Save big.bin' }).tap({ timeout: 120_000 });
  expect(bytes.equals(await readFile(await (await saved).path()))).toBe(true);
  await see(chatOf(ada)).toContainText('Ben left');
});

test('a match goes on under another referee when a phone locks, and keeps its scores', SLOW, async () => {
  const { ada, ben } = await tableOfTwo(/^Light Trails/);
  await tap(ada, 'Start with 2 players');
  await see(ben.getByText(/Round \d+ · First to 5/)).toBeVisible();
  await see(ben.getByRole('list', { name: 'Scores' })).toContainText(/[1-4]/);
  await lock(ada, { dropsConnection: false });
  await see(ben.getByText('Paused until another rider is back')).toBeVisible();
  await unlock(ada);
  await see(ada.getByText(/Round ([2-9]|\d\d) ·/)).toBeVisible();
  await see(ada.getByRole('list', { name: 'Scores' })).toContainText(/[1-5]/);
});

test('a guest can sit in another program’s group, and shrugs off its nonsense', SLOW, async () => {
  const relay = await hostRelay();
  const host = await connectForTest(`127.0.0.1:${relay.port('tcp')}`);
  const ada = await arrive(relay.port('webSocket'), 'Ada', `#${await host.make()}`);
  await seated(ada, 1);
  for (const nonsense of [
    '{"partyline":',
    '{"partyline":"match","match":null}',
    Uint8Array.of(255, ...randomBytes(20)),
  ]) {
    await host.broadcast(nonsense);
  }
  await host.broadcast('Welcome');
  await see(chatOf(ada).locator('.bubble')).toHaveText(['Player 1 Welcome']);

  await tap(ada, 'Game');
  await tap(ada, 'Play against bots');
  await see(ada.getByRole('list', { name: 'Scores' }).getByRole('listitem')).toHaveCount(4);
  await expectAccessible(ada);
  await host.quit();
  await see(ada.getByText('its host has left')).toBeVisible();
});

test('a page shows the standings that its referee announces', SLOW, async () => {
  const relay = await hostRelay();
  const referee = await connectForTest(`127.0.0.1:${relay.port('tcp')}`);
  const greeted = new Promise((resolve) => referee.on('message', ({ text }) => resolve(JSON.parse(text))));
  const ada = await arrive(relay.port('webSocket'), 'Ada', `#${await referee.make()}`);
  const me = { identity: 'referee', name: '<i>Referee</i>' };
  const riders = [await greeted, me].map(({ identity, name }, index) => ({
    identity,
    name,
    colour: index,
    score: 3 + 2 * index,
    isBot: false,
  }));
  const match = {
    term: 1,
    round: 8,
    phase: 'won',
    target: 5,
    hasBots: false,
    riders,
    bench: [],
    winner: me.identity,
  };
  await referee.broadcast(JSON.stringify({ partyline: 'hello', ...me, doing: 'trails', isNew: false }));
  await referee.broadcast(JSON.stringify({ partyline: 'match', match }));
  await tap(ada, 'Game');
  await see(ada.getByText('<i>Referee</i> wins the match!')).toBeVisible();
  await see(ada.getByRole('listitem')).toHaveText(['<i>Referee</i> 5', 'Ada 3']);
  await expectAccessible(ada);
});

test('a table comes back when the relay does, and a banned guest is told', SLOW, async () => {
  const { relay, ada, ben } = await tableOfTwo(/^Chat/);
  await relay.configure({ 'services.urp.enabled': false });
  for (const phone of [ada, ben]) await see(phone.getByText('The party has stopped.')).toBeVisible();
  await relay.configure({ 'services.urp.enabled': true });
  for (const phone of [ada, ben]) await seated(phone, 2);
  await relay.configure({ 'access.bans': [{ address: '127.0.0.1' }] });
  await see(ben.getByRole('heading', { name: 'You were banned from the party' })).toBeVisible();
});
