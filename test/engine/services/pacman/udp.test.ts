import { expect, test } from 'vitest';
import { pacman } from '#engine/services/pacman/service.ts';
import { hex } from '#test/support/bytes.ts';
import { hostService } from '#test/support/engine.ts';
import { connectTcp } from '#test/support/stream-client.ts';
import { connectUdp, loopbackSocket, UdpClient } from '#test/support/udp-client.ts';
import { bitFields, float, GAME_OVER, SCORE } from './messages.ts';

const POSITION = bitFields([[10, 4], [0, 28], float(60), float(340), float(1)]);

async function pairOn(host, port: string, first = SCORE.datagrams) {
  const [one, other] = [await connectUdp(host.port(port)), await connectUdp(host.port(port))];
  one.send(first);
  expect(await other.ask(first)).toEqual(first);
  expect(await one.next()).toEqual(first);
  return [one, other];
}

async function connectEvents(host, localAddress = '127.0.0.1') {
  const count = host.users().length;
  const client = await connectTcp(host.port('mixedTcp'), { localAddress });
  await expect.poll(() => host.users(), { interval: 2 }).toHaveLength(count + 1);
  return client;
}

test('a game over UDP passes unchanged, whatever is in it, and is scored', async () => {
  const host = await hostService(pacman);
  const [[one, other], [third]] = [await pairOn(host, 'udp'), await pairOn(host, 'udp')];
  for (const datagram of [hex('ff ff'), Buffer.alloc(0), Buffer.concat([hex('c0'), GAME_OVER.datagrams])]) {
    one.send(datagram);
    expect(await other.next()).toEqual(datagram);
  }
  expect(third.unread).toEqual([]);
  expect(host.rooms()).toMatchObject([
    { state: 'Game over', members: [{ score: 120, detail: 'Game over, 4 lives' }, { score: 120 }] },
    { state: 'Playing' },
  ]);
});

test('one datagram does not start a stream', async () => {
  const host = await hostService(pacman);
  const [talker, quiet] = await pairOn(host, 'udp');
  for (let count = 0; count < 10; count++) talker.send(Buffer.alloc(1000, 0xff));
  quiet.send('here');
  await talker.next();
  talker.send(Buffer.alloc(2000, 0xff));
  await expect.poll(() => quiet.unread.map(({ length }) => length)).toEqual([1000, 1000, 1000, 1000, 2000]);
});

test('when one falls silent the game ends, and the other can be paired again', async () => {
  const host = await hostService(pacman);
  const [stayer, leaver] = await pairOn(host, 'udp');
  host.clock.advance(20_000);
  stayer.send('still here');
  await leaver.next();
  host.clock.advance(10_000);
  await expect.poll(() => [host.users(), host.rooms()]).toEqual([[], []]);
  stayer.send('again');
  expect(String(await (await connectUdp(host.port('udp'))).ask('hello'))).toBe('again');
});

test.each([
  ['a kick', (host) => host.engine.kick(host.users()[0].id)],
  ['closing the room', (host) => host.engine.closeRoom('pacman', host.rooms()[0].id)],
])('after %s, a client that talks on is ignored for a minute', async (_name, act) => {
  const host = await hostService(pacman);
  const [removed] = await pairOn(host, 'udp');
  act(host);
  removed.send('unheard');
  await pairOn(host, 'udp');
  expect(host.users()).toHaveLength(2);
  host.clock.advance(60_000);
  removed.send('back');
  await expect.poll(() => host.users()).toMatchObject([{ role: 'Waiting' }]);
});

test('positions over UDP belong to the game of the same pair over TCP, and end with it', async () => {
  const host = await hostService(pacman);
  const [events] = [await connectEvents(host), await connectEvents(host)];
  const [one, other] = await pairOn(host, 'mixedUdp', POSITION);
  one.send(Buffer.concat([POSITION], 5000));
  expect(await other.next()).toHaveLength(5000);
  expect(host.rooms()).toMatchObject([{ scene: { markers: [{ x: 3.5 }, { x: 32.5 }] } }]);
  events.socket.end();
  await expect.poll(() => [host.users(), host.rooms()]).toEqual([[], []]);
});

test('a pause in the positions does not end that game', async () => {
  const host = await hostService(pacman);
  await connectEvents(host);
  await connectEvents(host);
  await pairOn(host, 'mixedUdp', POSITION);
  host.clock.advance(30_000);
  expect(host.users().map(({ via }) => via)).toEqual(['TCP', 'TCP']);
  await pairOn(host, 'mixedUdp', POSITION);
  expect(host.rooms()).toHaveLength(1);
});

// Only Linux has many loopback addresses without being asked.
test.runIf(process.platform === 'linux')('datagrams find their TCP opponent in any order', async () => {
  const host = await hostService(pacman);
  const clients: UdpClient[] = [];
  for (const address of ['127.0.0.2', '127.0.0.3', '127.0.0.4', '127.0.0.5']) {
    await connectEvents(host, address);
    clients.push(new UdpClient(await loopbackSocket(address), host.port('mixedUdp'), '127.0.0.1'));
  }
  for (const index of [1, 2, 0, 3]) clients[index].send(`from ${index}`);
  const heard = await Promise.all(clients.map(async (client) => String(await client.next())));
  expect(heard).toEqual(['from 1', 'from 0', 'from 3', 'from 2']);
  expect(host.rooms()).toHaveLength(2);
});

test('a position still on its way when a game ends does not spoil the rematch', async () => {
  const host = await hostService(pacman);
  const [events] = [await connectEvents(host), await connectEvents(host)];
  const [, late] = await pairOn(host, 'mixedUdp', POSITION);
  events.socket.end();
  await expect.poll(() => host.users()).toEqual([]);
  late.send('late');
  await pairOn(host, 'mixedUdp', POSITION);
  host.clock.advance(2000);
  late.send('a new game from the same port');
  await expect.poll(() => host.users()).toHaveLength(3);
});

test('nobody is paired with the positions of a player who gave up waiting', async () => {
  const host = await hostService(pacman);
  const events = await connectEvents(host);
  (await connectUdp(host.port('mixedUdp'))).send('gone');
  await expect.poll(() => host.users()).toHaveLength(2);
  events.socket.end();
  await expect.poll(() => host.users()).toHaveLength(1);
  await pairOn(host, 'mixedUdp', POSITION);
  expect(host.rooms()).toHaveLength(1);
});
