import { expect, test } from 'vitest';
import { hostGraveyard, LAYOUT } from './host.ts';

test('the roster lists two players with their traffic, however many connections they make', async () => {
  const host = await hostGraveyard();
  await host.startGame();
  expect(host.users()).toMatchObject([
    { role: 'Creator', room: 'n', bytesIn: 73 + 7, bytesOut: 7 + 73 },
    { role: 'Challenger', room: 'n', bytesIn: 7, bytesOut: 73 },
  ]);
  expect(host.engine.report().bytesIn).toBe(73 + 7 + 7);
});

test.each([
  ['creator', 2],
  ['challenger', 1],
])('a game expires a minute after its %s was last heard', async (_silent, talker) => {
  const host = await hostGraveyard();
  await host.startGame();
  host.clock.advance(59_999);
  expect(await host.ask(`A:${talker}:n:p`)).toBe('A');
  host.clock.advance(1);
  expect(await host.ask(`B:${talker}:n:p`)).toBe('P');
  expect(host.engine.departures().map(({ reason }) => reason)).toEqual([
    'was silent for 60 s',
    'their game ended',
  ]);
});

test('a game that nobody joins lasts as long as its creator keeps asking', async () => {
  const host = await hostGraveyard();
  await host.ask(`E:1:n:p:${LAYOUT}`);
  for (let asked = 0; asked < 3; asked++) {
    host.clock.advance(50_000);
    expect(await host.ask('K:1:n:p')).toBe('A');
  }
  host.clock.advance(60_000);
  expect([host.rooms(), host.users()]).toEqual([[], []]);
});

test.each([`E:1:m:p:${LAYOUT}`, 'G:2:n:p', 'K:1:n:p', 'C:1:n:p:00:00', 'M:1:n:p'])(
  'a connection cut in the middle of %.7s changes nothing',
  async (request) => {
    const host = await hostGraveyard();
    await host.startGame();
    const before = host.rooms();
    const client = await host.connect();
    client.write(request.slice(0, -1));
    await expect.poll(() => host.engine.report().heldBytes).toBe(request.length - 1);
    client.reset();
    await expect.poll(() => host.engine.report().connections).toBe(0);
    expect(host.rooms()).toEqual(before);
  },
);

test.each([
  ['kicks a player', (engine) => engine.kick(2)],
  ['closes it', (engine) => engine.closeRoom('graveyard', 'n')],
])('both players are told that the game is gone when the operator %s', async (_how, operate) => {
  const host = await hostGraveyard();
  const idleTimers = host.clock.pendingTimers;
  await host.startGame();
  operate(host.engine);
  expect([await host.ask('B:1:n:p'), await host.ask('B:2:n:p')]).toEqual(['P', 'P']);
  expect(host.users()).toEqual([]);
  await expect.poll(() => host.clock.pendingTimers).toBe(idleTimers);
});

test('a ban ends the game, and meets open and new connections with an error', async () => {
  const host = await hostGraveyard();
  const client = await host.connect();
  client.write(`E:1:n:p:${LAYOUT}\n`);
  await client.readLine();
  await host.configure({ 'access.bans': [{ address: '127.0.0.1' }] });
  expect((await client.readToEnd()).toString()).toBe('P\n');
  expect((await (await host.connect()).readToEnd()).toString()).toBe('P');
  expect([host.rooms(), host.users()]).toEqual([[], []]);
});

test('players play on when no new ones are let in', async () => {
  const host = await hostGraveyard();
  await host.startGame();
  await host.configure({ 'access.closed': true });
  expect([await host.ask('A:1:n:p'), await host.ask(`E:1:m:p:${LAYOUT}`)]).toEqual(['A', 'T']);
});
