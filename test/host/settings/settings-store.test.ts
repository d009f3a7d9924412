import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SettingsStore } from '#host/settings/settings-store.ts';
import { tempFolder } from '#test/support/folders.ts';

async function open(content: string | Buffer | undefined, { overrides = {}, data = tempFolder() } = {}) {
  const path = join(data, 'settings.json');
  if (content !== undefined) writeFileSync(path, content);
  const warnings = [];
  const store = await SettingsStore.open(data, overrides, (warning) => warnings.push(warning));
  return { store, warnings, data, path, text: () => readFileSync(path, 'utf8') };
}

const TEXT = '{\n  // Ours\n  "brand": "Café €", /* both kinds */\n  "limits": { "maxUsers": 9, },\n}\n';

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark, and CRLF', Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`)],
  ['UTF-16 LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['UTF-16 without a mark', Buffer.from(TEXT, 'utf16le')],
  [
    'UTF-8 with a byte from elsewhere',
    Buffer.from(TEXT.replace('é', '\xc3\xa9').replace('€', '\x80'), 'latin1'),
  ],
  ['Windows-1252', Buffer.from(TEXT.replace('€', '\x80'), 'latin1')],
])('a file saved as %s reads the same', async (_, bytes) => {
  const { store, warnings } = await open(bytes);
  expect(store.current).toMatchObject({ brand: 'Café €', limits: { maxUsers: 9, maxGroups: 1024 } });
  expect(warnings).toEqual([]);
});

test('a file in some other code page is used, with a warning that names the line', async () => {
  const { store, warnings } = await open(
    Buffer.from('{"limits": {"maxUsers": 9},\n"brand": "\xc4\xee\xec"}', 'latin1'),
  );
  expect([store.current.limits.maxUsers, warnings]).toEqual([
    9,
    [expect.stringMatching(/line 2 .* save the file as UTF-8/)],
  ]);
});

test('one bad value costs that value alone', async () => {
  const access = { bans: [{ address: 'nobody' }, { address: '10.0.0.1' }] };
  const limits = { maxUsers: -1, maxGroups: 5, maxUser: 3 };
  const { store, warnings } = await open(JSON.stringify({ brand: 'é'.repeat(32), limits, access, tls: 4 }));
  expect(store.current).toMatchObject({
    brand: 'Partyline',
    limits: { maxUsers: 4096, maxGroups: 5 },
    access: { bans: [{ address: '10.0.0.1' }] },
  });
  expect(warnings.map((warning) => warning.replace(/^In .*?json, /, ''))).toEqual([
    expect.stringMatching(/^brand must be at most 63 bytes/),
    'limits.maxUsers must be a whole number from 1 to 1,000,000, so -1 is ignored.',
    'limits.maxUser is not a setting (did you mean limits.maxUsers?), so it is ignored.',
    expect.stringMatching(/^an entry of access.bans .* must be an address/),
    expect.stringMatching(/^tls must be a group/),
    expect.stringMatching(/^No new players are let in/),
  ]);
});

test('a save adds the format version, and keeps comments, unknown keys and edits made meanwhile', async () => {
  const { store, path, text, data } = await open('{}');
  writeFileSync(path, '{\n  // Mine\n  "future": [1],\n  "limits": { "maxGroups": 7, "later": true }\n}');
  await store.change({ 'limits.maxUsers': 12 });
  expect(text()).toContain('// Mine');
  expect(JSON.parse(text().replace('// Mine', ''))).toEqual({
    formatVersion: 1,
    future: [1],
    limits: { maxGroups: 7, later: true, maxUsers: 12 },
  });
  expect(readdirSync(data).sort()).toEqual(['settings.json', 'settings.last-good.json']);
});

test('editing a list keeps its bad entries, its unknown keys and entries added by hand meanwhile', async () => {
  const bans = [
    { address: '10.0.0.1', why: 'Cheats' },
    { address: '10.0.0.300' },
    { address: '::ffff:10.0.0.2' },
  ];
  const { store, path, text } = await open(JSON.stringify({ access: { bans } }));
  writeFileSync(path, JSON.stringify({ access: { bans: [...bans, { address: '10.0.0.3' }] } }));
  await store.edit('access.bans', ({ access }) => [
    ...access.bans.filter(({ address }) => address !== '10.0.0.2'),
    { address: '10.0.0.4' },
  ]);
  expect(JSON.parse(text()).access.bans).toEqual([
    bans[0],
    bans[1],
    { address: '10.0.0.3' },
    { address: '10.0.0.4' },
  ]);
});

test.each(['{"brand": "a", "brand": "b"}', '{"limits": 3}', '{"limits": {}, "limits.maxUsers": 5}'])(
  'a save into %s takes effect',
  async (odd) => {
    const { store, data } = await open(odd);
    await store.change({ brand: 'c', 'limits.maxUsers': 2 });
    expect((await open(undefined, { data })).store.current).toMatchObject({
      brand: 'c',
      limits: { maxUsers: 2 },
    });
  },
);

test.each(['{"brand": "Cut of', '', '[]', '\0\0\0\0'])(
  'the damaged file %j is set aside for the last good copy',
  async (damage) => {
    const { data } = await open('{"brand": "Good"}');
    const { store, warnings } = await open(damage, { data });
    const aside = readdirSync(data).find((name) => name.includes('damaged'));
    expect(readFileSync(join(data, aside), 'utf8')).toBe(damage);
    expect([store.current.brand, warnings]).toEqual(['Good', [expect.stringContaining(aside)]]);
    expect(await open(undefined, { data })).toMatchObject({
      store: { current: { brand: 'Good' } },
      warnings: [],
    });
  },
);

test('a file from a newer version is used, and keeps its version', async () => {
  const { store, warnings, text } = await open('{"formatVersion": 7, "brand": "Later"}');
  await store.change({ 'limits.maxUsers': 2 });
  expect([store.current.brand, warnings.length, JSON.parse(text()).formatVersion]).toEqual(['Later', 1, 7]);
});

test('a change with one bad value changes nothing', async () => {
  const { store, text } = await open('{}');
  await expect(store.change({ brand: 'Fine', 'limits.maxUsers': 0 })).rejects.toMatchObject({
    fields: { 'limits.maxUsers': expect.stringContaining('from 1') },
  });
  expect([store.current.brand, text()]).toEqual(['Partyline', '{}']);
});

test('values for this run are never saved', async () => {
  const overrides = { brand: 'Tonight', 'access.bans': [{ address: '10.0.0.1' }] };
  const { store, text } = await open('{}', { overrides });
  await store.edit('access.bans', ({ access }) => [...access.bans, { address: '10.0.0.2' }]);
  expect(store.current.access.bans).toHaveLength(2);
  expect(JSON.parse(text())).toEqual({ formatVersion: 1, access: { bans: [{ address: '10.0.0.2' }] } });
});

test('a change that the disk refuses is in force all the same, and is saved with the next', async () => {
  const data = tempFolder();
  mkdirSync(join(data, 'settings.json'));
  const { store, warnings, path, text } = await open(undefined, { data });
  await store.change({ brand: 'Kept' });
  expect([store.current.brand, warnings.at(-1)]).toEqual(['Kept', expect.stringContaining('it is a folder')]);
  rmSync(path, { recursive: true });
  await store.change({ 'limits.maxUsers': 2 });
  expect(JSON.parse(text()).brand).toBe('Kept');
});
