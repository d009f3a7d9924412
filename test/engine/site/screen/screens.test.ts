import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isFromOwnComputer } from '#engine/site/screen/own-computer.ts';
import { BUILT_IN } from '#shared/contract/lobby.ts';
import { hostParty, until } from '#test/support/party.ts';

const WIFI = { name: 'Den', password: 'open sesame', isHidden: false };
const DIRECTIONS = { page: 'http://192.168.1.20:9691/', isLocalOnly: false, wifi: WIFI };
const TRAILS = { game: BUILT_IN.trails };

async function openScreen(party, options = {}) {
  const socket = await party.open('/party/screen', 'TV', { as: 'screen' }, options);
  await until(() => expect(socket.frames).not.toEqual([]));
  const feed = () => JSON.parse(socket.frames.at(-1));
  return { socket, feed, shows: (code?: number) => until(() => expect(feed().show?.code).toBe(code)) };
}

test('a screen hears of the address, the guests and the standings, and is no player itself', async () => {
  const party = await hostParty({ brand: 'Den' });
  party.engine.takeDirections(DIRECTIONS);
  const { feed } = await openScreen(party);
  expect(feed()).toMatchObject({ brand: 'Den', page: DIRECTIONS.page, guests: [], standings: [] });
  const [ada, ben] = await party.tableOf('Ada', 'Ben');
  await ada.report({ [ada.me.id]: 1, [ben.me.id]: 2 });
  await party.pass(500);
  await until(() =>
    expect(feed()).toMatchObject({
      guests: [{ name: 'Ada' }, { name: 'Ben' }],
      standings: [{ name: 'Ben', points: 5 }, { name: 'Ada' }],
    }),
  );
  expect(party.engine.report()).toMatchObject({ users: 2, services: [{ users: 2 }] });
  expect(party.users().map(({ doing }) => doing)).toContain('Big screen');
});

test('only games with a view for the screen are offered, busiest first', async () => {
  const party = await hostParty();
  for (const [name, screen] of Object.entries({ quiz: true, poker: false })) {
    const folder = join(party.data, 'games', name);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'index.html'), '<p>A game');
    writeFileSync(join(folder, 'game.json'), JSON.stringify({ title: name.toUpperCase(), screen }));
  }
  await party.pass(1000);
  for (const game of [BUILT_IN.chat, BUILT_IN.trails, 'poker', 'elsewhere'])
    await party.join('Ada', { game });
  await party.join('Cy', { code: (await party.join('Ben', { game: 'quiz' })).code });
  expect((await party.engine.screenProgramme()).shows).toMatchObject([
    { title: 'QUIZ', url: '/games/quiz/', host: 'Ben', players: 2 },
    { title: 'Light Trails', url: undefined, players: 1 },
  ]);
});

test.each([
  ['an unlisted', {}, false],
  ['a PIN', { pin: '0042' }, true],
])('%s table is shown only while its players ask, whatever the host picks', async (_, options, isListed) => {
  const party = await hostParty();
  const ada = await party.join('Ada', { ...TRAILS, ...options });
  const ask = (isOnScreen: boolean) =>
    ada.ask({ type: 'show', isListed, isOnScreen }).then(() => party.pass(500));
  const pick = () => party.engine.pickForScreen(`table:${ada.code}`);
  await ask(false);
  const screen = await openScreen(party);
  await expect(pick()).rejects.toThrow('private');
  expect(screen.socket.frames.join()).not.toContain(String(ada.code));

  await ask(true);
  await screen.shows(ada.code);
  await pick();
  await ask(false);
  await screen.shows(undefined);
  expect((await party.engine.screenProgramme()).shows).toEqual([]);
});

test('a screen that came without the PIN is put out when the players take that back, and has no say', async () => {
  const party = await hostParty();
  const ada = await party.join('Ada', { ...TRAILS, pin: '0042' });
  await ada.ask({ type: 'show', isListed: true, isOnScreen: true });
  const asScreen = { code: ada.code, as: 'screen' };
  const [tv, own] = [await party.join('TV', asScreen), await party.join('Own', { ...asScreen, pin: '0042' })];
  await ada.ask({ type: 'show', isListed: true, isOnScreen: false });
  await until(() => expect(tv.heard.close).toMatchObject([{ code: 'wrong-password' }]));
  await expect(party.join('TV', asScreen)).rejects.toThrow('PIN');
  await expect(own.ask({ type: 'show', isListed: true, isOnScreen: true })).rejects.toThrow(
    'Only its players',
  );
});

test('the screen leaves a table whose players have gone, and does not keep it alive', async () => {
  const party = await hostParty();
  const ada = await party.join('Ada', TRAILS);
  const screen = await openScreen(party);
  const watcher = await party.join('TV', { code: ada.code, as: 'screen' });
  await screen.shows(ada.code);
  ada.close();
  await until(() => expect(watcher.players).toMatchObject([{ isAway: true }]));
  await party.pass(9000, watcher);
  await screen.shows(undefined);
  await party.pass(590_000, watcher);
  party.clock.advance(1500);
  await until(() => expect(watcher.heard.close).toMatchObject([{ code: 'table-closed' }]));
});

test('the Wi-Fi goes to the host’s own browser, and not by another name, page or proxy', async () => {
  const party = await hostParty();
  party.engine.takeDirections(DIRECTIONS);
  const { origin } = party;
  const named = (host: string) => ({ origin: `http://${host}`, headers: { host } });
  const wifiFor = async (options) => (await openScreen(party, options)).feed().wifi;
  expect(await wifiFor({ origin })).toEqual(WIFI);
  expect(await wifiFor(named(`localhost:${party.port('webSocket')}`))).toEqual(WIFI);
  for (const options of [
    {},
    { origin: 'http://elsewhere.test' },
    { origin: 'http://127.0.0.1:1' },
    named(`elsewhere.test:${party.port('webSocket')}`),
    named('127.0.0.1:1'),
    { origin, headers: { 'x-forwarded-for': '127.0.0.1' } },
    { origin, headers: { forwarded: 'for=127.0.0.1' } },
  ])
    expect(await wifiFor(options), JSON.stringify(options)).toBeUndefined();
  await party.configure({ 'network.trustedProxies': ['127.0.0.1'] });
  expect(await wifiFor({ origin })).toBeUndefined();
  expect(JSON.stringify([await party.lobby(), party.log, party.engine.report()])).not.toContain('sesame');
});

test.each([
  ['192.168.1.20', '192.168.1.20:9691', true],
  ['::ffff:192.168.1.20', '192.168.1.20:9691', true],
  ['192.168.1.31', '192.168.1.20:9691', false],
  ['192.168.1.31', 'localhost:9691', false],
])('on a network, a peer at %s that asks for %s is the host’s own: %s', (remoteAddress, host, isOwn) => {
  const socket = { remoteAddress, localAddress: '::ffff:192.168.1.20', localPort: 9691 };
  expect(isFromOwnComputer({ socket, headers: { host, origin: `http://${host}` } }, [])).toBe(isOwn);
});

test('turning the party page off ends the feed', async () => {
  const party = await hostParty();
  const { socket } = await openScreen(party);
  await party.configure({ 'party.enabled': false });
  await party.pass(500);
  expect(await socket.closed).toMatch(/^1000/);
});
