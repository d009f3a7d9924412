import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { AWAY_MS } from '#shared/table/limits.ts';
import { connectForTest, record } from '../client/support.ts';
import { PROJECT } from '../support/folders.ts';
import {
  chatOf,
  expectAccessible,
  hostPhones,
  inLobby,
  lock,
  say,
  seated,
  see,
  setWifi,
  SLOW,
  startTable,
  tap,
  unlock,
} from './phones.ts';

const PHOTO = {
  name: 'us.png',
  mimeType: 'image/png',
  buffer: readFileSync(join(PROJECT, 'docs/images/party-lobby.png')),
};

async function tableOfTwo(options = {}) {
  const party = await hostPhones();
  const ada = await party.phone('Ada');
  const code = await startTable(ada, /^Chat/, options);
  const ben = await party.phone('Ben', `#${code}`);
  for (const phone of [ada, ben]) await seated(phone, 2);
  return { party, code, ada, ben };
}

const share = (phone, file) => phone.locator('input[type=file]').setInputFiles(file);
const bubbles = (phone) => chatOf(phone).locator('.bubble p');
const people = (phone) => phone.getByRole('list', { name: 'At the table' }).getByRole('listitem');

test(
  'a table keeps its code, its place in the lobby and its chat while its maker’s phone is locked',
  SLOW,
  async () => {
    const { party, code, ada, ben } = await tableOfTwo();
    await say(ada, 'Before');
    await see(bubbles(ben)).toHaveText(['Before']);
    await lock(ada);
    await say(ben, 'During');
    await share(ben, PHOTO);
    await see(ben.getByRole('link', { name: 'Save us.png' })).toBeVisible();
    await tap(ben, /^Invite\./);
    await see(people(ben)).toHaveText(['Ada Away', 'Ben You']);
    expect((await party.lobby()).tables).toMatchObject([{ gid: code, host: 'Ada', players: 2 }]);

    await unlock(ada);
    await see(people(ben)).toHaveText(['Ada', 'Ben You']);
    await see(bubbles(ada)).toHaveText(['Before', 'During']);
    await ada.reload();
    await see(bubbles(ada)).toHaveText(['Before', 'During']);
    await see(ada.getByRole('img', { name: 'us.png' })).toHaveJSProperty(
      'naturalWidth',
      PHOTO.buffer.readUInt32BE(16),
    );
    expect(ada.url()).toBe(party.url(`#${code}`));
    await expectAccessible(ada);
  },
);

test(
  'a line on a dead link is marked unsent, then sent once, and any text arrives as it was written',
  SLOW,
  async () => {
    const { ada, ben } = await tableOfTwo();
    const lines = ['Anyone there?', 'caf\ufffd', 'to \u2067שלום\u2069 you', '<script>alert(1)</script>'];
    await setWifi(ada, 'frozen');
    for (const line of lines) await say(ada, line);
    await see(ada.getByText('Not sent yet')).toHaveCount(4);
    await see(ada.getByText('Reconnecting…')).toBeVisible();
    await see(bubbles(ben)).toHaveCount(0);

    await setWifi(ada, 'fine');
    await see(ada.getByText('Not sent yet')).toHaveCount(0);
    for (const phone of [ada, ben]) await see.poll(() => bubbles(phone).allTextContents()).toEqual(lines);
  },
);

test(
  'a PIN is text, an unlisted table is found by its code, and its players can put it on show',
  SLOW,
  async () => {
    const party = await hostPhones();
    const ada = await party.phone('Ada');
    const code = await startTable(ada, /^Chat/, { pin: '0042', isListed: false });
    await tap(ada, /^Invite\./);
    await see(ada.getByRole('dialog')).toContainText(`Table code ${code} PIN 0042`);
    await expectAccessible(ada);

    const ben = await party.phone('Ben', '#123');
    await see(ben.getByRole('alert')).toContainText('No table with that code');
    await see(ben.getByText('Ada’s table')).toHaveCount(0);
    await ben.getByLabel('Table code').fill(String(code));
    await tap(ben, 'Join');
    await ben.getByLabel('PIN', { exact: true }).fill('42');
    await tap(ben, 'Join the table');
    await see(ben.getByRole('alert')).toContainText('That PIN is not right');
    await ben.getByLabel('PIN', { exact: true }).fill('0042');
    await tap(ben, 'Join the table');
    await seated(ben, 2);
    await ben.reload();
    await seated(ben, 2);

    await ada.getByLabel('Show on the big screen').check();
    await tap(ben, /^Invite\./);
    await see(ben.getByLabel('Show on the big screen')).toBeChecked();
    await ben.getByLabel('Show it to everyone').check();
    await see.poll(async () => (await party.lobby()).tables).toMatchObject([{ gid: code, hasPin: true }]);
  },
);

