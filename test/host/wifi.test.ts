import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { execute } from '#host/dashboard/execute.ts';
import { WifiFile } from '#host/wifi-file.ts';
import { wifiCode } from '#shared/contract/wifi.ts';
import { tempFolder } from '../support/folders.ts';
import { openHost } from '../support/host.ts';

const WIFI = { name: 'Den', password: 'open sesame', isHidden: false };

test.each([
  [WIFI, 'WIFI:T:WPA;S:Den;P:open sesame;;'],
  [{ name: 'Café', password: '', isHidden: true }, 'WIFI:T:nopass;S:Café;H:true;;'],
  [{ name: '"a;b"', password: 'c\\d,e:f;;' }, String.raw`WIFI:T:WPA;S:\"a\;b\";P:c\\d\,e\:f\;\;;;`],
])('the code for %j is %s', (wifi, code) => expect(wifiCode(wifi)).toBe(code));

test('the network is kept in a file of its own, and its password is in no reply, setting or log', async () => {
  const { host, log } = await openHost();
  const path = join(host.folders.data, 'wifi.json');
  const replies = [];
  for (const wifi of [WIFI, { ...WIFI, password: 'sesame' }, { ...WIFI, name: 'é'.repeat(17) }])
    replies.push(await execute(host, { type: 'change-wifi', wifi }));
  for (const type of ['describe-wifi', 'status']) replies.push(await execute(host, { type }));
  expect(replies.slice(0, 4)).toEqual([
    { ok: true },
    { ok: false, error: expect.stringContaining('8 to 64 characters') },
    { ok: false, error: expect.stringContaining('32 bytes') },
    { ok: true, result: { name: 'Den' } },
  ]);
  const settingsFile = readFileSync(join(host.folders.data, 'settings.json'), 'utf8');
  expect(JSON.stringify([replies, host.settings, settingsFile, log()])).not.toContain('sesame');
  expect(new WifiFile(host.folders.data, expect.unreachable).current).toEqual(WIFI);
  if (process.platform !== 'win32') expect(statSync(path).mode & 0o777).toBe(0o600);

  await host.run({ type: 'change-wifi' });
  expect([host.wifi.current, existsSync(path)]).toEqual([undefined, false]);
});

test.each([
  '{ "name": "Den", "password": "sesame" }',
  '{ "name": "Den", "password": ["open", "sesame"] }',
  '{ "name": "Den", "open sesame" }',
  '{ "name": "Den", "password": 1.2345670 }',
])('%s gives no code, and a warning that does not quote it', (text) => {
  const [folder, warnings] = [tempFolder(), []];
  writeFileSync(join(folder, 'wifi.json'), text);
  expect(new WifiFile(folder, (sentence) => warnings.push(sentence)).current).toBeUndefined();
  expect(warnings).toEqual([expect.stringContaining('cannot be read')]);
  expect(warnings[0]).not.toContain('sesame');
});
