import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Failure } from '#shared/failure.ts';
import { hex } from '#test/support/bytes.ts';
import { tempFolder } from '#test/support/folders.ts';
import { hostChat, text } from './chat-host.ts';

const FILE = 'services/vilundo/directory.json';

test('accounts and rooms last, an id is never used twice, and a token is kept only as its hash', async () => {
  const first = await hostChat();
  const [ada] = await first.roomOf('Ada', 'Bob');
  await first.act('delete-account', 2);
  await first.act('rename-account', 1, { name: ' Ada L. ' });
  await first.act('rename-room', 69, { name: 'hall' });
  await first.act('limit-room', 69, { capacity: 5 });
  await first.act('delete-room', 42);
  const shown = JSON.stringify(first.engine.registers('vilundo'));
  await first.engine.stop();
  const stored = readFileSync(join(first.data, FILE), 'utf8');
  expect(stored).toContain(createHash('sha256').update(hex(ada.token)).digest('hex'));
  expect(stored + shown + first.log.join()).not.toContain(ada.token);

  const second = await hostChat({}, { data: first.data });
  await second.logIn(1, ada.token);
  await second.act('add-account', undefined, { name: 'Cy', rank: 'administrator' });
  expect(second.cellsOf('accounts')).toEqual([
    ['Ada L.', '1', 'Member', 'Logged in'],
    ['Cy', '3', 'Administrator', 'Away'],
  ]);
  expect(second.cellsOf('rooms')).toEqual([['hall', '69', 'Everyone', '0 of 5']]);
});

test('a directory of format 1 opens whole', async () => {
  const tokenHash = createHash('sha256').update(Buffer.alloc(16, 1)).digest('hex');
  const data = {
    lastUserId: 9,
    accounts: [
      { id: 7, name: 'Ada', rank: 'normal', tokenHash, developerUntil: Date.UTC(2031, 0) },
      { id: 8, name: 'Eve', rank: 'moderator', tokenHash, ban: { reason: 'spam' } },
    ],
    rooms: [{ id: 3, name: 'den', rank: 'moderator', capacity: 2, bans: [{ user: 8, reason: 'rude' }] }],
  };
  const folder = tempFolder({ [FILE]: JSON.stringify({ formatVersion: 1, data }) });
  const { logIn, cellsOf } = await hostChat({}, { data: folder });
  await logIn(7, '01'.repeat(16));
  expect(['accounts', 'rooms', 'room-bans'].flatMap(cellsOf)).toEqual([
    ['Ada', '7', 'Developer', 'Logged in'],
    ['Eve', '8', 'Moderator', 'Banned: spam'],
    ['den', '3', 'Moderators and above', '0 of 2'],
    ['Eve', 'den', 'rude'],
  ]);
});

test('a banned account is sent away, and told so at each login until the ban is lifted', async () => {
  const { roomOf, act, logIn } = await hostChat();
  const [ada, bob] = await roomOf('Ada', 'Bob');
  await act('ban-account', 1, { reason: 'spam' });
  await ada.endsWith('0009 81');
  await bob.gets('0007 00000001 0045');
  await logIn(1, ada.token, 'ff01');
  await logIn(1, bob.token, 'ff00');
  await act('unban-account', 1);
  await logIn(1, ada.token);
});

test.each(['new-token', 'delete-account'])('%s ends the use of the old token at once', async (action) => {
  const { roomOf, act, logIn } = await hostChat();
  const [ada] = await roomOf('Ada');
  const { secret } = await act(action, 1);
  await ada.endsWith('0009 80');
  await logIn(1, ada.token, 'ff00');
  if (action === 'new-token') await logIn(1, secret);
});

test.each([
  ['banned from it', ({ act }) => act('ban-from-room', 69, { user: 'Ada' })],
  ['it is restricted', ({ act }) => act('restrict-room', 69, { rank: 'moderator' })],
  ['it is deleted', ({ act }) => act('delete-room', 69)],
  ['it is closed', ({ engine }) => engine.closeRoom('vilundo', '69')],
  ['removed from it', ({ engine }) => engine.removeMember('vilundo', '69', 1)],
])('a user is put out of a room, and can join another, when %s', async (_, change) => {
  const chat = await hostChat();
  const [ada] = await chat.roomOf('Ada');
  expect(chat.rooms()).toMatchObject([{ id: '69', title: 'main', members: [{ userId: 1, name: 'Ada' }] }]);
  await change(chat);
  await ada.gets('0007 00000001 0045');
  expect(chat.rooms()).toEqual([]);
  await ada.asks('0003 002a', '0004 00000001 002a');
  expect(chat.users()).toMatchObject([{ room: '42' }]);
});

test('a room ban can be lifted', async () => {
  const { newcomer, act, engine } = await hostChat();
  const ada = await newcomer('Ada');
  await act('ban-from-room', 69, { user: 'Ada' });
  await act('unban-from-room', engine.registers('vilundo')[2].rows[0].id);
  await ada.asks('0003 0045', '0004 00000001 0045');
});

test('developer access opens every room, and runs out after an hour', async () => {
  const { newcomer, act, clock, logIn, users } = await hostChat();
  const first = await newcomer('Ada');
  await act('restrict-room', 42, { rank: 'administrator' });
  await act('make-developer', 1);
  await first.asks('000c 00000001 00000000', `000d 00000001 3c ${text('Ada')}`);
  clock.advance(3_570_000);
  const ada = await logIn(1, first.token);
  await ada.asks('0003 002a', '0004 00000001 002a');
  clock.advance(30_000);
  await ada.gets('0007 00000001 002a');
  await act('set-privilege', 1, { rank: 'administrator' });
  await ada.asks('0003 002a', '0004 00000001 002a');
  expect(users()).toMatchObject([{ role: 'Administrator' }]);
});

test.each([
  ['add-account', undefined, {}, 'The name is empty'],
  ['add-account', undefined, { name: 'Zoë' }, 'Name must use only English letters'],
  ['add-account', undefined, { name: 'ADA' }, 'The name Ada is taken'],
  ['add-account', undefined, { name: 'Bob', token: '0'.repeat(32) }, 'Token must be empty, or 32'],
  ['add-account', undefined, { name: 'Bob', rank: 'king' }, 'Privilege must be one of'],
  ['add-room', undefined, { name: 'den', id: 69 }, 'There is a room 69 already'],
  ['add-room', undefined, { name: 'den', id: 65_536 }, 'Room number must be a whole number'],
  ['rename-room', 42, { name: 'Main' }, 'The name main is taken'],
  ['ban-from-room', 42, { user: 'Bob' }, 'No account is called "Bob"'],
  ['unban-account', 1, {}, 'Ada is not banned'],
  ['delete-account', 2, {}, 'no longer among the accounts'],
  ['explode', undefined, {}, 'no such action'],
])('%s on %s with %j is refused, and changes nothing', async (action, row, input, why) => {
  const { act, engine } = await hostChat();
  await act('add-account', undefined, { name: 'Ada' });
  const before = structuredClone(engine.registers('vilundo'));
  const error = await act(action, row, input).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Failure);
  expect(error.message).toContain(why);
  expect(engine.registers('vilundo')).toEqual(before);
});

test('there are no more rooms than the party may have groups', async () => {
  const { act } = await hostChat({ 'limits.maxGroups': 2 });
  await expect(act('add-room', undefined, { name: 'den' })).rejects.toThrow('The limit is 2 rooms');
});
