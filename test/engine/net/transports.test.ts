import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { networkInterfaces } from 'node:os';
import { expect, test } from 'vitest';
import { chunked } from '#test/support/bytes.ts';
import { makeCertificate } from '#test/support/certificate.ts';
import { tempFolder } from '#test/support/folders.ts';
import { hostRelay } from '#test/support/relay.ts';
import { connectTcp, connectWebSocket } from '#test/support/stream-client.ts';
import { spell, UrpPeer } from '#test/support/urp-peer.ts';

const hasIpv6 = Object.values(networkInterfaces()).some((entries) =>
  entries.some(({ address }) => address === '::1'),
);
const TLS_FILES = { 'tls.certificate': 'cert.pem', 'tls.privateKey': 'key.pem' };

async function secureRelay(values = {}) {
  const { cert, key } = await makeCertificate();
  const data = tempFolder({ 'cert.pem': cert, 'key.pem': key });
  return { ...(await hostRelay({ ...TLS_FILES, ...values }, { data })), cert };
}

async function browserUser(relay, options = {}) {
  const client = await connectWebSocket(`ws://127.0.0.1:${relay.port('webSocket')}/urp`, options);
  return UrpPeer.greeted(client);
}

test.each([
  ['ws', 'webSocket', '/urp?any=thing', '1.0'],
  ['wss', 'secureWebSocket', '/urp', '1.0'],
  ['ws', 'referenceWebSocket', '/any/path', 'reference'],
  ['wss', 'referenceSecureWebSocket', '/', 'reference'],
] as const)('a user on %s, port %s, shares a group with one on TCP', async (scheme, port, path, dialect) => {
  const relay = await secureRelay();
  const [host] = await relay.groupOf('1.0');
  const client = await connectWebSocket(`${scheme}://127.0.0.1:${relay.port(port)}${path}`, {
    ca: relay.cert,
  });
  const guest = await (await UrpPeer.greeted(client, dialect)).join(host);
  const longest = 'x'.repeat(1024 * 1024);
  guest.ask('broadcast', 0, longest);
  for (const peer of [host, guest]) expect((await peer.nextText()) === longest).toBe(true);
  client.webSocket.close();
  expect(await host.next()).toEqual({ type: 'left', uid: guest.uid });
});

test('frame borders mean nothing, and text frames count as bytes', async () => {
  const user = await (await browserUser(await hostRelay())).make();
  const bytes = Buffer.concat([spell('1.0', 'broadcast', 0, 'one'), spell('1.0', 'broadcast', 0, 'two')]);
  user.client.webSocket.send(bytes.subarray(0, 3), { binary: false });
  user.client.webSocket.send(Buffer.alloc(0));
  user.client.webSocket.send(bytes.subarray(3, 14), { fin: false });
  user.client.webSocket.send(bytes.subarray(14));
  expect([await user.nextText(), await user.nextText()]).toEqual(['one', 'two']);
});

test('long frames, fragments and pings, mixed, lose no byte to memory that is freed early', async () => {
  const user = await (await browserUser(await hostRelay())).make();
  const { webSocket } = user.client;
  const payloads = [300_000, 65_527, 17, 1_000_000, 65_536, 40_000, 131_063].map((length) =>
    randomBytes(length),
  );
  const bytes = Buffer.concat(
    [...payloads, ...payloads].map((payload) => spell('1.0', 'broadcast', 0, payload)),
  );
  chunked(bytes, [65_536, 200_000, 3000, 20_000, 70_000]).forEach((frame, index) => {
    webSocket.send(frame, { fin: index % 3 !== 0 });
    if (index % 4 === 0) webSocket.ping('still there?');
  });
  webSocket.send(Buffer.alloc(0));
  for (const payload of [...payloads, ...payloads])
    expect((await user.next()).data.equals(payload)).toBe(true);
});

test('a WebSocket user stays after a message far over the limit in one frame', async () => {
  const relay = await hostRelay();
  const user = await (await browserUser(relay)).make();
  user.ask('broadcast', 0, Buffer.alloc(5_000_000));
  await user.expectNothingMore();
  expect(relay.engine.report().heldBytes).toBe(0);
});

test('all that arrives during an unfinished WebSocket message counts against the budget, and it may not linger', async () => {
  const relay = await hostRelay();
  const { client } = await browserUser(relay);
  client.webSocket.send('half', { fin: false });
  for (let count = 0; count < 1000; count++) client.webSocket.pong(Buffer.alloc(100));
  await expect.poll(() => relay.engine.report().heldBytes).toBeGreaterThan(106_000);
  relay.clock.advance(31_000);
  expect(relay.engine.departures()[0].reason).toContain('half-sent');
});

test('1.0 takes WebSockets at /urp only', async () => {
  const relay = await hostRelay();
  await expect(connectWebSocket(`ws://127.0.0.1:${relay.port('webSocket')}/other`)).rejects.toThrow('404');
});

