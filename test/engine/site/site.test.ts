import { once } from 'node:events';
import { symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { connectForTest } from '#test/client/support.ts';
import { tempFolder } from '#test/support/folders.ts';
import { hostRelay } from '#test/support/relay.ts';

const KEY = 'a-key-too-long-to-guess';

async function hostSite(values = {}, files = {}) {
  const relay = await hostRelay(values, { data: tempFolder(files) });
  const port = relay.port('webSocket');
  /** Unlike `fetch`, this sends the path as it is written. */
  async function get(path: string, method = 'GET') {
    const [response] = await once(
      request({ host: '127.0.0.1', port, path, method, agent: false }).end(),
      'response',
    );
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }
  const json = async (path = '/party/lobby.json') => JSON.parse((await get(path)).body);
  const dial = (options = {}, query = '') => connectForTest(`ws://127.0.0.1:${port}${query}`, options);
  return { ...relay, get, json, dial };
}

test('the page has a strict policy, and the library is small and stands alone', async () => {
  const { get } = await hostSite();
  const page = await get('/?from=qr');
  expect(page.headers['content-security-policy']).toContain("default-src 'self'");
  expect((await get(/src="([^"]+)"/.exec(page.body)[1])).status).toBe(200);
  const library = await get('/client.js');
  expect(library.headers['content-type']).toContain('javascript');
  expect(library.body).not.toMatch(/\bimport\b/);
  expect(gzipSync(library.body).length).toBeLessThan(10_000);
  expect((await get('/', 'POST')).status).toBe(405);
});

test('only groups that asked are listed, and only while their host is in them', async () => {
  const { json, dial, users, rooms } = await hostSite({ brand: 'Den', 'party.welcome': 'Hi' });
  const [ada, ben, cy] = [
    await dial({ name: 'Ada & é', listAs: 'Snake' }),
    await dial({ name: 'Ben' }),
    await dial({ listAs: 'Snake' }),
  ];
  const gid = await ada.make({ password: 5, maxMembers: 1 });
  await cy.join(await ben.make());
  const table = { gid, game: 'Snake', host: 'Ada & é', players: 1, isFull: true, hasPin: true };
  expect(await json()).toMatchObject({ brand: 'Den', welcome: 'Hi', games: [], shelf: [], tables: [table] });
  expect(users().map(({ name }) => name)).toEqual(['Ada & é', 'Ben', undefined]);
  expect(rooms()[0].tags).toContain('Listed as Snake');

  await ada.set('flags', 1);
  expect((await json()).tables).toEqual([]);
  await ada.set('flags', 0);
  ada.close();
  await expect.poll(async () => (await json()).tables).toEqual([]);
});

test('a game on its author’s own server may read the lobby and find a table', async () => {
  const { get } = await hostSite();
  for (const path of ['/party/lobby.json', '/party/table.json'])
    expect((await get(path)).headers['access-control-allow-origin']).toBe('*');
});

test('the list has a limit', async () => {
  const { json, dial } = await hostSite();
  await Promise.all(Array.from({ length: 61 }, async () => (await dial({ listAs: 'Snake' })).make()));
  expect((await json()).tables).toHaveLength(60);
});

test('a key finds its group and no other, and a short one finds nothing', async () => {
  const { json, dial } = await hostSite();
  const gid = await (await dial({}, `?key=${KEY}`)).make();
  await (await dial({ listAs: 'Snake' }, '?key=short')).make();
  expect(await json(`/party/table.json?key=${KEY}`)).toEqual({ gid });
  for (const query of ['', '?key=', '?key=short', `?key=${KEY}x`])
    expect(await json(`/party/table.json${query}`)).toEqual({});
  expect((await json()).tables.map((table) => table.gid)).not.toContain(gid);
});

test('the shelf serves games, whatever their names, and notices new ones', async () => {
  const files = {
    'games/Café 100%/index.html': 'game',
    'games/Café 100%/a b/c.js': 'code',
    'games/Later/x.txt': '',
  };
  const { get, json, data, clock } = await hostSite({}, files);
  const base = `/games/${encodeURIComponent('Café 100%')}`;
  expect((await json()).games).toEqual(['Café 100%']);
  expect((await get(`${base}?x=1`)).headers.location).toBe(`${base}/?x=1`);
  expect((await get(`${base}/a%20b/c.js`)).body).toBe('code');
  const page = await get(`${base}/`);
  expect([page.body, page.headers['content-security-policy']]).toEqual(['game', undefined]);

  writeFileSync(join(data, 'games/Later/index.html'), '');
  clock.advance(1000);
  expect((await json()).games).toEqual(['Café 100%', 'Later']);
});

test('nothing outside a game’s folder is served, nor any dotfile', async () => {
  const secrets = [
    'index.html',
    'private/index.html',
    'games/index.html',
    'games/.hid/index.html',
    'games/g/.env',
    'games/notes/a.txt',
  ];
  const files = {
    ...Object.fromEntries(secrets.map((name) => [name, 'secret'])),
    'games/g/index.html': 'game',
  };
  const { get, data } = await hostSite({}, files);
  symlinkSync(join(data, 'private'), join(data, 'games/g/link'), 'junction');
  const paths = `/games/ /games// /games/../ /games/%2e%2e/ /games/..%2fprivate/ /games/.hid/ /games/g/.env /games/g/%2eenv
    /games/g/../../private/ /games/g/..%5c..%5cindex.html /games/g/link/ /games/g/link /games/notes/a.txt /games/%/ /games/g/%00
    /cli.js /party/assets/../../cli.js /party/index.html /dashboard/index.html`;
  for (const path of paths.split(/\s+/)) expect([path, (await get(path)).status]).toEqual([path, 404]);
});

test('turning the page off takes effect at once, and leaves the relay and the library', async () => {
  const { get, dial, configure } = await hostSite({}, { 'games/g/index.html': 'game' });
  await configure({ 'party.enabled': false });
  for (const path of ['/', '/party/lobby.json', '/games/g/']) expect((await get(path)).status).toBe(404);
  expect((await get('/client.js')).status).toBe(200);
  expect((await dial()).isOpen).toBe(true);
});
