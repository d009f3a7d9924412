import { expect, test } from 'vitest';
import { hex } from '#test/support/bytes.ts';
import { lossyLink } from '#test/support/lossy-link.ts';
import { seededRandom } from '#test/support/seeded-random.ts';
import { connectUdp } from '#test/support/udp-client.ts';
import { Fighter, hostSnowfight, SALT, seasoningFor } from './fighter.ts';

const TICK_MS = 1000 / 60;
const distance = (one, other) => Math.hypot(one.x - other.x, one.y - other.y);

/** Fetches the nearest thing that stands, and throws it at any opponent. */
function hunt(fighter: Fighter, random) {
  const { me } = fighter;
  const entities = [...fighter.world.values()];
  const opponent = entities.find(({ owner }) => owner && owner !== me.owner);
  if (me.holding && opponent) return fighter.throw({ ...opponent, z: 0.8 });
  const [thing] = entities
    .filter(({ durability }) => durability)
    .sort((a, b) => distance(a, me) - distance(b, me));
  const way = (thing.y > me.y ? 1 : 4) | (thing.x > me.x ? 8 : 2);
  fighter.move(distance(thing, me) < 1.8 ? 0 : random.below(4) ? way : random.below(16));
  fighter.break(thing.id);
}

test.each(['real', 'documented'])(
  'two %s clients finish a game over a bad line',
  { timeout: 60_000 },
  async (form) => {
    const host = await hostSnowfight();
    const link = await lossyLink(host.port('udp'));
    // No client repeats its handshake.
    link.isClean = true;
    const fighters = [
      await host.connect({ form, port: link.port }),
      await host.connect({ form, port: link.port }),
    ];
    await host.until(() => host.users().length === 2);
    link.isClean = false;
    for (const fighter of fighters) fighter.request('init');

    const random = seededRandom();
    await host.until(() => {
      for (const fighter of fighters) fighter.resend();
      if (fighters.every(({ owner }) => owner)) hunt(fighters[0], random);
      if (random.below(20) === 0) fighters[1].request('ping');
      return host.users().length === 0 && fighters.every((fighter) => fighter.last('game-over'));
    }, 2 * TICK_MS);

    expect(fighters.map((fighter) => fighter.last('game-over').hasWon)).toEqual([true, false]);
    expect(fighters.map(({ me }) => me?.kind)).toEqual(['player', 'player']);
    expect(
      host.engine
        .departures()
        .map(({ reason }) => reason)
        .sort(),
    ).toEqual(['lost the game', 'won the game']);
    expect(Math.min(link.lost, link.duplicated, link.reordered)).toBeGreaterThan(0);
    expect(host.rooms()).toEqual([]);
  },
);

test('a wrong answer to the challenge opens nothing, and leaves no second guess', async () => {
  const host = await hostSnowfight();
  const client = await connectUdp(host.port('udp'));
  const pepper = await client.ask(SALT);
  client.send(hex('deadbeef'));
  client.send(hex('05 00 0000 0008'));
  expect(await client.ask(seasoningFor(pepper))).toHaveLength(4);
  expect(host.users()).toEqual([]);
});

test('copies of the handshake do no harm to either side', async () => {
  const host = await hostSnowfight();
  const client = await connectUdp(host.port('udp'));
  const pepper = await client.ask(SALT);
  const fighter = new Fighter(client);
  expect(await client.ask(SALT)).toEqual(pepper);
  for (const word of [seasoningFor(pepper), SALT, seasoningFor(pepper)]) client.send(word);
  fighter.request('ping', 300);
  await host.until(() => fighter.last('pong'));
  expect([fighter.last('pong').channel, fighter.hasEnded]).toEqual([300, false]);
});

test('joining shows the whole island, again and again until it is acknowledged', async () => {
  const host = await hostSnowfight();
  const fighter = Object.assign(await host.connect(), { acknowledges: false });
  const reliableChunks = () => fighter.client.unread.filter(([flags]) => flags & 1).length;
  fighter.request('init');
  await host.until(() => fighter.owner);
  expect([fighter.world.size, reliableChunks()]).toEqual([301, 13]);
  expect(fighter.me).toMatchObject({ id: 301, owner: 1, z: 0, health: 3, maxHealth: 3 });
  fighter.acknowledges = true;
  host.clock.advance(100);
  await host.until(() => reliableChunks() === 26);
  await host.settle(fighter);
  host.clock.advance(500);
  await host.settle(fighter);
  expect(reliableChunks()).toBe(26);
});