test('a WebSocket is told why it was removed or refused', async () => {
  const relay = await hostRelay({ 'limits.maxUsers': 1 });
  const closeOf = async ({ webSocket }) => (await once(webSocket, 'close')).map(String);
  const user = await browserUser(relay);
  const late = await connectWebSocket(`ws://127.0.0.1:${relay.port('webSocket')}/urp`);
  expect(await closeOf(late)).toEqual(['1013', 'full']);
  expect(late.unread).toHaveLength(0);
  relay.engine.kick(user.uid);
  expect(await closeOf(user.client)).toEqual(['4000', 'kicked']);
});

test('a silent WebSocket stays while it answers pings, and one that does not is gone after 40 s', async () => {
  const relay = await hostRelay();
  const healthy = await browserUser(relay);
  const vanished = await browserUser(relay, { autoPong: false });
  const witness = await (await relay.connect()).make();
  for (let round = 0; round < 12; round++) {
    expect(relay.users().some(({ id }) => id === vanished.uid)).toBe(round < 4);
    relay.clock.advance(10_000);
    await once(healthy.client.webSocket, 'ping');
    await witness.expectNothingMore();
  }
  expect(relay.users().map(({ id }) => id)).toEqual([healthy.uid, witness.uid]);
  expect(relay.engine.departures()[0].reason).toBe('stopped answering');
});

test.each(['webSocket', 'secureWebSocket'])(
  'unfinished handshakes on %s are limited in number and time',
  async (port) => {
    const relay = await secureRelay({ 'limits.maxUsersPerAddress': 10 });
    const stalled = [];
    for (let count = 0; count < 11; count++) stalled.push(await connectTcp(relay.port(port)));
    stalled[0].write(port === 'webSocket' ? 'GET /urp HTTP/1.1\r\n' : Buffer.of(0x16, 3, 1));
    await stalled.pop().closed;
    await relay.connect();
    expect(stalled.filter((client) => client.isClosed)).toEqual([]);
    relay.clock.advance(10_000);
    await Promise.all(stalled.map((client) => client.closed));
    await expect.poll(async () => (await browserUser(relay)).uid).toBeGreaterThan(0);
  },
);

test('a connection that piles up page requests is closed without their answers', async () => {
  const client = await connectTcp((await hostRelay()).port('webSocket'));
  client.write('GET /client.js HTTP/1.1\r\nHost: party\r\n\r\n'.repeat(100));
  expect(await client.readToEnd()).toHaveLength(0);
});

test('noise on the web ports disturbs nobody', async () => {
  const relay = await secureRelay();
  const user = await (await browserUser(relay)).make();
  for (const port of ['webSocket', 'secureWebSocket']) {
    const client = await connectTcp(relay.port(port));
    client.write(Buffer.alloc(300, 0x80));
    await client.closed;
  }
  await user.expectNothingMore();
});

test('the TLS ports stay closed without a certificate, and open once one is set', async () => {
  const { cert, key } = await makeCertificate();
  const other = await makeCertificate();
  const data = tempFolder({ 'cert.pem': cert, 'key.pem': key, 'other.pem': other.key });
  const relay = await hostRelay({}, { data });
  const state = () =>
    relay.engine.report().services[0].ports.find(({ key }) => key.endsWith('.secureWebSocket')).state;
  expect(state()).toBe('off');
  await relay.configure({ ...TLS_FILES, 'tls.privateKey': 'other.pem' });
  expect([state(), relay.log.at(-1)]).toEqual(['failed', expect.stringContaining('its own key')]);
  await relay.configure(TLS_FILES);
  expect(state()).toBe('open');
});

test.runIf(hasIpv6)('a user can connect over IPv6', async () => {
  const relay = await hostRelay({ 'network.bind': '::1' });
  await relay.connect('1.0', { host: '::1' });
  expect(relay.users()[0].address).toBe('::1');
});

test.runIf(hasIpv6 && process.platform === 'linux')('an IPv4-mapped address is its plain form', async () => {
  const relay = await hostRelay({ 'network.bind': '::ffff:127.0.0.1' });
  const user = await relay.connect();
  expect(relay.users()[0].address).toBe('127.0.0.1');
  await relay.configure({ 'access.bans': [{ address: '::FFFF:7f00:1' }] });
  await user.client.closed;
});

test('a group too large for one turn’s writes gets short and long messages whole and in order', async () => {
  const relay = await hostRelay({ 'limits.maxUsersPerAddress': 0, 'limits.maxGroupSize': 200 });
  const [host, ...members] = await relay.groupOf(...Array(200).fill('1.0'));
  for (const length of [5, 3000, 40_000, 7]) {
    const texts = [length, 9].map((size) => randomBytes(size).toString('hex'));
    for (const text of texts) host.ask('broadcast', host.uid, text);
    for (const member of members)
      for (const text of texts) expect((await member.nextText()) === text).toBe(true);
  }
});
