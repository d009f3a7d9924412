import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Access } from '#engine/roster/access.ts';
import { parseAssignment, parseConfig } from '#host/settings/overrides.ts';
import { SettingsStore } from '#host/settings/settings-store.ts';
import { valueAt } from '#shared/contract/keys.ts';
import { tempFolder } from '#test/support/folders.ts';

async function open(text: string, files = {}) {
  const data = tempFolder({ 'settings.json': text, ...files });
  const warnings = [];
  const store = await SettingsStore.open(data, {}, (warning) => warnings.push(warning));
  const reopen = async () => (await SettingsStore.open(data, {}, () => {})).current;
  const saved = () => readFileSync(join(data, 'settings.json'), 'utf8');
  return { store, settings: store.current, warnings, reopen, saved };
}

test.each([
  ['{ "limits": { "maxUsers": "16" } }', 'limits.maxUsers', 16],
  ['{ "Limits": { "max_users": "1,000" } }', 'limits.maxUsers', 1000],
  ["{ limits.maxUsers: 16\n brand: 'Den' }}", 'limits.maxUsers', 16],
  ['{ “brand”: “Sam’s” }', 'brand', 'Sam’s'],
  ['```json\n{ "ids": { "users": "ｒａｎｄｏｍ." } }\n```', 'ids.users', 'random'],
  ['{ "brand": 1999 }', 'brand', '1999'],
  ['{ "ids": { "users": "Random" } }', 'ids.users', 'random'],
  ['{ "access": { "closed": "true" } }', 'access.closed', true],
  ['{ "access": { "closed": False, "allowList": "" } }', 'access.closed', false],
  [String.raw`{ "tls": { "certificate": "C:\certs\site.pem" } }`, 'tls.certificate', 'C:\\certs\\site.pem'],
  [String.raw`{ "tls": { "certificate": "C:\new\tls.pem" } }`, 'tls.certificate', 'C:\\new\\tls.pem'],
  ['{ "access": { "closed": true }, "access": { "bans": [] } }', 'access.closed', true],
  ['{ "access": { "bans": "10.0.0.1" } }', 'access.bans', [{ address: '10.0.0.1' }]],
])('%s is read as meant', async (text, key, value) => {
  const { settings, warnings } = await open(text);
  expect([valueAt(settings, key), warnings]).toEqual([value, []]);
});

test.each([
  [['192.168.1.*']],
  [['192.168.1.0/255.255.255.0']],
  [['192.168.1.10 - 192.168.1.20']],
  [['192.168.1.20-30']],
  ['192.168.1.20'],
  ['10.0.0.1, 192.168.1.x'],
  [['nonsense', '192.168.1.20']],
])('the allow-list %j lets in those whom it names, and no others', async (allowList) => {
  const { access } = (await open(JSON.stringify({ access: { allowList } }))).settings;
  const allowed = ['192.168.0.20', '192.168.1.20', '192.168.2.20', '::1'].filter((address) =>
    new Access(access).allows(address),
  );
  expect([allowed, access.closed]).toEqual([['192.168.1.20'], false]);
});

test.each([
  ['2099-01-31', new Date(2099, 0, 31, 23, 59, 59).getTime(), 0],
  ['2099/1/31 8:30', new Date(2099, 0, 31, 8, 30).getTime(), 0],
  ['2099-01-31T20:00:00', new Date(2099, 0, 31, 20).getTime(), 0],
  ['2099-01-31 20:00 +0100', Date.UTC(2099, 0, 31, 19), 0],
  ['2099-01-31T20:00:00.123Z', Date.UTC(2099, 0, 31, 20, 0, 0, 123), 0],
  ['never', undefined, 0],
  ['01/02/2099', undefined, 1],
  ['2099-02-31', undefined, 1],
  [60, undefined, 1],
])('a ban until %j is kept', async (until, end, warningCount) => {
  const { settings, warnings } = await open(
    JSON.stringify({ access: { bans: [{ address: '10.0.0.1', until }] } }),
  );
  expect(settings.access.bans.map((ban) => ban.until && Date.parse(ban.until))).toEqual([end]);
  expect(warnings).toHaveLength(warningCount);
});

test.each([
  '"access": { "allowList": ["192.168.1"] }',
  '"access": { "allowList": true }',
  '"access": { "bans": ["10.0.0.300"] }',
  '"access": { "closed": "maybe" }',
  '"access": { "closed": true, "closed": false }',
  '"access": { "only": ["10.0.0.1"] }',
  '"access": "closed"',
  '"acess": { "closed": true }',
  '"whitelist": ["10.0.0.1"]',
  '"security": { "bans": ["10.0.0.1"] }',
  '"access": { "allowList": ["10.0.0.1" }',
])('%s closes the door, on later starts too, until the host opens it', async (rule) => {
  const { store, settings, warnings, reopen } = await open(`{ "brand": "Den", ${rule} }`, {
    'settings.last-good.json': '{ "brand": "Den" }',
  });
  expect(settings).toMatchObject({ brand: 'Den', access: { closed: true } });
  expect(warnings.at(-1)).toContain('No new players are let in');
  expect((await reopen()).access.closed).toBe(true);
  await store.change({ 'access.closed': false });
  expect(store.current.access.closed).toBe(false);
});

test.each(['"colour": "red"', '"access": { "_comment": "ours" }', '"whitelist": []', '"brand": ]'])(
  'the harmless mistake %s leaves the door open',
  async (mistake) => {
    const rules = '"access": { "bans": ["10.0.0.1"] }';
    const { settings, warnings } = await open(`{ ${rules}, ${mistake} }`, {
      'settings.last-good.json': `{ ${rules} }`,
    });
    expect(settings.access).toMatchObject({ closed: false, bans: [{ address: '10.0.0.1' }] });
    expect(warnings).toHaveLength(1);
  },
);

test('a rule in a server.cfg closes the door, and a bad one on the command line is refused', () => {
  const { values } = parseConfig(Buffer.from('users: 4\nallow: 10.0.0.1'), 'server.cfg', '/');
  expect(values).toEqual({ 'limits.maxUsers': 4, 'access.closed': true });
  expect(() => parseAssignment('access.allowList=10.0.0.1,nobody')).toThrow('must be an address');
});

test.each([
  '{ "access": { "bans": "10.0.0.1, 10.0.0.2" } }',
  '{ "Access": { "Bans": ["10.0.0.1", { "ip": "10.0.0.2" }] } }',
  '{ "access": { "bans": ["10.0.0.1"] }, "access": { "bans": ["10.0.0.2"] } }',
])('a ban that is lifted from %s stays lifted, and the other stays', async (text) => {
  const { store, reopen } = await open(text);
  await store.edit('access.bans', ({ access }) => access.bans.slice(1));
  expect((await reopen()).access.bans).toEqual([{ address: '10.0.0.2' }]);
});

test('a save keeps the comments of a file that needed mending', async () => {
  const { store, saved, reopen } = await open("{\n  // Ours\n  brand: 'Den',\n}");
  await store.change({ 'limits.maxUsers': 2 });
  expect(saved()).toContain('// Ours');
  expect(await reopen()).toMatchObject({ brand: 'Den', limits: { maxUsers: 2 } });
});
