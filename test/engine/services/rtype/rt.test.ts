import { describe, expect, test } from 'vitest';
import { hex } from '#test/support/bytes.ts';
import { lossyLink } from '#test/support/lossy-link.ts';
import { connectUdp } from '#test/support/udp-client.ts';
import { hostArcade, ONE_EASY_LEVEL, textOf } from './arcade.ts';
import { DocumentedClient, documentedConnect, RealClient, rtPacket } from './rt-client.ts';

/** The sizes in which each type of packet came, header included, with a star if it was flagged as reliable. */
function sizesHeard(clients, variableTypes: number[]) {
  const sizes = {};
  for (const { type, flags, body } of clients.flatMap((client) => client.heard))
    if (!variableTypes.includes(type))
      (sizes[type.toString(16)] ??= new Set()).add(`${body.length + 12}${flags ? '*' : ''}`);
  return Object.fromEntries(Object.entries(sizes).map(([type, seen]) => [type, [...seen].join()]));
}

describe('the real client', () => {
  async function gameOf(count: number, values = {}) {
    const host = await hostArcade(values);
    const players = [];
    while (players.length < count) players.push(await RealClient.connect(host.udp));
    for (const player of players) player.send(0x11);
    for (const player of players) await player.take(0x63);
    return { host, players };
  }

  test('is given its ship on connecting, and shown those of others', async () => {
    const host = await hostArcade();
    const [ada, bob] = [await RealClient.connect(host.udp, 'Ada'), await RealClient.connect(host.udp, '')];
    expect(await ada.take(0x02)).toEqual(hex('01000000 04 01000000 3c00'));
    expect(await ada.take(0x21)).toEqual(hex('12270000 01 6400 c201 00 64 0000 0000 00'));
    expect([bob.id, [...bob.sky.keys()]]).toEqual([2, [10_001, 10_002]]);
    expect(host.users()).toMatchObject([{ name: 'Ada', room: '1' }, { name: undefined }]);
  });

  test('waits until everybody is ready at once', async () => {
    const host = await hostArcade();
    const players = [await RealClient.connect(host.udp), await RealClient.connect(host.udp)];
    players[0].send(0x11);
    await expect.poll(() => host.rooms()[1].members[0].detail).toBe('Ready');
    players[0].send(0x12);
    await expect.poll(() => host.rooms()[1].members[0].detail).toBe('Not ready');
    players[1].send(0x11);
    await host.playFor(12, players);
    expect(players[0].has(0x63)).toBe(false);
    players[0].send(0x11);
    expect(textOf((await players[1].take(0x63)).subarray(1))).toBe('Outer Patrol');
  });

  test('drops into a game under way when it presses Play, and is sent no stream before', async () => {
    const {
      host,
      players: [ada],
    } = await gameOf(1);
    await host.playFor(3, [ada]);
    const bob = await RealClient.connect(host.udp);
    await host.playFor(1, [ada, bob]);
    expect(bob.heard).toHaveLength(2);
    bob.send(0x11);
    await host.playUntil(() => bob.has(0x24) && ada.sky.has(10_002), [ada, bob]);
    expect([...bob.sky.keys()].sort()).toEqual([...ada.sky.keys()].sort());
  });

  test('a fifth gets a game of its own', async () => {
    const { host } = await gameOf(4);
    const fifth = await RealClient.connect(host.udp);
    expect((await fifth.take(0x02)).readUInt32LE(5)).toBe(2);
  });

  test('two win, hearing only packets that it accepts', async () => {
    const { host, players } = await gameOf(2, ONE_EASY_LEVEL);
    for (const player of players) player.isFlying = true;
    await host.playUntil(() => players.every((player) => player.has(0x61)), players);
    const [ada] = players;
    expect([ada.all(0x61)[0][0], ada.all(0x62)[0][1]]).toEqual([0, 0xff]);
    expect(sizesHeard(players, [0x24, 0x26])).toEqual({
      2: '23*',
      21: '28*',
      22: '21*',
      44: '29*',
      60: '35*',
      61: '34*',
      62: '20*',
      63: '47*',
    });
    expect(ada.all(0x21).filter((spawn) => spawn.readUInt32LE() < 10_000 || spawn[10] === 0)).toEqual([]);
    expect(ada.all(0x26)[0]).toEqual(hex('0200 11270000 64 64 00 00 12270000 64 64 00 00'));
  });

  test('one who is out of lives stays connected while the team plays on', async () => {
    const { host, players } = await gameOf(2, { 'services.rtype.difficulty': 'hard' });
    const [ada, bob] = players;
    const isOut = () => host.rooms()[1].members[1].detail === 'Out of lives';
    // Ada dodges, but holds her fire, so that the level does not end and bring Bob back.
    Object.assign(ada, { isFlying: true, holdsFire: true });
    await host.playUntil(isOut, players);
    await host.playFor(11, players);
    expect([isOut(), host.users().length, Math.round(bob.sky.get(10_002).x)]).toEqual([true, 2, -500]);
  });

  test('draws everything where the game has it, and sees no shot pass through an enemy', async () => {
    const {
      host,
      players: [ada],
    } = await gameOf(1, { 'services.rtype.difficulty': 'easy' });
    const overlap = (a, b) =>
      Math.min(
        (a.width + b.width) / 2 - Math.abs(a.x - b.x),
        (a.height + b.height) / 2 - Math.abs(a.y - b.y),
      );
    const seen = { frame: [], deepest: -Infinity, furthestOff: 0, heights: new Set() };
    ada.isFlying = true;
    ada.onFrame = (frame) => {
      seen.frame = frame;
      for (const enemy of frame.filter(({ kind }) => kind === 'enemy')) {
        seen.heights.add(enemy.height);
        for (const shot of frame.filter(({ kind }) => kind === 'own shot'))
          seen.deepest = Math.max(seen.deepest, overlap(shot, enemy));
      }
    };
    await host.playUntil(() => {
      const { markers } = host.rooms()[1].scene;
      if (ada.has(0x61)) return true;
      if (markers.length !== seen.frame.length) return false;
      for (const [index, { x, y, height, kind }] of seen.frame.entries()) {
        const marker = markers[index];
        const errors = [
          marker.x * 60 - x,
          marker.y * 60 - y,
          kind === 'enemy' ? marker.size * 60 - height : 0,
        ];
        seen.furthestOff = Math.max(seen.furthestOff, ...errors.map(Math.abs));
      }
      return false;
    }, [ada]);
    expect(seen.heights.size).toBe(7);
    // Positions are rounded to whole pixels.
    expect(seen.furthestOff).toBeLessThan(1);
    expect(seen.deepest).toBeCloseTo(0, -0.5);

    const { score } = host.rooms()[1].members[0];
    expect(ada.all(0x62).map((body) => body.readUInt32LE(2))).toEqual([score]);
    expect(ada.all(0x63)).toHaveLength(1);
  });

  test('is given no chance to kill anything by itself, or to misread a velocity', async () => {
    const {
      host,
      players: [ada],
    } = await gameOf(1);
    await host.playUntil(() => ada.has(0x61), [ada]);
    const healths = { ship: new Set(), enemy: new Set() };
    for (const body of ada.all(0x26))
      for (let at = 2; at < body.length; at += 8)
        healths[body.readUInt32LE(at) === ada.ownShip ? 'ship' : 'enemy'].add(body[at + 4]);
    expect([Math.min(...healths.ship), [...healths.enemy]]).toEqual([25, [255]]);
    const shots = ada.all(0x21).filter((spawn) => spawn[4] === 5);
    expect(new Set(shots.map((spawn) => spawn.readUInt32LE(11)))).toEqual(new Set([0]));
  });

  test('is kept above the strip in which it does not draw its ship', async () => {
    const {
      host,
      players: [ada],
    } = await gameOf(1);
    await host.playFor(3, [{ act: () => ada.send(0x10, (writer) => writer.u16(2).u32(0)) }]);
    expect(ada.sky.get(ada.ownShip).y + 22.5 / 2).toBeCloseTo(1000, -0.5);
  });

  test.each([0, 5])('on its final screen for %i s, it holds no newcomer up', async (seconds) => {
    const {
      host,
      players: [ada],
    } = await gameOf(1);
    await host.playUntil(() => ada.has(0x61), [ada]);
    await host.playFor(seconds, [ada]);
    const bob = await RealClient.connect(host.udp);
    bob.send(0x11);
    await host.playUntil(() => bob.has(0x24), [ada, bob], 1);
    expect([[...bob.sky.keys()], ada.all(0x63).length]).toEqual([[10_002], 1]);
    expect(host.rooms().slice(1)).toMatchObject([{ members: [{ detail: '3 lives' }] }]);
  });

  test('a defeat brings up the final screen with the score', async () => {
    const {
      host,
      players: [ada],
    } = await gameOf(1, { 'services.rtype.difficulty': 'hard' });
    ada.isFlying = true;
    await host.playFor(15, [ada]);
    ada.isFlying = false;
    await host.playUntil(() => ada.has(0x61), [ada]);
    const { score } = host.rooms()[1].members[0];
    expect(score).toBeGreaterThan(0);
    expect([ada.all(0x61)[0][0], ada.all(0x62)[0].readUInt32LE(2)]).toEqual([1, score]);
  });

  test('one that can press Play after its final screen gets another game', async () => {
    const {
      host,
      players: [ada],
    } = await gameOf(1);
    await host.playUntil(() => ada.has(0x61), [ada]);
    expect([ada.all(0x61)[0][0], ada.all(0x62)[0][1]]).toEqual([1, 0xff]);
    await host.playFor(12, [ada]);
    expect([...ada.sky.keys()]).toEqual([10_001]);
    ada.send(0x11);
    expect((await ada.take(0x63))[0]).toBe(1);
  });
});

