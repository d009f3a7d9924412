import { networkInterfaces } from 'node:os';
import { expect, test } from 'vitest';
import { port, section, toggle } from '#shared/contract/fields.ts';
import { hostService } from '#test/support/engine.ts';
import { lossyLink } from '#test/support/lossy-link.ts';
import { busyPort } from '#test/support/ports.ts';
import { connectUdp, loopbackSocket, UdpClient } from '#test/support/udp-client.ts';

const words = { label: 'Echo', help: 'Echoes.' };

/** A service that echoes, and takes a few words as orders. */
async function hostEcho(values = {}, options = {}) {
  const heard: string[] = [];
  const sessionFor = (peer) => {
    peer.send(Buffer.from('welcome'));
    return {
      receive(datagram) {
        heard.push(String(datagram));
        if (String(datagram) === 'throw') throw new Error('on purpose');
        if (String(datagram) === 'proof') peer.confirm();
        peer.send(datagram);
      },
      dismissed: (cause) => peer.send(Buffer.from(cause)),
      expired: () => peer.send(Buffer.from('expired')),
      closed: () => heard.push('closed'),
    };
  };
  const service = {
    id: 'echo',
    settings: section({
      enabled: toggle(true, words),
      ports: section({ udp: port(7, { ...words, transport: 'udp' }) }),
    }),
    start({ listen }) {
      listen.udp('udp', {
        greet(datagram, stranger) {
          heard.push(String(datagram));
          if (String(datagram) === 'throw') throw new Error('on purpose');
          if (String(datagram) === 'join') stranger.admit({ idleMs: 15_000 }, sessionFor);
          else stranger.reply(Buffer.from(`stranger at ${stranger.address}`));
        },
        turnAway: (refusal) => Buffer.from(refusal),
      });
      return { roomCount: () => 0, rooms: () => [] };
    },
  };
  const hosted = await hostService(service, values, options);
  const connect = (host?: string) => connectUdp(hosted.port('udp'), host);
  async function join(...then: string[]) {
    const client = await connect();
    expect(String(await client.ask('join'))).toBe('welcome');
    for (const word of then) await client.ask(word);
    return client;
  }
  return { ...hosted, heard, connect, join };
}

test('a stranger is answered without being remembered, but only so often', async () => {
  const echo = await hostEcho();
  const client = await echo.connect();
  for (let count = 0; count < 70; count++) client.send('hello');
  await expect.poll(() => echo.heard).toHaveLength(70);
  expect(echo.users()).toEqual([]);
  echo.clock.advance(100);
  client.send('join');
  await expect.poll(() => String(client.unread.at(-1))).toBe('welcome');
  expect(client.unread).toHaveLength(64 + 1);
});

// Only Linux has more than one loopback address without being asked.
test.skipIf(process.platform !== 'linux')('all strangers together are answered only so often', async () => {
  const echo = await hostEcho();
  const at = async (host: number) =>
    new UdpClient(await loopbackSocket(`127.0.0.${host}`), echo.port('udp'), '127.0.0.1');
  for (let host = 2; host < 2 + 1024 / 64; host++) {
    const client = await at(host);
    for (let count = 0; count < 64; count++) client.send('hello');
    for (let count = 0; count < 64; count++) await client.next();
  }
  const late = await at(100);
  late.send('hello');
  await expect.poll(() => echo.heard).toHaveLength(1024 + 1);
  echo.clock.advance(4);
  expect(String(await late.ask('join'))).toBe('welcome');
});

test('a peer is on the roster with its traffic', async () => {
  const echo = await hostEcho();
  await echo.join('proof');
  expect(echo.users()).toMatchObject([{ address: '127.0.0.1', via: 'UDP', bytesIn: 9, bytesOut: 12 }]);
});

test('an unproven peer is sent little until it is confirmed', async () => {
  const echo = await hostEcho();
  const client = await echo.join('x'.repeat(3000));
  client.send('y'.repeat(3000));
  expect(String(await client.ask('proof'))).toBe('proof');
  expect(await client.ask('z'.repeat(3000))).toHaveLength(3000);
});

