import { describe, expect, test } from 'vitest';
import { hex } from '#test/support/bytes.ts';
import { lossyLink } from '#test/support/lossy-link.ts';
import { freePort } from '#test/support/ports.ts';
import { connectUdp } from '#test/support/udp-client.ts';
import { hostArcade, ONE_EASY_LEVEL, padded, textOf } from './arcade.ts';
import { RtgpClient, rtgpPacket } from './rtgp-client.ts';

async function lobbyOf(count: number, values = {}) {
  const host = await hostArcade(values);
  const code = host.rooms()[0].id;
  const players = [];
  while (players.length < count) players.push(await RtgpClient.connect(host.udp, code));
  return { host, code, players };
}

async function gameOf(count: number, values = {}) {
  const { host, code, players } = await lobbyOf(count, values);
  for (const player of players) player.send(0x08, [1]);
  await host.playUntil(() => players.every((player) => player.has(0x15)), players);
  return { host, code, players };
}

async function listOf(host) {
  const body = (await (await connectUdp(host.udp)).ask(rtgpPacket(0x0b, undefined, { flags: 1 }))).subarray(
    16,
  );
  expect(body).toHaveLength(1 + body[0] * 27);
  return Array.from({ length: body[0] }, (_, index) => body.subarray(1 + index * 27)).map((entry) => ({
    code: entry.toString('ascii', 0, 6),
    port: entry.readUInt16BE(6),
    players: entry[8],
  }));
}

describe('a client whose acknowledgements have used up half of its sequence numbers', () => {
  test('is still heard when it next says that it is ready', async () => {
    const { host, players } = await lobbyOf(1);
    await host.playFor(11, players);
    players[0].sequence += 40_000;
    players[0].send(0x08, [1]);
    await players[0].ping();
    expect(host.rooms()[0].state).toBe('About to start');
  });

  test('is still heard when it next presses a key', async () => {
    const { host, players } = await gameOf(1);
    const [player] = players;
    player.send(0x20, [0, 0], 0);
    await host.playFor(6, players);
    player.sequence += 40_000;
    player.send(0x20, [0x08, 0], 0);
    await host.playFor(0.5, players);
    expect(player.sky.get(player.id).x).toBeGreaterThan(150);
  });
});

describe('lobbies', () => {
  test('one is on offer from the start, under the code that the dashboard shows', async () => {
    const host = await hostArcade();
    const [{ id, state }] = host.rooms();
    expect(await listOf(host)).toEqual([{ code: id, port: host.udp, players: 0 }]);
    expect(state).toBe(`Join with the code ${id}`);
    expect(host.users()).toEqual([]);
  });

  test('the list names the port that is open, not one that waits for a restart', async () => {
    const { host, players } = await lobbyOf(1);
    await host.configure({ 'services.rtype.ports.udp': await freePort() });
    expect(await listOf(host)).toMatchObject([{ port: host.udp }]);
    players[0].send(0x0b);
    expect((await players[0].take(0x0c)).readUInt16BE(7)).toBe(host.udp);
  });

  test('each player is shown every ship under its user id, with three lives', async () => {
    const { host, code, players } = await lobbyOf(2);
    for (const player of players) {
      await expect
        .poll(() => [...player.sky].map(([id, { x, y }]) => [id, x, y]))
        .toEqual([
          [1, 100, 150],
          [2, 100, 250],
        ]);
      expect(await player.take(0x13)).toEqual(hex('00000001 00000003 00000003'));
    }
    expect(host.users()).toMatchObject([{ room: code }, { room: code }]);
  });

  test('a wrong code and a full lobby are refused, and another lobby comes on offer', async () => {
    const { host, code } = await lobbyOf(4);
    const late = await RtgpClient.connect(host.udp);
    expect((await late.join('NOSUCH')).subarray(0, 2)).toEqual(hex('00 01'));
    expect((await late.join(code)).subarray(0, 2)).toEqual(hex('00 02'));
    const [, spare] = await listOf(host);
    expect(await late.join(spare.code.toLowerCase())).toEqual(
      Buffer.concat([hex('01 00'), padded('level_1', 16)]),
    );
  });

  test('a player can move from a full lobby to the spare one', async () => {
    const { host, players } = await lobbyOf(4);
    const [, spare] = await listOf(host);
    await players[3].join(spare.code);
    expect(await listOf(host)).toMatchObject([{ players: 3 }, { code: spare.code, players: 1 }]);
    await expect.poll(() => [...players[3].sky.keys()]).toEqual([4]);
    expect(host.users()[3].room).toBe(spare.code);
  });

  test('a game under way takes nobody new, and its code is on offer again afterwards', async () => {
    const { host, code, players } = await gameOf(1);
    expect((await (await RtgpClient.connect(host.udp)).join(code))[1]).toBe(2);
    expect(await listOf(host)).toHaveLength(2);
    players[0].send(0x03);
    await expect.poll(() => host.rooms().map(({ id }) => id)).toEqual([code]);
  });

  test('the countdown begins when all are ready, and is called off when one is not', async () => {
    const {
      host,
      players: [ada, bob],
    } = await lobbyOf(2);
    ada.send(0x08, [1]);
    expect(await bob.take(0x0a)).toEqual(hex('00000001 01'));
    expect(host.rooms()[0].state).toBe('Waiting to start');
    bob.send(0x08, [1]);
    expect((await ada.take(0x09)).readFloatBE()).toBe(3);
    bob.send(0x08, [0]);
    expect((await ada.take(0x09)).readFloatBE()).toBe(0);
    await host.playFor(4, [ada, bob]);
    expect(ada.has(0x06)).toBe(false);
  });

  test('clients of the document, which name no lobby, are seated together', async () => {
    const host = await hostArcade();
    const [ada, bob] = [await RtgpClient.connect(host.udp), await RtgpClient.connect(host.udp)];
    await bob.ping();
    ada.send(0x04);
    expect(await ada.take(0x05)).toEqual(hex('02 00000001 00000002'));
    ada.send(0x16, [1]);
    expect(await bob.take(0x17)).toEqual(hex('00000001 01 01'));
    ada.send(0xd0, [1, 2]);
    expect(await ada.take(0xd1)).toEqual(Buffer.concat([hex('01 01 01'), padded('God mode enabled', 61)]));
  });
});

