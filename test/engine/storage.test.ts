import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Accounts } from '#engine/services/rtype/psjm/accounts.ts';
import { DIRECTORY_FORMAT } from '#engine/services/vilundo/directory-format.ts';
import { FileStorage } from '#engine/storage.ts';
import { tempFolder } from '#test/support/folders.ts';

function storageWith(name: string, content: string | Buffer) {
  const folder = tempFolder({ [name]: content });
  const log = [];
  const storage = new FileStorage(folder, { record: (_, text) => log.push(text) });
  const texts = () => readdirSync(folder).map((file) => readFileSync(join(folder, file), 'utf8'));
  return { storage, log, texts };
}

const fileOf = (data: unknown) => JSON.stringify({ formatVersion: 1, data }, undefined, 2);
const pilot = (name: string, changes = {}) => ({
  name,
  salt: 'a'.repeat(32),
  hash: 'b'.repeat(64),
  wins: 1,
  highScore: 20,
  games: 3,
  seconds: 40,
  ...changes,
});
const user = (id: number, changes = {}) => ({
  id,
  name: `U${id}`,
  rank: 'normal',
  tokenHash: 'c'.repeat(64),
  ...changes,
});
const room = (id: number, bans = []) => ({ id, name: `R${id}`, rank: 'moderator', capacity: 4, bans });

function directoryOf(data: object) {
  const { storage, log } = storageWith(
    'directory.json',
    fileOf({ lastUserId: 9, accounts: [], rooms: [], ...data }),
  );
  return { log, ...storage.open(DIRECTORY_FORMAT).data };
}

test('accounts that were edited in Notepad are all there', () => {
  const text = fileOf([pilot('Zoë'), pilot('007', { wins: '5' })]).replace(/}\n {2}]/, '}, // last\n]');
  const { storage, log } = storageWith('accounts.json', Buffer.from(`\ufeff${text}`, 'utf16le'));
  expect([new Accounts(storage).all, log]).toEqual([[pilot('Zoë'), pilot('007', { wins: 5 })], []]);
});

test('a bad account or figure costs only itself, and outlives the next save in a copy', async () => {
  const text = fileOf([pilot('A', { hash: 'short' }), pilot('B', { wins: 'lots' }), pilot('B'), pilot('C')]);
  const { storage, log, texts } = storageWith('accounts.json', text);
  const accounts = new Accounts(storage);
  expect(accounts.all).toEqual([pilot('B', { wins: 0 }), pilot('C')]);
  expect([log.length, texts()]).toEqual([3, [text]]);
  accounts.delete('C');
  await storage.settled();
  expect(texts().sort()).toEqual([text, `${fileOf([pilot('B', { wins: 0 })])}\n`].sort());
});

test('a directory of version 1 opens whole', () => {
  const accounts = [
    user(1, { ban: { reason: '' } }),
    user(2, { rank: 'administrator', developerUntil: 1e12 }),
  ];
  const rooms = [room(69, [{ user: 2, reason: 'Said "no" // twice' }])];
  expect(directoryOf({ accounts, rooms })).toEqual({ log: [], lastUserId: 9, accounts, rooms });
});

test.each([{ ban: true }, { ban: 'Spam' }, { banned: 'yes' }, { ban: { reason: [] } }])(
  'an account with %j is banned',
  (mark) => {
    const { accounts } = directoryOf({ accounts: [user(1, mark), user(2, { ban: false })] });
    expect(accounts.map(({ ban }) => !!ban)).toEqual([true, false]);
  },
);

test('a room with a ban that cannot be read is left out, and no other', () => {
  const { rooms, log } = directoryOf({ rooms: [room(1, [{ user: 'Sam' }]), room(2)] });
  expect([rooms, log]).toEqual([[room(2)], [expect.stringContaining('data.rooms')]]);
});