test('an unproven peer expires however much it talks, and a proven one when it falls silent', async () => {
  const echo = await hostEcho();
  const [unproven, proven] = [await echo.join(), await echo.join('proof')];
  echo.clock.advance(9000);
  await Promise.all([unproven.ask('hello'), proven.ask('hello')]);
  echo.clock.advance(1000);
  expect(String(await unproven.next())).toBe('expired');
  echo.clock.advance(13_000);
  expect(echo.users()).toHaveLength(1);
  echo.clock.advance(1000);
  expect(String(await proven.next())).toBe('expired');
  expect(echo.heard.filter((word) => word === 'closed')).toHaveLength(2);
});

test('when there are too many unproven peers, the oldest makes way', async () => {
  const echo = await hostEcho({ 'limits.maxUsersPerAddress': 0 });
  await echo.join('proof');
  const oldest = await echo.join();
  echo.clock.advance(1000);
  for (let count = 0; count < 64; count++) await echo.join();
  expect(String(await oldest.next())).toBe('expired');
  expect(echo.users()).toHaveLength(1 + 64);
});

test('a kick, a ban and the end of hosting each say goodbye', async () => {
  const echo = await hostEcho();
  const [kicked, banned] = [await echo.join(), await echo.join()];
  echo.engine.kick(echo.users()[0].id);
  expect(String(await kicked.next())).toBe('kicked');
  await echo.configure({ 'access.bans': [{ address: '127.0.0.1' }] });
  expect(String(await banned.next())).toBe('banned');
  expect(String(await banned.ask('unheard'))).toBe('banned');
  expect(echo.heard).not.toContain('unheard');

  await echo.configure({ 'access.bans': [] });
  const last = await echo.join();
  await echo.engine.restartService('echo');
  expect(String(await last.next())).toBe('stopping');
  await echo.join();
});

test('the limits on players hold', async () => {
  const echo = await hostEcho({ 'limits.maxUsersPerAddress': 1 });
  await echo.join();
  expect(String(await (await echo.connect()).ask('join'))).toBe('address-full');
});

test('what goes over the speed limit is lost', async () => {
  const echo = await hostEcho({ 'limits.maxBytesPerSecond': 2000 });
  const client = await echo.join('x'.repeat(2000));
  client.send('lost');
  await (await echo.connect()).ask('behind it');
  echo.clock.advance(100);
  expect(String(await client.ask('heard'))).toBe('heard');
});

test('an error ends one peer alone', async () => {
  const echo = await hostEcho({}, { expectsFaults: true });
  const [unlucky, other] = [await echo.join(), await echo.join()];
  unlucky.send('throw');
  unlucky.send('throw');
  expect(String(await unlucky.ask('hello'))).toBe('stranger at 127.0.0.1');
  expect(String(await other.ask('hello'))).toBe('hello');
  expect(echo.log.filter((line) => line.includes('on purpose'))).toHaveLength(2);
});

const hasIpv6 = Object.values(networkInterfaces())
  .flat()
  .some(({ address }) => address === '::1');

test.skipIf(!hasIpv6)('IPv6 is served', async () => {
  const echo = await hostEcho({ 'network.bind': '::1' });
  expect(String(await (await echo.connect('::1')).ask('hello'))).toBe('stranger at ::1');
});

test.skipIf(!hasIpv6 || process.platform !== 'linux')('an IPv4-mapped address is made plain', async () => {
  const echo = await hostEcho({ 'network.bind': '::ffff:127.0.0.1' });
  expect(String(await (await echo.connect()).ask('hello'))).toBe('stranger at 127.0.0.1');
});

test('a busy port is reported', async () => {
  const echo = await hostEcho({ 'services.echo.ports.udp': await busyPort() });
  expect(echo.log.join()).toMatch(/UDP port \d+ is in use/);
});

test('the test link loses, doubles and reorders', async () => {
  const echo = await hostEcho();
  const link = await lossyLink(echo.port('udp'));
  const client = await connectUdp(link.port);
  for (let count = 0; count < 100; count++) client.send(String(count));
  await expect.poll(() => echo.heard).toContain('99');
  const numbers = echo.heard.map(Number);
  expect(new Set(numbers).size).toBeLessThan(Math.min(numbers.length, 98));
  expect(numbers).not.toEqual(numbers.toSorted((a, b) => a - b));
});