describe('reliability', () => {
  test('the acceptance is resent until it is acknowledged, even after a repeated connect', async () => {
    const host = await hostArcade();
    const client = await connectUdp(host.udp);
    const connect = hex('a1 01 0000 00000000 0000 0000 03 000000');
    const accept = hex('a1 02 0004 ffffffff 0000 0000 03 000000 00000001');
    expect(await client.ask(connect)).toEqual(accept);
    expect((await client.ask(connect))[1]).toBe(0xf2);
    host.clock.advance(200);
    expect(await client.next()).toEqual(accept);

    client.send(rtgpPacket(0xf2, undefined, { id: 1, sequence: 1, flags: 2 }));
    await client.ask(rtgpPacket(0xf0, undefined, { id: 1, sequence: 2 }));
    host.clock.advance(1000);
    const pong = await client.ask(rtgpPacket(0xf0, undefined, { id: 1, sequence: 9 }));
    expect([pong[1], pong.readUInt16BE(10), pong[12]]).toEqual([0xf1, 9, 2]);
    expect(host.users()).toHaveLength(1);
  });

  test('a connect that is never followed up gets six acceptances and no more', async () => {
    const host = await hostArcade();
    const victim = await RtgpClient.open(host.udp);
    victim.acknowledges = false;
    victim.send(0x01);
    await victim.take(0x02);
    await host.playUntil(() => host.users().length === 0, [], 10);
    await expect.poll(() => victim.datagrams).toHaveLength(6);
  });

  test('a repeated packet is acknowledged again and acted on once, across the wrap of sequence numbers', async () => {
    const host = await hostArcade();
    const ada = await RtgpClient.connect(host.udp);
    for (const sequence of [0xffff, 0, 0xffff, 0]) {
      ada.sequence = sequence;
      ada.send(0x30, padded('\0\0\0\0hi', 260));
      await ada.take(0xf2);
    }
    await host.playFor(1, [ada]);
    expect(ada.all(0x31)).toHaveLength(2);
  });

  test('a packet with the id of another player is ignored', async () => {
    const {
      host,
      players: [, bob],
    } = await lobbyOf(2);
    bob.udp.send(rtgpPacket(0x03, undefined, { id: 1, sequence: 99, flags: 1 }));
    await bob.ping();
    expect(host.users()).toHaveLength(2);
  });

  test('a client that stops acknowledging is dropped', async () => {
    const {
      host,
      players: [ada],
    } = await gameOf(1);
    ada.acknowledges = false;
    await host.playUntil(() => host.users().length === 0, [ada], 10);
    expect(host.engine.departures()[0].reason).toBe('stopped acknowledging what it was sent');
  });

  test('a quiet client is pinged, and after ten silent seconds told that it timed out', async () => {
    const host = await hostArcade();
    const ada = await RtgpClient.connect(host.udp);
    await ada.ping();
    host.clock.advance(11_000);
    await ada.take(0xf0);
    expect(await ada.take(0x03)).toEqual(hex('00'));
  });
});

