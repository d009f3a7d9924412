import { describe, expect, test } from 'vitest';
import { hex } from '#test/support/bytes.ts';
import { hostArcade, ONE_EASY_LEVEL, padded } from './arcade.ts';
import { KEY, PsjmClient, psjmPacket, wordsOf } from './psjm-client.ts';

async function lobbyOf(count: number, values = {}) {
  const host = await hostArcade(values);
  const players = [];
  while (players.length < count) players.push(await PsjmClient.connect(host.udp));
  const code = await players[0].create();
  for (const player of players.slice(1)) await player.join(code);
  return { host, code, players };
}

async function gameOf(count: number, values = {}) {
  const { host, code, players } = await lobbyOf(count, values);
  players[0].send(0x0f, code);
  await host.playUntil(() => players.every((player) => player.own[0]), players);
  return { host, code, players };
}

test('each button of a kicked or banned client is told so again, and its keep-alives are not', async () => {
  const {
    host,
    players: [ada],
  } = await lobbyOf(1);
  host.engine.kick(host.users()[0].id);
  await ada.take(0x22);
  ada.send(0x00);
  ada.send(0x0c);
  await ada.take(0x22);
  await host.configure({ 'access.bans': [{ address: '127.0.0.1' }] });
  ada.send(0x00);
  ada.send(0x19);
  await ada.take(0x22);
  expect([ada.all(0x22).map(([why]) => why), host.users()]).toEqual([[1, 1, 2], []]);
});

describe('lobbies', () => {
  test('no code has a key that steers the menu', async () => {
    const {
      players: [ada],
    } = await lobbyOf(1);
    let codes = '';
    while (codes.length < 200) codes += await ada.create();
    expect(codes).not.toMatch(/[WASDZQ]/);
  });

  test('a code lets in four, who are told the rules and, each second, who is there', async () => {
    const { host, code, players } = await lobbyOf(4);
    expect(code).toMatch(/^[A-HJ-NP-Z2-9]{8}$/);
    const fifth = await PsjmClient.connect(host.udp);
    expect([await fifth.join(code), await fifth.join('AAAAAAAA')]).toEqual(['f', 'f']);
    expect(await players[3].take(0x1e)).toEqual(hex('00 01 00'));
    host.clock.advance(1000);
    expect(await players[3].take(0x0b)).toEqual(
      hex('0000000000000004 0000000000000000 0000000000000004 0000000000000000'),
    );
  });

  test('only the host changes the rules, which go round, or starts the game', async () => {
    const {
      host,
      code,
      players: [ada, bob],
    } = await lobbyOf(2);
    bob.send(0x1f, [0, 0]);
    bob.send(0x0f, code);
    await bob.profile();
    for (const rule of [0, 1, 1, 2, 9]) ada.send(0x1f, [rule, 0]);
    await ada.profile();
    await expect
      .poll(() => bob.all(0x1e).map((rules) => rules.toString('hex')))
      .toEqual(['000100', '010100', '010200', '010000', '010001']);
    expect(host.rooms()[1]).toMatchObject({
      state: 'Waiting to start',
      tags: ['Easy', 'Endless', 'Crossfire'],
    });
  });

  test('there are two ways to leave, and the next in line becomes host', async () => {
    const {
      host,
      code,
      players: [ada, bob],
    } = await lobbyOf(2);
    expect(String(await ada.ask(0x23, [ada.id], 0x24))).toBe('t');
    expect(String(await ada.ask(0x23, [], 0x24))).toBe('f');
    expect(String(await bob.take(0x0d))).toBe(code);
    expect(host.users()).toMatchObject([
      { room: undefined, role: undefined },
      { room: code, role: 'host' },
    ]);
    expect(await bob.join('LEAVE___')).toBe('t');
    expect(await ada.join(code)).toBe('f');
  });

  test('a game also starts when all are ready, even if they chose no lobby', async () => {
    const host = await hostArcade();
    const players = [await PsjmClient.connect(host.udp), await PsjmClient.connect(host.udp)];
    for (const player of players) await player.ask(0x07, [], 0x0b);
    host.clock.advance(2000);
    for (const player of players) expect(await player.take(0x06)).toHaveLength(128);
  });

  test('chat stays in its lobby, and is cut to what the client can bear', async () => {
    const {
      host,
      players: [ada, bob],
    } = await lobbyOf(2);
    const outsider = await PsjmClient.register(host.udp, 'Cy');
    ada.send(0x20, padded('hi', 8));
    ada.send(0x20, 'é'.repeat(500));
    expect(wordsOf(await bob.take(0x21))).toEqual(['Guest1', 'hi']);
    expect(String((await bob.take(0x21)).subarray(8))).toBe('é'.repeat(120));
    expect(wordsOf(await outsider.ask(0x20, 'anyone?', 0x21))).toEqual(['Cy', 'anyone?']);
    await bob.profile();
    expect(bob.all(0x21)).toHaveLength(2);
  });

  test('a flood of chat is cut short', async () => {
    const {
      host,
      players: [ada, bob],
    } = await lobbyOf(2);
    for (let count = 0; count < 100; count++) ada.send(0x20, 'spam');
    ada.send(0x03, [ada.id]);
    await expect.poll(() => host.users()).toHaveLength(1);
    await bob.profile();
    expect(bob.all(0x21)).toHaveLength(39);
  });

  test('a packet with the id of another client is ignored, and a repeated connect keeps its id', async () => {
    const {
      host,
      players: [ada, bob],
    } = await lobbyOf(2);
    bob.udp.send(psjmPacket(ada.id, 0x03, Buffer.of(ada.id)));
    expect(await bob.ask(0x01, [], 0x02)).toEqual(hex('02'));
    expect(host.users()).toHaveLength(2);
  });
});