test.each([
  ['real', 1],
  ['documented', 60],
])('in a second, a %s client gets 60 snapshots, of which %i hold everything', async (form, whole) => {
  const host = await hostSnowfight();
  const fighter = await host.join({ form });
  for (let tick = 1; tick <= 60; tick++) {
    host.clock.advance(TICK_MS + 0.001);
    await host.until(() => fighter.messages.length > tick);
  }
  expect(fighter.messages.slice(1).filter(({ entities }) => entities.length === 301)).toHaveLength(whole);
});

test('a late move does not undo a later one, as sequence numbers wrap', async () => {
  const host = await hostSnowfight();
  const fighter = await host.join();
  for (const [sequence, direction] of [
    [30_000, 1],
    [60_000, 2],
    [0, 8],
    [65_535, 4],
    [0, 1],
  ]) {
    fighter.sequence = sequence;
    fighter.move(direction);
  }
  await host.settle(fighter);
  await host.until(() => fighter.last('snapshot'), TICK_MS);
  expect(fighter.me.movement).toBe(8);
});

test('a message may come in chunks, but only of the right size', async () => {
  const host = await hostSnowfight();
  const fighter = await host.connect();
  fighter.client.send(hex('05 01 0000 00'));
  fighter.client.send(Buffer.concat([hex('01 00 0000 0800'), Buffer.alloc(502)]));
  await host.until(() => fighter.last('pong'));
  fighter.client.send(hex('01 00 0001 0800'));
  await host.until(() => fighter.hasEnded);
  expect(host.log.at(-1)).toContain('sent a chunk of the wrong size');
});

test('a second Init and a full island are errors', async () => {
  const host = await hostSnowfight({ 'services.snowfight.maxPlayers': 2 });
  const [first, , third] = [await host.join(), await host.join(), await host.connect()];
  first.request('init', 5);
  third.request('init');
  await host.until(() => first.last('error') && third.hasEnded);
  expect(first.last('error')).toMatchObject({ channel: 5, text: 'You are in the game already.' });
  expect(third.last('error').text).toBe('The island is full.');
  expect(host.users()).toHaveLength(2);
});

test('a quitter disappears, and gives nobody a win', async () => {
  const host = await hostSnowfight();
  const [stayer, quitter] = [await host.join(), await host.join()];
  quitter.client.send(hex('0c000000'));
  await host.until(() => stayer.world.get(302)?.kind === 'dead', TICK_MS);
  expect(stayer.last('game-over')).toBeUndefined();
  const [room] = host.rooms();
  expect(room).toMatchObject({ state: 'Waiting for an opponent', members: [{ name: 'Fighter 1' }] });
  expect([room.scene.cells.length, room.scene.markers.length]).toEqual([61 * 61, 301]);
});

test.each(['connect', 'join'])('15 s of silence after %s ends a client, and every timer', async (stage) => {
  const host = await hostSnowfight();
  const timers = host.clock.pendingTimers;
  await host.settle(await host[stage]());
  host.clock.advance(14_000);
  expect(host.users()).toHaveLength(1);
  host.clock.advance(1000);
  await host.until(() => host.clock.pendingTimers === timers);
  expect([host.users(), host.rooms()]).toEqual([[], []]);
});

test.each([
  ['a kick', (host) => host.engine.kick(host.users()[0].id)],
  ['a ban', (host) => host.configure({ 'access.bans': [{ address: '127.0.0.1' }] })],
  ['closing the room', (host) => host.engine.closeRoom('snowfight', 'island')],
  ['switching off', (host) => host.configure({ 'services.snowfight.enabled': false })],
])('%s says END', async (_name, act) => {
  const host = await hostSnowfight();
  const fighter = await host.join();
  await act(host);
  await host.until(() => fighter.hasEnded);
  expect([host.users(), host.rooms()]).toEqual([[], []]);
});

test('so does a full party', async () => {
  const host = await hostSnowfight({ 'limits.maxUsersPerAddress': 1 });
  await host.join();
  const late = await host.connect();
  expect(await late.client.next()).toEqual(hex('0c000000'));
});

test('random datagrams from a stranger and a player disturb nobody', async () => {
  const host = await hostSnowfight();
  const [vandal, bystander] = [await host.join(), await host.join()];
  const stranger = await connectUdp(host.port('udp'));
  const random = seededRandom();
  for (let round = 0; round < 50; round++) {
    for (let count = 0; count < 10; count++) {
      stranger.send(random.bytes(random.below(8)));
      vandal.client.send(Buffer.of(4 + random.below(4), 0, round, count, ...random.bytes(random.below(16))));
    }
    host.clock.advance(TICK_MS);
    await host.settle(bystander);
  }
  expect([host.users().length, bystander.me.health]).toEqual([2, 3]);
});
