import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { DashboardServer } from '#host/dashboard/dashboard-server.ts';
import { openHost } from '../support/host.ts';
import { freePort } from '../support/ports.ts';
import { UrpPeer } from '../support/urp-peer.ts';

async function dashboard() {
  const opened = await openHost();
  const server = new DashboardServer(opened.host, () => {});
  await server.listen(await freePort());
  onTestFinished(() => server.close());
  await opened.host.run({ type: 'start' });
  async function fetchText(path: string, headers = {}, body = undefined) {
    const sent = request({
      host: '127.0.0.1',
      port: server.port,
      path,
      headers,
      method: body ? 'POST' : 'GET',
    });
    const [response] = await once(sent.end(body), 'response');
    return [response.statusCode, await text(response)];
  }
  const bridge = (token: string, options = {}) =>
    new WebSocket(`ws://127.0.0.1:${server.port}/bridge?token=${token}`, options);
  return { ...opened, server, fetchText, bridge };
}

test('a command needs the token, our own Host and no foreign Origin', async () => {
  const { server, fetchText, host } = await dashboard();
  const authorization = `Bearer ${server.token}`;
  const stop = async (headers) => (await fetchText('/api/command', headers, '{"type":"stop"}'))[0];
  expect(await stop({})).toBe(401);
  expect(await stop({ authorization: `Bearer ${'x'.repeat(server.token.length)}` })).toBe(401);
  expect(await stop({ authorization, host: `127.0.0.1.example:${server.port}` })).toBe(403);
  expect(await stop({ authorization, origin: 'http://127.0.0.1:9691' })).toBe(403);
  expect(host.overview.state).toBe('running');
  expect(await stop({ authorization })).toBe(200);
  expect(await fetchText('/healthz')).toEqual([503, 'stopped\n']);
});

test('the bridge says nothing without the token, or to a foreign page', async () => {
  const { server, bridge } = await dashboard();
  const stranger = bridge('wrong').on('message', () => expect.unreachable());
  expect((await once(stranger, 'close'))[0]).toBe(4401);
  await expect(once(bridge(server.token, { origin: 'http://elsewhere.example' }), 'open')).rejects.toThrow(
    '403',
  );

  const own = bridge(server.token);
  expect(JSON.parse((await once(own, 'message'))[0]).snapshot.overview.state).toBe('running');
  own.send('not JSON');
  expect((await once(own, 'close'))[0]).toBe(1007);
});

test('health and metrics need no token, and name nobody', async () => {
  const { fetchText, port } = await dashboard();
  await (await UrpPeer.connect(port)).make();
  const [, metrics] = await fetchText('/metrics');
  expect(await fetchText('/healthz')).toEqual([200, 'ok\n']);
  expect(metrics.split('\n')).toEqual(
    expect.arrayContaining(['partyline_users{service="urp"} 1', 'partyline_received_bytes_total 1']),
  );
  expect(metrics).not.toContain('127.0.0.1');
});

test('only the dashboard’s own files are served', async () => {
  const { fetchText } = await dashboard();
  expect(await fetchText('/')).toEqual([200, expect.stringContaining('<!doctype html>')]);
  expect((await fetchText('/dashboard/../cli.js'))[0]).toBe(404);
});