describe('in a game', () => {
  test('a player learns which entity it is, and starts at (300, 300) in full health', async () => {
    const {
      players: [ada],
    } = await gameOf(1);
    await ada.take(0x0a);
    expect(await ada.ask(0x0a, [], 0x0a)).toEqual(hex('0000000000000001'));
    expect(ada.own).toEqual({
      0: [30_000, 30_000, 0, 100, 100],
      1: [1000, 1000],
      2: [0],
      3: [1000, 1000, 200],
    });
  });

  test.each([
    [1, 400],
    [0.5, 350],
    [1e9, 400],
    [NaN, 300],
  ])('a key pressed by %d is forgotten after 200 ms, at x = %i', async (amount, x) => {
    const {
      host,
      players: [ada],
    } = await gameOf(1);
    ada.press(KEY.right, amount);
    await ada.profile();
    host.clock.advance(1000);
    await ada.profile();
    expect(Math.abs(ada.own[0][0] / 100 - x)).toBeLessThan(9);
  });

  test('one who leaves is left with an empty screen, and vanishes for the rest', async () => {
    const {
      players: [ada, bob],
    } = await gameOf(2);
    await bob.ask(0x23, [bob.id], 0x24);
    await expect.poll(() => [bob.sky.size, ada.sky.has(bob.id)]).toEqual([0, false]);
  });

  test('an idle player loses, and can start again at once with no second copies', async () => {
    const {
      host,
      code,
      players: [ada],
    } = await gameOf(1);
    await host.playUntil(() => ada.has(0x05), [ada]);
    expect(await ada.take(0x05)).toEqual(hex('0000000000000000'));
    await ada.take(0x06);
    await ada.ask(0x0f, code, 0x06);
    await host.playFor(5, [ada]);
    expect([ada.copies, ada.own[1]]).toEqual([0, [1000, 1000]]);
  });

  test.each([false, true])('two win two levels, with compression %s', async (compress) => {
    const values = { ...ONE_EASY_LEVEL, 'services.rtype.levels': 2, 'services.rtype.compress': compress };
    const { host, players } = await gameOf(2, values);
    for (const player of players) player.isFlying = true;
    await host.playUntil(() => players.every((player) => player.has(0x05)), players);
    for (const [index, player] of players.entries()) {
      expect(player.all(0x05)).toEqual([hex('0000000000000001')]);
      expect([player.all(0x11).length, player.all(0x12).length, player.copies]).toEqual([1, 1, 0]);
      expect(player.own[2]).toEqual([host.rooms()[1].members[index].score]);
      expect(player.has(0x17)).toBe(compress);
      expect(Math.max(...player.all(0x16).map(([count]) => count))).toBeLessThanOrEqual(20);
    }
  });
});
