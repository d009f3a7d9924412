import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { Accounts } from '#engine/services/rtype/psjm/accounts.ts';
import { tempFolder } from '#test/support/folders.ts';
import { hostArcade, ONE_EASY_LEVEL, padded } from './arcade.ts';
import { PsjmClient, wordsOf } from './psjm-client.ts';

const fileIn = (data: string) => join(data, 'services', 'rtype', 'accounts.json');

/** As the first release stored it. The password is "secret". */
const FIRST_FORMAT = {
  formatVersion: 1,
  data: [
    {
      name: 'Ada',
      salt: '00'.repeat(16),
      hash: '68b26bdf5ddae12e2d28cfac91448fc2619c9d177df28454d429c23efe93e3f4',
      wins: 2,
      highScore: 123_456_789,
      games: 5,
      seconds: 600,
    },
  ],
};

function hostWithAda() {
  const data = tempFolder();
  mkdirSync(dirname(fileIn(data)), { recursive: true });
  writeFileSync(fileIn(data), JSON.stringify(FIRST_FORMAT));
  return hostArcade({}, { data });
}

async function logIn(host, name: string, password: string) {
  const client = await PsjmClient.connect(host.udp);
  client.sendCredentials(0x15, name, password);
  await client.take(0x14);
  return client;
}

test('an account, its record and the leaderboard survive a restart, and the password is not stored', async () => {
  const host = await hostArcade(ONE_EASY_LEVEL);
  const ada = await PsjmClient.register(host.udp, 'Ada', 'hunter2');
  expect(host.users()[0].name).toBe('Ada');
  ada.send(0x0f, await ada.create());
  ada.isFlying = true;
  await host.playUntil(() => ada.has(0x05), [ada]);
  const score = String(host.rooms()[1].members[0].score);
  await host.engine.stop();
  expect(readFileSync(fileIn(host.data), 'utf8') + host.log.join()).not.toContain('hunter2');

  const back = await logIn(await hostArcade({}, { data: host.data }), 'Ada', 'hunter2');
  expect(await back.profile()).toEqual(['Ada', '1', score, '1', expect.stringMatching(/^[3-9]\d$/)]);
  expect(wordsOf(await back.ask(0x19, [], 0x1a))).toEqual([
    'Ada',
    score,
    ...Array(9).fill(['N/A', '---']).flat(),
  ]);
});

test('a file of the first format opens, and a figure too wide for the client is capped', async () => {
  const ada = await logIn(await hostWithAda(), 'Ada', 'secret');
  expect(await ada.profile()).toEqual(['Ada', '2', '99999999', '5', '600']);
});

test('a wrong password gets no answer, the right one straight after does, and an empty name logs out', async () => {
  const host = await hostWithAda();
  const client = await PsjmClient.connect(host.udp);
  client.sendCredentials(0x15, 'Ada', 'wrong');
  client.sendCredentials(0x15, 'Ada', 'secret');
  await client.take(0x14);
  client.sendCredentials(0x15, '', '');
  expect(await client.profile()).toEqual(['Guest1', '0', '0', '0', '0']);
  expect(client.all(0x14)).toEqual([padded('Ada', 8)]);
  expect(host.log).toContainEqual(expect.stringContaining('could not log in'));
});

test.each([
  ['Ada', 'other'],
  ['', 'secret'],
  ['B\nob', 'secret'],
  ['Bob', ''],
])('registering %j with the password %j fails', async (name, password) => {
  const host = await hostWithAda();
  const client = await PsjmClient.connect(host.udp);
  client.sendCredentials(0x13, name, password);
  expect(await client.take(0x1b)).toHaveLength(0);
  expect(host.engine.registers('rtype')[1].rows).toHaveLength(1);
});

test('of two who register one name at once, one gets it; equal passwords get different hashes', async () => {
  let saved = [];
  const accounts = new Accounts({ open: () => ({ data: [], save: (data) => (saved = data) }) });
  const results = await Promise.all(
    ['Ada', 'Ada', 'Bob'].map((name) => accounts.register(name, padded('same', 8))),
  );
  expect(results.filter(Boolean)).toHaveLength(2);
  expect(new Set(saved.map(({ hash }) => hash)).size).toBe(2);
});

test('two passwords are hashed at a time, and only 32 more may wait', async () => {
  const accounts = new Accounts({ open: () => ({ data: [], save() {} }) });
  const underWay = [];
  while (!accounts.isBusy) underWay.push(accounts.register(`P${underWay.length}`, padded('pw', 8)));
  expect(underWay).toHaveLength(34);
  await Promise.all(underWay);
  expect([accounts.isBusy, accounts.all.length]).toEqual([false, 34]);
});

test('an address that guesses on and on is made to wait', async () => {
  const host = await hostWithAda();
  const client = await PsjmClient.connect(host.udp);
  for (let tries = 0; tries < 33; tries++) {
    client.sendCredentials(0x13, 'Ada', 'guess');
    await client.take(0x1b);
  }
  expect(host.log.at(-1)).toContain('too many tries');
  host.clock.advance(1000);
  client.sendCredentials(0x15, 'Ada', 'secret');
  expect(await client.take(0x14)).toEqual(padded('Ada', 8));
});

test('the operator sees the leaderboard and accounts, clears the scores and deletes an account', async () => {
  const host = await hostWithAda();
  const rows = () =>
    host.engine.registers('rtype').map((register) => register.rows.map(({ cells }) => cells));
  const act = (action, row?) => host.engine.act('rtype', { action, row, input: {} });
  const ada = await logIn(host, 'Ada', 'secret');
  expect(rows()).toEqual([[['1', 'Ada', '123,456,789']], [['Ada', '5', '2', '10 min']]]);
  await act('clear-scores');
  expect(rows()[0]).toEqual([]);
  await act('delete-account', 'Ada');
  await expect(act('delete-account', 'Ada')).rejects.toThrow('There is no account called Ada');
  expect([rows(), (await ada.profile())[3]]).toEqual([[[], []], '0']);
});
