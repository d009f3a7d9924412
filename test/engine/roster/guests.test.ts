import { expect, test } from 'vitest';
import { hostParty, secretOf, until } from '#test/support/party.ts';

const HERE = '/party/guest';

async function greetingOf(socket) {
  await until(() => expect(socket.frames).toHaveLength(1));
  return JSON.parse(socket.frames[0]);
}

test('a guest is one person through tabs, reloads and games', async () => {
  const party = await hostParty();
  const page = await party.open(HERE, 'Ada');
  const { id, color } = await greetingOf(page);
  expect(party.users()).toMatchObject([
    { name: 'Ada', doing: 'In the lobby', guest: { id, color, isAway: false } },
  ]);
  const [{ id: number }] = party.users();
  const table = await party.join('Ada', { game: 'party:trails' });
  page.close();
  expect(await greetingOf(await party.open(HERE, 'Ada'))).toMatchObject({ id, color, table: table.code });
  expect(party.users()).toMatchObject([{ id: number, name: 'Ada', doing: 'Light Trails' }]);
  expect(party.engine.report().users).toBe(1);
  table.attend({ isHidden: true });
  await until(() => expect(party.users()[0].guest.isAway).toBe(true));
  expect(JSON.stringify([party.log, party.users(), party.rooms(), await party.lobby()])).not.toContain(
    'secret of',
  );
});

test('guests of one name are told apart, and a new name reaches their table', async () => {
  const party = await hostParty();
  const [sam] = await party.tableOf('Sam');
  await party.join('sam\u200b', { code: sam.code });
  await party.open(HERE, 'Samuel', { secret: secretOf('Sam') });
  await until(() => expect(sam.players.map(({ name }) => name)).toEqual(['Samuel', 'sam\u200b 2']));
});

test.each(['ws', 'tcp'] as const)(
  'a tab that reconnects over %s does not bring an old name back',
  async (scheme) => {
    const party = await hostParty();
    const sam = await party.joinOverWifi('Sam', { game: 'Quiz' }, scheme);
    await party.open(HERE, 'Samuel', { secret: secretOf('Sam') });
    sam.wifi.cut();
    sam.wifi.mend();
    await until(() => expect(sam.heard.connection).toEqual(['reconnecting', 'connected']));
    expect(sam.me.name).toBe('Samuel');
  },
);

test('the kit over TCP hears of a ban, and of the party’s end, and stops dialling', async () => {
  const party = await hostParty();
  const options = { game: 'Quiz', address: `127.0.0.1:${party.port('tcp')}` };
  const eve = await party.join('Eve', options);
  await party.configure({ 'access.bans': [{ address: '127.0.0.1' }] });
  await until(() => expect(eve.heard.close).toMatchObject([{ code: 'banned' }]));
  await party.configure({ 'access.bans': [] });
  const ada = await party.join('Ada', options);
  await party.engine.stop();
  await until(() => expect(ada.heard.close).toMatchObject([{ code: 'stopping' }]));
});

test('a closed door lets guests back in, over TCP too, and nobody else', async () => {
  const party = await hostParty();
  const [ada] = await party.tableOf('Ada');
  const address = `127.0.0.1:${party.port('tcp')}`;
  ada.close();
  await party.configure({ 'access.closed': true });
  expect((await party.join('Ada', { game: 'Darts' })).me.id).toBe(ada.me.id);
  expect((await party.join('Ada', { code: ada.code, address })).me.id).toBe(ada.me.id);
  await expect(party.join('Eve', { code: ada.code })).rejects.toMatchObject({ code: 'relay-closed' });
  await expect(party.join('Eve', { code: ada.code, address })).rejects.toMatchObject({ code: 'refused' });
});

test('Remove ends all of a guest’s connections, and they stay out until they knock', async () => {
  const party = await hostParty();
  const [ada, bob] = await party.tableOf('Ada', 'Bob');
  const overTcp = await party.join('Bob', { code: ada.code, address: `127.0.0.1:${party.port('tcp')}` });
  const page = await party.open(HERE, 'Bob');
  party.engine.kick(party.users()[1].id);
  expect(await page.closed).toBe('4000 kicked');
  for (const { heard } of [bob, overTcp])
    await until(() => expect(heard.close).toMatchObject([{ code: 'kicked' }]));
  await until(() => expect([ada.players.length, party.users().length]).toEqual([1, 1]));
  expect(await (await party.open(HERE, 'Bob')).closed).toBe('1013 removed');
  expect(await greetingOf(await party.open(HERE, 'Bob', { knock: '1' }))).toMatchObject({ id: bob.me.id });
});

test('a ban follows the person to another address', async () => {
  const party = await hostParty();
  const [first, second] = [
    await party.open(HERE, 'Eve', {}, { localAddress: '127.0.0.2' }),
    await party.open(HERE, 'Eve', {}, { localAddress: '127.0.0.3' }),
  ];
  await party.configure({ 'access.bans': [{ address: '127.0.0.2' }] });
  expect([await first.closed, await second.closed, party.users()]).toEqual([
    '4000 banned',
    '4000 banned',
    [],
  ]);
  expect(await (await party.open(HERE, 'Eve')).closed).toBe('1013 banned');
});

test('limits count people, and one person’s connections have a limit of their own', async () => {
  const party = await hostParty({ 'limits.maxUsers': 1 });
  for (let count = 0; count < 16; count++) await greetingOf(await party.open(HERE, 'Ada'));
  expect(await (await party.open(HERE, 'Ada')).closed).toBe('1013 address-full');
  expect(await (await party.open(HERE, 'Bob')).closed).toBe('1013 full');
});

test('one who is away is listed for 10 minutes, and forgotten when hosting stops', async () => {
  const party = await hostParty();
  const page = await party.open(HERE, 'Ada');
  const { id } = await greetingOf(page);
  page.close();
  await until(() => expect(party.users()).toMatchObject([{ name: 'Ada', guest: { isAway: true } }]));
  party.clock.advance(600_000);
  expect(party.users()).toEqual([]);
  await party.engine.stop();
  await party.engine.start();
  expect((await greetingOf(await party.open(HERE, 'Ada'))).id).not.toBe(id);
});
