import { existsSync, readdirSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hostParty, secretOf, until } from '#test/support/party.ts';

async function hostTable() {
  const party = await hostParty();
  const [ada, bob] = await party.tableOf('Ada', 'Bob');
  const url = (name: string) => `${party.origin}/party/files/${ada.code}?name=${encodeURIComponent(name)}`;
  const headers = (who = 'Ada') => ({ 'partyline-secret': secretOf(who) });
  return {
    party,
    bob,
    folder: join(party.data, 'shared-files'),
    share: (name: string, body: string, type: string, who?: string) =>
      fetch(url(name), { method: 'PUT', body, headers: { ...headers(who), 'content-type': type } }),
    begin(length: number) {
      const upload = request(url('film.mp4'), {
        method: 'PUT',
        headers: { ...headers(), 'content-length': length },
      });
      const status = new Promise((resolve) => upload.on('response', ({ statusCode }) => resolve(statusCode)));
      upload.on('error', () => undefined).write('x');
      return Object.assign(upload, { status });
    },
  };
}

test('a shared file is fetched by a plain link, in ranges too, until its table ends', async () => {
  const { party, bob, share, folder } = await hostTable();
  await share('café.png', '0123456789', 'image/png');
  await until(() =>
    expect(bob.chat).toMatchObject([{ file: { name: 'café.png', size: 10, status: 'ready' } }]),
  );
  const link = party.origin + bob.chat[0].file.url;
  const part = await fetch(link, { headers: { range: 'bytes=2-4' } });
  expect([part.status, part.headers.get('content-type'), await part.text()]).toEqual([
    206,
    'image/png',
    '234',
  ]);
  party.engine.closeRoom('urp', String(bob.code));
  expect((await fetch(link)).status).toBe(404);
  await until(() => expect(readdirSync(folder)).toEqual([]));
  await party.engine.stop();
  expect(existsSync(folder)).toBe(false);
});

test.each(['text/html', 'image/svg+xml', 'text/javascript'])('%s is never served as such', async (type) => {
  const { party, share } = await hostTable();
  const { url } = await (await share('../"x".html', '<script>alert(1)</script>', type)).json();
  const { headers } = await fetch(party.origin + url);
  expect(Object.fromEntries(headers)).toMatchObject({
    'content-type': 'application/octet-stream',
    'content-disposition': "attachment; filename*=UTF-8''.._%22x%22.html",
    'x-content-type-options': 'nosniff',
  });
});

test('a stranger, a file that is too large and a table over its quota are refused at once', async () => {
  const { bob, share, begin } = await hostTable();
  expect((await share('a', 'b', 'text/plain', 'Eve')).status).toBe(403);
  expect(await begin(501 * 2 ** 20).status).toBe(413);
  begin(500 * 2 ** 20);
  begin(500 * 2 ** 20);
  await until(() => expect(bob.chat).toHaveLength(2));
  expect(await begin(100 * 2 ** 20).status).toBe(413);
});

test('an upload lasts while it moves, and one that stalls says that it is gone', async () => {
  const { party, bob, begin, folder } = await hostTable();
  const upload = begin(100);
  await until(() => expect(bob.chat).toMatchObject([{ file: { status: 'coming' } }]));
  for (let seconds = 0; seconds < 30; seconds++) {
    upload.write('x');
    await party.pass(1000, bob);
  }
  expect(bob.chat[0].file.status).toBe('coming');
  await party.pass(25_000, bob);
  await until(() => expect([bob.chat[0].file.status, readdirSync(folder)]).toEqual(['gone', []]));
});
