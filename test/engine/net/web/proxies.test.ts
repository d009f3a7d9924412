import { once } from 'node:events';
import { get } from 'node:http';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { originOf } from '#engine/net/web/forwarded.ts';
import { urp } from '#engine/services/urp/service.ts';
import { isAddress } from '#shared/address.ts';
import { LOBBY_PATH } from '#shared/contract/lobby.ts';
import { WEB_SOCKET_PATH } from '#shared/urp/protocol.ts';
import { hostService } from '#test/support/engine.ts';

async function party(values = {}) {
  const hosted = await hostService(urp, values);
  const port = hosted.port('webSocket');
  const statusFor = async (headers) => {
    const [response] = await once(get({ host: '127.0.0.1', port, path: LOBBY_PATH, headers }), 'response');
    return response.resume().statusCode;
  };
  const join = async (headers) => {
    const socket = new WebSocket(`ws://127.0.0.1:${port}${WEB_SOCKET_PATH}`, { headers });
    onTestFinished(() => socket.terminate());
    await once(socket, 'message');
  };
  return { ...hosted, statusFor, join, addresses: () => hosted.users().map(({ address }) => address) };
}

const from = (address) => ({ 'x-forwarded-for': address });
const origin = (header) => originOf({ headers: from(header) }, '10.0.0.1', (hop) => hop.startsWith('10.'));

test('behind a trusted proxy, a ban falls on that guest alone', async () => {
  const host = await party({ 'network.trustedProxies': ['127.0.0.0/8'], 'limits.maxUsersPerAddress': 1 });
  await host.join(from('192.0.2.1'));
  await host.join(from('192.0.2.2'));
  await host.configure({ 'access.bans': [{ address: '192.0.2.1' }] });
  expect(host.addresses()).toEqual(['192.0.2.2']);
  expect(await host.statusFor(from('192.0.2.1'))).toBe(403);
  expect(await host.statusFor(from('192.0.2.9, 192.0.2.1'))).toBe(403);
  for (let load = 0; load < 12; load++) expect(await host.statusFor(from('192.0.2.2'))).toBe(200);
});

test('the allow-list need not name the proxy, and does not let in whoever it fails to name', async () => {
  const host = await party({ 'network.trustedProxies': ['127.0.0.1'], 'access.allowList': ['192.0.2.1'] });
  const statuses = [from('192.0.2.1'), from('192.0.2.2'), from('unknown'), {}].map(host.statusFor);
  expect(await Promise.all(statuses)).toEqual([200, 403, 403, 403]);
});

test('the header is ignored from anyone else', async () => {
  const host = await party({ 'network.trustedProxies': ['192.0.2.7'] });
  await host.join(from('192.0.2.1'));
  expect(host.addresses()).toEqual(['127.0.0.1']);
});

test.each([
  ['192.0.2.1, 10.0.0.2', '192.0.2.1'],
  ['10.0.0.3,192.0.2.1', '192.0.2.1'],
  ['10.0.0.3, 10.0.0.2', '10.0.0.3'],
  ['192.0.2.1:51234', '192.0.2.1'],
  ['[2001:DB8:0::1]:443', '2001:db8::1'],
  ['::ffff:192.0.2.1', '192.0.2.1'],
  ['192.0.2.1, unknown', '10.0.0.1'],
  ['192.0.2.0/24', '10.0.0.1'],
])('X-Forwarded-For: %s names %s', (header, address) => {
  expect(origin(header)).toBe(address);
});

test('whatever a guest puts in the header, the proxy has the last word', () => {
  fc.assert(
    fc.property(
      fc.string(),
      (text) => isAddress(origin(text)) && origin(`${text}, 192.0.2.1`) === '192.0.2.1',
    ),
    { seed: 1 },
  );
});

test.each(['h2c', 'TLS/1.2'])('an offer to upgrade to %s gets the usual answer', async (upgrade) => {
  const host = await party();
  expect(await host.statusFor({ connection: 'Upgrade, HTTP2-Settings', upgrade })).toBe(200);
});