test(
  'a guest who is removed from a table stays out, and the rest are told when it closes',
  SLOW,
  async () => {
    const { party, code, ada, ben } = await tableOfTwo();
    await tap(ben, /^Invite\./);
    await see(people(ben)).toHaveText(['Ada', 'Ben You']);
    await tap(ada, /^Invite\./);
    await tap(ada, 'Remove Ben');
    await see(ben.getByRole('alert')).toHaveText('You were removed from that table.');
    await ben.reload();
    await ben.getByRole('link', { name: /^Ada’s table/ }).tap();
    await see(ben.getByRole('alert')).toHaveText('You were removed from that table.');
    await see(people(ada)).toHaveText(['Ada You']);

    await lock(ada);
    await see.poll(() => party.rooms()[0].members).toMatchObject([{ detail: 'Away' }]);
    party.clock.advance(AWAY_MS + 5000);
    await unlock(ada);
    await see(ada.getByRole('alert')).toContainText('No table with that code');
    expect(ada.url()).not.toContain(String(code));
  },
);

test('a new scan leads the same guest back to their table, and Back goes up to the lobby', SLOW, async () => {
  const { party, code, ada, ben } = await tableOfTwo();
  await say(ben, 'Mine');
  await see(bubbles(ada)).toHaveText(['Mine']);
  const again = await ben.context().newPage();
  await ben.close();
  await again.goto(party.url());
  await see(chatOf(again).locator('.mine')).toHaveText(['Mine']);
  await seated(ada, 2);

  await again.goBack();
  await inLobby(again);
  await seated(ada, 1);
  await again.getByRole('link', { name: 'Ada’s table Chat · 1 player' }).tap();
  await seated(ada, 2);
  await tap(again, 'Leave the table');
  await inLobby(again);
  await again.waitForURL(party.url());
  await again.goForward();
  await seated(again, 2);
  expect(again.url()).toBe(party.url(`#${code}`));
});

test('a file outlasts its sender’s reload, or says that it is gone', SLOW, async () => {
  const { ada, ben } = await tableOfTwo();
  const buffer = randomBytes(2 * 1024 * 1024);
  await share(ada, { name: 'film é.bin', mimeType: 'text/html', buffer });
  await see(ada.getByRole('link', { name: 'Save film é.bin' })).toBeVisible();

  const session = await ada.context().newCDPSession(ada);
  const slowly = { offline: false, latency: 0, downloadThroughput: -1, uploadThroughput: 20_000 };
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', slowly);
  await share(ada, { name: 'slow.bin', mimeType: 'text/plain', buffer: Buffer.alloc(30_000_000) });
  await see(chatOf(ben)).toContainText('On its way…');
  await see(ada.getByRole('progressbar', { name: 'Progress of slow.bin' })).toBeVisible();
  await ada.reload();
  await see(chatOf(ben)).toContainText('slow.bin This file is gone');

  const saved = ben.waitForEvent('download');
  await ben.getByRole('link', { name: 'Save film é.bin' }).tap();
  expect((await saved).suggestedFilename()).toBe('film é.bin');
  expect(buffer.equals(readFileSync(await (await saved).path()))).toBe(true);
});

test('a plain program chats at a table, and a guest chats in a plain program’s group', SLOW, async () => {
  const party = await hostPhones();
  const program = await connectForTest(`127.0.0.1:${party.port('tcp')}`);
  const heard = record(program);
  const ada = await party.phone('Ada');
  await program.join(await startTable(ada, /^Chat/));
  await seated(ada, 2);
  await program.broadcast('Hello from TCP');
  await see(chatOf(ada)).toContainText(`Player ${program.uid} Hello from TCP`);
  await program.quit();

  await ada.goto(party.url(`#${await program.make({ password: 42 })}`));
  await ada.getByLabel('PIN', { exact: true }).fill('42');
  await tap(ada, 'Join the table');
  await see(ada.getByText('Another program hosts')).toBeVisible();
  await lock(ada);
  await see(ada.getByText('Reconnecting…')).toBeVisible();
  await unlock(ada);
  await see(ada.getByText('Reconnecting…')).toBeHidden();
  await program.broadcast(Uint8Array.of(255, 0, 1));
  await program.broadcast('Welcome');
  await see(bubbles(ada)).toHaveText(['Welcome']);
  await say(ada, 'Thanks');
  await see.poll(() => heard.at(-1)).toMatch(/^message \d+ Thanks$/);
  await program.quit();
  await see(ada.getByRole('alert')).toHaveText('That table has closed.');
});