describe('in a game', () => {
  test('the last input is held, and an older one that comes late is not obeyed', async () => {
    const {
      host,
      players: [ada],
    } = await gameOf(1);
    ada.send(0x20, [0x08, 0], 0);
    ada.udp.send(rtgpPacket(0x20, hex('04'), { id: 1, sequence: ada.sequence - 2 }));
    await ada.ping();
    host.clock.advance(1000);
    await ada.ping();
    expect(ada.sky.get(1)).toMatchObject({ x: expect.closeTo(350, -1), y: 150, vx: 250 });
    expect(ada.all(0x21).at(-1).readFloatBE()).toBeGreaterThan(320);
  });

  test('a trigger pulled and let go between two ticks still fires, and so does a charge', async () => {
    const {
      host,
      players: [ada],
    } = await gameOf(1);
    for (const mask of [0x10, 0x80]) {
      ada.send(0x20, [mask, 0], 0);
      ada.send(0x20, [0, 0], 0);
      await ada.ping();
      await host.playFor(0.5, [ada]);
    }
    await ada.ping();
    expect(
      ada
        .all(0x10)
        .filter((spawn) => spawn[4] === 2)
        .map((spawn) => spawn[5]),
    ).toEqual([0, 1]);
  });

  test('chat reaches the lobby under the true id of its sender', async () => {
    const {
      players: [ada, bob],
    } = await gameOf(2);
    bob.send(0x30, Buffer.concat([hex('00000001'), Buffer.alloc(256, 'x')]));
    const expected = Buffer.concat([hex('00000002'), padded('x'.repeat(255), 256)]);
    expect([await ada.take(0x31), await bob.take(0x31)]).toEqual([expected, expected]);
  });

  test('low bandwidth is announced, and thins the moves of the player who asked', async () => {
    const {
      host,
      players: [ada, bob],
    } = await gameOf(2);
    ada.send(0x16, [1]);
    bob.send(0x16, [0]);
    await bob.take(0x17);
    expect(await bob.take(0x17)).toEqual(hex('02000000 01 00'));
    await ada.ping();
    for (const player of [ada, bob]) player.heard.length = 0;
    host.clock.advance(1000);
    for (const player of [ada, bob]) await player.ping();
    expect(bob.all(0x15).length).toBeGreaterThanOrEqual(59);
    expect(ada.all(0x15).length).toBeLessThanOrEqual(11);
    expect(ada.all(0x11)[0]).toHaveLength(16);
  });

  test('god mode, asked for from loopback, keeps an idle ship alive', async () => {
    const {
      host,
      players: [ada],
    } = await gameOf(1);
    ada.send(0xd0, [1, 9]);
    expect((await ada.take(0xd1)).swap32().subarray(0, 3)).toEqual(hex('09 00 00'));
    ada.send(0xd0, [2, 1]);
    const answer = (await ada.take(0xd1)).swap32();
    expect([answer.subarray(0, 3), textOf(answer.subarray(3))]).toEqual([
      hex('01 01 01'),
      'God mode enabled',
    ]);
    await host.playFor(40, [ada]);
    expect(host.rooms()[0].members).toMatchObject([{ detail: '3 lives' }]);
  });

  test('an idle player loses a life at a time, and then the game', async () => {
    const {
      host,
      players: [ada],
    } = await gameOf(1);
    await host.playUntil(() => ada.has(0x07), [ada]);
    const lives = ada.all(0x13).flatMap((body) => (body.readUInt32BE() === 1 ? [body.readInt32BE(4)] : []));
    expect([...new Set(lives)]).toEqual([3, 2, 1, 0]);
    expect(ada.all(0x12).filter((body) => body.readUInt32BE() === 1)).toHaveLength(1);
    expect(ada.all(0x07)).toEqual([hex('00000000 00 000000')]);
  });
});

test('two players win through a link that loses, doubles and reorders, and are left with no ghosts', async () => {
  const host = await hostArcade(ONE_EASY_LEVEL);
  const link = await lossyLink(host.udp);
  const players = [await RtgpClient.open(link.port), await RtgpClient.open(link.port)];
  const everyone = (isSo) => host.playUntil(() => players.every(isSo), players);
  for (const player of players) player.send(0x01);
  await everyone((player) => player.id);
  for (const player of players) player.send(0x0d, Buffer.from(host.rooms()[0].id));
  await everyone((player) => player.has(0x0e));
  for (const player of players) Object.assign(player, { isFlying: true }).send(0x08, [1]);
  await everyone((player) => player.has(0x07));

  const score = host.rooms()[0].members.reduce((sum, member) => sum + member.score, 0);
  await host.playFor(8, players);
  for (const player of players) {
    expect(player.all(0x07).map((body) => [body.readUInt32BE(), body[4]])).toEqual([[score, 1]]);
    expect(player.all(0x06).map(([state]) => state)).toEqual([1, 3, 0]);
    const level = player.all(0x18)[0].swap32();
    expect([0, 32, 64].map((at) => textOf(level.subarray(at)))).toEqual([
      'Outer Patrol',
      'Labs',
      'BattleMusic',
    ]);
    expect([...player.sky.keys()].sort()).toEqual([1, 2]);
  }
  expect(Math.min(link.lost, link.duplicated, link.reordered)).toBeGreaterThan(100);
});
