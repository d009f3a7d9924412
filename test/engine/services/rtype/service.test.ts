import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { requestIn as psjmRequestIn } from '#engine/services/rtype/psjm/packets.ts';
import { packetsIn } from '#engine/services/rtype/rt/packets.ts';
import { RtgpAdapter } from '#engine/services/rtype/rtgp/adapter.ts';
import { Arcade } from '#engine/services/rtype/arcade.ts';
import { unwrap } from '#engine/services/rtype/rtgp/header.ts';
import { requestIn } from '#engine/services/rtype/rtgp/requests.ts';
import { hex } from '#test/support/bytes.ts';
import { ManualClock } from '#test/support/manual-clock.ts';
import { seededRandom } from '#test/support/seeded-random.ts';
import { connectUdp } from '#test/support/udp-client.ts';
import { hostArcade } from './arcade.ts';
import { PsjmClient, psjmPacket } from './psjm-client.ts';
import { DocumentedClient, documentedConnect, RealClient, realConnect, rtPacket } from './rt-client.ts';
import { RtgpClient, rtgpPacket } from './rtgp-client.ts';

const BAN = { 'access.bans': [{ address: '127.0.0.1' }] };

/** Goodbyes are a packet type and its body. */
const PROTOCOLS = {
  RTGP: {
    hello: rtgpPacket(0x01, undefined, { flags: 3 }),
    seat: (host) => RtgpClient.connect(host.udp, host.rooms()[0].id),
    ready: (client) => client.send(0x08, [1]),
    stream: 0x15,
    goodbye: { type: 0x03, kicked: '03', banned: '05', closed: '03' },
    refusal: (datagram) => [datagram[1], datagram[16]],
    refusals: { banned: [0x03, 5], full: [0x03, 3] },
    packet: (type, body, sequence) => rtgpPacket(type, body, { id: 1, sequence, flags: sequence % 8 }),
  },
  'real RT': {
    hello: realConnect(),
    seat: (host) => RealClient.connect(host.udp),
    ready: (client) => client.send(0x11),
    stream: 0x24,
    goodbye: { type: 0x04, kicked: '0100000002', banned: '0100000002', closed: '0100000002' },
    refusal: (datagram) => [datagram[2], datagram[12]],
    refusals: { banned: [0x03, 3], full: [0x03, 0] },
    packet: (type, body, sequence) =>
      rtPacket('little', type, (writer) => writer.u32(1).bytes(body), { sequence }),
  },
  'documented RT': {
    hello: documentedConnect(),
    seat: (host) => DocumentedClient.connect(host.udp),
    ready: (client) => client.act(),
    stream: 0x20,
    goodbye: { type: 0x04, kicked: '0000000102', banned: '0000000102', closed: '0000000102' },
    refusal: (datagram) => [datagram[2], datagram[12]],
    refusals: { banned: [0x03, 3], full: [0x03, 0] },
    packet: (type, body, sequence) =>
      rtPacket('big', type, (writer) => writer.u32(1).bytes(body), { sequence }),
  },
  PSJM: {
    hello: psjmPacket(0, 0x01),
    async seat(host) {
      const client = await PsjmClient.connect(host.udp);
      const lobby = host.rooms().find(({ title }) => title.startsWith('PSJM'));
      await (lobby ? client.join(lobby.id) : client.create());
      return client;
    },
    ready: (client) => client.send(0x07),
    stream: 0x16,
    goodbye: { type: 0x22, kicked: '01', banned: '02', closed: '00' },
    refusal: (datagram) => [datagram[6], datagram[11]],
    refusals: { banned: [0x22, 2], full: [0x22, 0] },
    packet: (type, body) => psjmPacket(1, type, body),
  },
};

const TYPES = [
  0, 1, 4, 5, 7, 8, 0xa, 0xb, 0xc, 0xd, 0xe, 0xf, 0x10, 0x11, 0x12, 0x15, 0x16, 0x19, 0x1c, 0x1f, 0x20, 0x23,
  0x30, 0x70, 0x71, 0xd0,
];
const nonsense = fc.tuple(fc.constantFrom(...TYPES), fc.uint8Array({ maxLength: 60, size: 'max' }));