describe('a client of the document', () => {
  test('is accepted, again if it asks again, and sent nothing more until it answers', async () => {
    const host = await hostArcade();
    const ada = await DocumentedClient.connect(host.udp);
    ada.udp.send(documentedConnect());
    expect(await ada.take(0x02)).toEqual(hex('00000001 04 00000001 003c'));
    host.clock.advance(11_000);
    expect(await ada.take(0x04)).toEqual(hex('00000001 01'));
    expect(ada.heard).toHaveLength(3);
  });

  test.each([
    ['another version', documentedConnect('Ada', 2), 1],
    ['no name', documentedConnect(''), 2],
    ['a name without an end', documentedConnect('x'.repeat(32)), 2],
    ['a control character in its name', documentedConnect('A\x1bda'), 2],
  ])('is rejected for %s', async (_name, connect, reason) => {
    const host = await hostArcade();
    const answer = await (await connectUdp(host.udp)).ask(connect);
    expect([answer.length, answer[2], answer[12], host.users()]).toEqual([77, 0x03, reason, []]);
  });

  test('may batch its packets, and has each reliable one acknowledged but acted on once', async () => {
    const host = await hostArcade();
    const ada = await DocumentedClient.connect(host.udp);
    const ping = (sequence) =>
      rtPacket('big', 0x71, (writer) => writer.u32(sequence), { flags: 1, sequence });
    host.clock.advance(250);
    ada.udp.send(
      Buffer.concat([hex('5254 0003'), ...[7, 7, 8].flatMap((number) => [hex('0010'), ping(number)])]),
    );
    expect([await ada.take(0x72), await ada.take(0x72)]).toEqual([
      hex('00000007 000000fa'),
      hex('00000008 000000fa'),
    ]);
    expect(ada.all(0x70).map((body) => body.readUInt32BE())).toEqual([7, 7, 8]);
  });

  test('is dropped after five resends if it acknowledges nothing', async () => {
    const host = await hostArcade();
    const ada = await DocumentedClient.connect(host.udp);
    ada.acknowledges = false;
    await host.playUntil(() => host.users().length === 0, [ada], 6);
    await expect.poll(() => ada.datagrams.filter((datagram) => datagram[2] === 0x60)).toHaveLength(6);
  });

  test('has its goodbye acknowledged, also when it must repeat it', async () => {
    const host = await hostArcade();
    const ada = await DocumentedClient.connect(host.udp);
    for (const sequence of [1, 2]) {
      ada.send(0x04, (writer) => writer.u32(1).u8(0), 1);
      expect((await ada.take(0x70)).readUInt32BE()).toBe(sequence);
      expect(host.users()).toEqual([]);
    }
  });

  test('is hit, dies, launches again and loses if it does nothing', async () => {
    const host = await hostArcade();
    const ada = await DocumentedClient.connect(host.udp);
    await host.playUntil(() => ada.has(0x61), [ada]);
    expect(await ada.take(0x60)).toEqual(hex('00000001 01 00000001 00000000 00000000 00000000 01 01'));
    expect(await ada.take(0x21)).toEqual(hex('00000001 00 0c7f 31ff 00 64 0000 0000'));
    expect(ada.all(0x21).filter((spawn) => spawn.readUInt32BE() === 1)).toHaveLength(3);
    expect(sizesHeard([ada], [0x20])).toMatchObject({ 40: '27*', 41: '28*' });
    expect([ada.all(0x41).length, ada.all(0x61)[0][0]]).toEqual([3, 1]);
  });

  test('is told that the game has ended when hosting stops', async () => {
    const host = await hostArcade();
    const ada = await DocumentedClient.connect(host.udp);
    await host.playUntil(() => ada.has(0x20), [ada]);
    await host.engine.stop();
    expect((await ada.take(0x61))[0]).toBe(4);
  });

  test('two win two levels through a link that loses, doubles and reorders', async () => {
    const host = await hostArcade({ ...ONE_EASY_LEVEL, 'services.rtype.levels': 2 });
    const link = await lossyLink(host.udp);
    const players = [await DocumentedClient.open(link.port), await DocumentedClient.open(link.port)];
    for (const player of players) player.isFlying = true;
    await host.playUntil(() => players.every((player) => player.has(0x61)), players);

    const { members } = host.rooms()[1];
    for (const player of players) {
      const [end] = player.all(0x61);
      expect([end[0], end.readUInt32BE(1) + end.readUInt32BE(5)]).toEqual([
        0,
        members[0].score + members[1].score,
      ]);
      expect(player.all(0x62).map((body) => [body[0], body[1]])).toEqual([
        [1, 2],
        [2, 0xff],
      ]);
      expect(player.all(0x20).every((body) => body.length === 6 + 15 * body.readUInt16BE(4))).toBe(true);
    }
    expect(sizesHeard(players, [0x20])).toMatchObject({
      2: '23',
      21: '27*',
      22: '21*',
      23: '28',
      42: '23',
      43: '22*',
      44: '29',
      60: '35*',
      61: '34*',
      62: '20*',
      63: '47*',
    });
    await host.playUntil(() => players.every((player) => player.sky.size === 0), players, 5);
    expect(Math.min(link.lost, link.duplicated, link.reordered)).toBeGreaterThan(100);
  });
});
