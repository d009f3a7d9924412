import { expect, test } from 'vitest';
import { hex } from '#test/support/bytes.ts';
import { busyPort, freePort } from '#test/support/ports.ts';
import { connectTcp } from '#test/support/stream-client.ts';
import { hostBomberman, readPacket } from './host.ts';

const EMPTY_LIST = hex('05000000 01 00000000');

test('the list comes every 500 ms even when empty, and the lobby keeps no timer once it is', async () => {
  const host = await hostBomberman();
  const idleTimers = host.clock.pendingTimers;
  const guest = await host.connect();
  host.clock.advance(1499);
  guest.socket.end();
  expect(await guest.readToEnd()).toEqual(Buffer.concat([EMPTY_LIST, EMPTY_LIST]));
  await expect.poll(() => host.clock.pendingTimers).toBe(idleTimers);
});

test('a new party is listed at the address that the client reached, byte for byte', async () => {
  const port = await freePort();
  const { list } = await (await hostBomberman({ firstPartyPort: port })).create();
  const portBytes = Buffer.from([port, port >> 8]).toString('hex');
  expect(list).toEqual(hex(`17000000 01 01000000 00000000 7f000001 ${portBytes} 00000000 04000000`));
});

test('those who wait are counted every 200 ms, and one who leaves frees a place', async () => {
  const host = await hostBomberman();
  const [port] = (await host.create()).ports;
  const [first, second] = [await host.connect(port), await host.connect(port)];
  host.clock.advance(200);
  expect(await readPacket(second)).toEqual(hex('09000000 15 02000000 04000000'));
  first.reset();
  await expect.poll(host.rooms).toMatchObject([{ state: 'Waiting for 3 more players' }]);
  host.clock.advance(200);
  expect(await readPacket(second)).toEqual(hex('09000000 15 01000000 04000000'));
  expect((await host.create(0)).list.readUInt32LE(19)).toBe(1);
});

test('a party that starts leaves the list, and its port serves the next', async () => {
  const host = await hostBomberman({ players: 2, firstPartyPort: await freePort(), partyPortCount: 1 });
  const { port } = await host.playing();
  await expect(connectTcp(port)).rejects.toThrow('ECONNREFUSED');
  const { list, ports } = await host.create(2);
  expect([list.readUInt32LE(9), ports]).toEqual([1, [port]]);
  expect(host.log).toContainEqual(expect.stringContaining('No port was free'));
});

test('a port of the range that another program has is passed over', async () => {
  const busy = await busyPort();
  const [port] = (await (await hostBomberman({ firstPartyPort: busy })).create()).ports;
  expect(port).toBeGreaterThan(busy);
  expect(port).toBeLessThan(busy + 16);
});

test.each([
  ['the limit on groups', { 'limits.maxGroups': 3 }, 3],
  ['the limit for one address', {}, 16],
])('parties stop at %s', async (_limit, general, most) => {
  const host = await hostBomberman({}, general);
  expect((await host.create(20)).ports).toHaveLength(most);
});

test('a party closes after five minutes with nobody in it, and not while somebody waits', async () => {
  const host = await hostBomberman();
  const [used, unused] = (await host.create(2)).ports;
  const patient = await host.connect(used);
  host.clock.advance(300_000);
  expect(host.rooms()).toMatchObject([{ id: '0' }]);
  await expect(connectTcp(unused)).rejects.toThrow('ECONNREFUSED');
  patient.reset();
  await expect.poll(host.users).toEqual([]);
  host.clock.advance(300_000);
  expect(host.rooms()).toEqual([]);
});

test.each([
  ['closes it', (host) => host.engine.closeRoom('bomberman', '0')],
  ['turns the game off', (host) => host.configure({ 'services.bomberman.enabled': false })],
])('a waiting party gives up its players and its port when the operator %s', async (_how, operate) => {
  const host = await hostBomberman();
  const [port] = (await host.create()).ports;
  const player = await host.connect(port);
  await operate(host);
  await player.closed;
  await expect(connectTcp(port)).rejects.toThrow('ECONNREFUSED');
});

test('a packet that is too long ends that connection', async () => {
  const host = await hostBomberman();
  const guest = await host.connect();
  guest.write(hex('ffffffff'));
  await guest.closed;
  expect(host.engine.departures()).toMatchObject([{ reason: 'sent a packet that is too long' }]);
});