describe.each(Object.entries(PROTOCOLS))('%s', (_name, protocol) => {
  const { goodbye } = protocol;

  async function play(host, count = 1) {
    const players = [];
    while (players.length < count) players.push(await protocol.seat(host));
    for (const player of players) protocol.ready(player);
    await host.playUntil(() => players.every((player) => player.has(protocol.stream)), players);
    return players;
  }

  test('a kicked player is told so, and the other plays on', async () => {
    const host = await hostArcade();
    const [ada, bob] = await play(host, 2);
    host.engine.kick(host.users()[0].id);
    expect(await ada.take(goodbye.type)).toEqual(hex(goodbye.kicked));
    await expect.poll(() => [...bob.sky.values()].filter(({ kind }) => kind === 'ship')).toHaveLength(1);
    expect(host.rooms().filter(({ state }) => state === 'Level 1: Outer Patrol')).toMatchObject([
      { members: [{}] },
    ]);
  });

  test('a banned player is told so, and again when it comes back', async () => {
    const host = await hostArcade();
    const [ada] = await play(host);
    await host.configure(BAN);
    expect(await ada.take(goodbye.type)).toEqual(hex(goodbye.banned));
    expect(protocol.refusal(await (await connectUdp(host.udp)).ask(protocol.hello))).toEqual(
      protocol.refusals.banned,
    );
  });

  test('a full party says so', async () => {
    const host = await hostArcade({ 'limits.maxUsers': 1 });
    await protocol.seat(host);
    expect(protocol.refusal(await (await connectUdp(host.udp)).ask(protocol.hello))).toEqual(
      protocol.refusals.full,
    );
  });

  test('closing a lobby sends its players out, and leaves one on offer', async () => {
    const host = await hostArcade();
    const [ada] = await play(host, 2);
    const { room } = host.users()[0];
    host.engine.closeRoom('rtype', room);
    expect(await ada.take(goodbye.type)).toEqual(hex(goodbye.closed));
    expect(host.rooms()).toMatchObject([{ id: expect.not.stringMatching(`^${room}$`), members: [] }]);
  });

  test.each(['greeted', 'seated', 'ready', 'playing', 'finished'])(
    'one who vanishes when %s leaves nothing behind',
    async (stage) => {
      const host = await hostArcade();
      const idleTimers = host.clock.pendingTimers;
      if (stage === 'greeted') await (await connectUdp(host.udp)).ask(protocol.hello);
      else {
        const ada = await protocol.seat(host);
        const hasLost = () => host.log.some((line) => line.includes('lost on level 1'));
        if (stage !== 'seated') protocol.ready(ada);
        if (stage === 'playing') await host.playUntil(() => ada.has(protocol.stream), [ada]);
        if (stage === 'finished') await host.playUntil(hasLost, [ada]);
        ada.udp.socket.removeAllListeners('message');
      }
      await host.playUntil(() => host.users().length === 0, [], 20);
      await host.playFor(1, []);
      expect(host.rooms()).toMatchObject([{ members: [] }]);
      expect(host.clock.pendingTimers).toBe(idleTimers);
    },
  );

  test('nonsense from a player in a game never makes an error, or more than one lobby', async () => {
    const host = await hostArcade();
    const [ada] = await play(host);
    for (const [index, [type, body]] of fc.sample(nonsense, 400).entries()) {
      ada.udp.send(protocol.packet(type, Buffer.from(body), 1000 + index));
      if (index % 2 === 0) await host.playFor(0.05, []);
    }
    expect(host.rooms().length).toBeLessThanOrEqual(2);
    expect(host.log.filter((line) => line.includes('made an error'))).toEqual([]);
  });
});

test('no parser throws on a random datagram, however it begins', () => {
  const beginning = fc.constantFrom('', 'a1', '5452', '5254', '525400', '93');
  fc.assert(
    fc.property(beginning, fc.uint8Array({ maxLength: 80, size: 'max' }), (start, rest) => {
      const datagram = Buffer.concat([hex(start), rest]);
      const packet = unwrap(datagram);
      expect(() => [
        packet && requestIn(packet),
        psjmRequestIn(datagram),
        packetsIn(datagram, 'big'),
        packetsIn(datagram, 'little'),
      ]).not.toThrow();
    }),
  );
});

test('all four kinds of client play on the one port, each in a lobby that the dashboard can draw', async () => {
  const host = await hostArcade();
  const players = [];
  for (const protocol of Object.values(PROTOCOLS)) {
    players.push(await protocol.seat(host));
    protocol.ready(players.at(-1));
  }
  await host.playFor(7, players);
  const games = host.rooms().filter(({ members }) => members.length > 0);
  expect(games.map(({ title }) => title.split(' ')[0])).toEqual(['RTGP', 'RT', 'RT', 'PSJM']);
  for (const { members, scene } of games) {
    expect(members).toMatchObject([{ detail: '3 lives', score: 0, tone: 'p1' }]);
    expect(scene.markers).toContainEqual(expect.objectContaining({ shape: 'arrow', label: members[0].name }));
    expect(scene.markers).toContainEqual(expect.objectContaining({ shape: 'diamond', tone: 'danger' }));
  }
});

test('the limit on groups counts the lobbies in use, of every protocol', async () => {
  const host = await hostArcade({ 'limits.maxGroups': 1 });
  await PROTOCOLS.PSJM.seat(host);
  expect(String(await (await PsjmClient.connect(host.udp)).ask(0x0c, [], 0x10))).toBe('f');
  expect((await (await RtgpClient.connect(host.udp)).join(host.rooms()[0].id))[1]).toBe(2);
  expect((await (await connectUdp(host.udp)).ask(documentedConnect())).subarray(12, 13)).toEqual(hex('00'));
  expect(host.rooms()).toHaveLength(2);
});

test('an admin command from beyond loopback is refused', () => {
  const context = {
    clock: new ManualClock(),
    random: seededRandom(),
    settings: {},
    general: () => ({ limits: { maxGroups: 1 } }),
    activity: { record() {} },
  };
  const arcade = new Arcade(context);
  const sent = [];
  const peer = {
    user: { address: '192.0.2.7' },
    isProven: true,
    confirm() {},
    send: (datagram) => sent.push(datagram),
  };
  let session;
  new RtgpAdapter(arcade).greet(rtgpPacket(0x01), { admit: (_terms, accept) => (session = accept(peer)) });
  session.receive(rtgpPacket(0xd0, hex('01 01'), { id: 1, sequence: 1, flags: 3 }));

  const answer = sent.find((datagram) => datagram[1] === 0xd1).subarray(16);
  expect(answer.toString('latin1')).toContain('\x01\x00\x00Access denied: localhost only');
  expect([...arcade.lobbies.values()][0].seats[0].ship.isImmortal).toBe(false);
});
