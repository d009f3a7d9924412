import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { DashboardLink } from '#host/dashboard/dashboard-link.ts';
import { execute } from '#host/dashboard/execute.ts';
import { TrafficHistory } from '#host/traffic-history.ts';
import { openPorts } from '#shared/contract/invitation.ts';
import { makeCertificate } from '../support/certificate.ts';
import { DIST, tempFolder } from '../support/folders.ts';
import { openHost } from '../support/host.ts';
import { busyPort } from '../support/ports.ts';
import { connectWebSocket } from '../support/stream-client.ts';
import { UrpPeer } from '../support/urp-peer.ts';

/** The real engine, which also dies when the test says so. */
function mortalEngine() {
  const channel = new BroadcastChannel('die');
  onTestFinished(() => channel.close());
  const source = `require(${JSON.stringify(join(DIST, 'engine.cjs'))});
    new BroadcastChannel('die').onmessage = () => { throw new Error('Struck down'); };`;
  return { app: tempFolder({ 'engine.cjs': source }), kill: () => channel.postMessage('now') };
}

test('a dead engine is explained and restarted, each time after a longer wait', async () => {
  const { app, kill } = mortalEngine();
  const { host, clock, port, log } = await openHost({}, { app });
  await host.run({ type: 'start' });
  await host.run({ type: 'change-settings', values: { brand: 'Changed' } });
  for (const delay of [250, 500, 1000]) {
    const user = await UrpPeer.connect(port);
    expect(user.brand).toBe('Changed');
    kill();
    await user.client.closed;
    await expect.poll(() => host.overview.state).toBe('recovering');
    expect(log().at(-1)).toMatch(new RegExp(`Struck down.*Restarting in ${delay / 1000} s`));
    clock.advance(delay);
    await expect.poll(() => host.overview.state).toBe('running');
  }
});

test('the ports are known from the first moment of hosting', async () => {
  const { host, port } = await openHost();
  const portsShown = new Set();
  host.onChange(() => {
    if (host.overview.state === 'running') portsShown.add(openPorts(host.overview, 'urp').tcp);
  });
  for (const type of ['start', 'stop', 'start']) await host.run({ type });
  expect([...portsShown]).toEqual([port]);
});

test('a stop while the engine is down is final', async () => {
  const { app, kill } = mortalEngine();
  const { host, clock } = await openHost({}, { app });
  await host.run({ type: 'start' });
  kill();
  await expect.poll(() => host.overview.state).toBe('recovering');
  await host.run({ type: 'stop' });
  clock.advance(60_000);
  await host.inTurn(async () => {});
  expect([host.overview.state, host.supervisor.thread]).toEqual(['stopped', undefined]);
});

test('a restart that falls due while Partyline quits is let go', async () => {
  const { app, kill } = mortalEngine();
  const { host, clock } = await openHost({}, { app });
  await host.run({ type: 'start' });
  kill();
  await expect.poll(() => host.overview.state).toBe('recovering');
  const closed = host.close();
  clock.advance(250);
  await closed;
  expect([host.overview.state, host.supervisor.thread]).toEqual(['stopped', undefined]);
});

test('a number that is too large is told its limit', async () => {
  const { host } = await openHost();
  const { error } = await execute(host, { type: 'ban', address: '10.0.0.1', minutes: 1e6 });
  expect(error).toBe('minutes must be at most 525,600.');
});

test('starts and stops that are asked for together happen in order', async () => {
  const { host, port } = await openHost();
  await Promise.all(['start', 'stop', 'start', 'start', 'stop', 'start'].map((type) => host.run({ type })));
  expect((await UrpPeer.connect(port)).uid).toBe(1);
});

test('a busy port is offered a free one, with which hosting starts', async () => {
  const { host } = await openHost({ 'services.urp.ports.tcp': await busyPort() });
  await expect(host.run({ type: 'start' })).rejects.toThrow('is in use');
  const { key, number, transport } = host.overview.problem.port;
  const free = await host.run({ type: 'find-free-port', near: number, transport });
  await host.run({ type: 'change-settings', values: { [key]: free } });
  await host.run({ type: 'start' });
  expect((await UrpPeer.connect(free)).brand).toBe('Partyline');
});

test('an imported certificate opens the secure ports at once', async () => {
  const { host } = await openHost();
  const [{ cert, key }, other] = [await makeCertificate(), await makeCertificate()];
  await host.run({ type: 'start' });
  await expect(
    host.run({ type: 'import-certificate', certificate: cert, privateKey: other.key }),
  ).rejects.toThrow('own key');
  await host.run({ type: 'import-certificate', certificate: cert, privateKey: key });
  const url = `wss://127.0.0.1:${host.settings.services.urp.ports.secureWebSocket}/urp`;
  expect((await UrpPeer.greeted(await connectWebSocket(url, { ca: cert }))).uid).toBe(1);
});

test('a game is added within its own folder, and never over another', async () => {
  const { host } = await openHost();
  const files = ['index.html', 'art/a.png', '../escape', '.git/config'].map((path) => ({
    path,
    base64: 'aGk=',
  }));
  await host.run({ type: 'add-game', name: 'Jeu é', files });
  await expect(host.run({ type: 'add-game', name: 'Jeu é', files })).rejects.toThrow('already');
  await expect(host.run({ type: 'add-game', name: '..', files })).rejects.toThrow('cannot be');
  await expect(host.run({ type: 'add-game', name: 'Empty', files: [] })).rejects.toThrow('index.html');
  expect(await host.run({ type: 'list-games' })).toEqual(['Jeu é']);
  expect(readdirSync(join(host.folders.data, 'games'), { recursive: true })).toHaveLength(4);
});

test.each([
  undefined,
  'start',
  { type: 'explode' },
  { type: 'kick', id: '1' },
  { type: 'ban', address: 'Sam' },
])('the malformed command %j gets a sentence', async (command) => {
  const { host } = await openHost();
  expect(await execute(host, command)).toEqual({
    ok: false,
    error: expect.stringMatching(/must be|not understood/),
  });
});

test('snapshots hold lists only when watched, and none pile up behind a slow dashboard', async () => {
  const { host, port } = await openHost({ 'limits.maxUsersPerAddress': 0 });
  await host.run({ type: 'start' });
  for (let count = 0; count < 120; count++) await UrpPeer.connect(port);
  const snapshots = [];
  let taken;
  const link = new DashboardLink(
    host,
    (snapshot) => (snapshots.push(snapshot), new Promise((resolve) => (taken = resolve))),
  );
  await expect.poll(() => snapshots).toHaveLength(1);
  await link.execute({ type: 'watch', users: true, rooms: [] });
  for (let count = 0; count < 5; count++) await host.refresh();
  expect(snapshots.map(({ about, users }) => [!!about, users])).toEqual([[true, undefined]]);
  taken();
  await expect.poll(() => snapshots[1]?.users).toHaveLength(120);
  expect([snapshots[1].about, snapshots[1].overview.reachedFromOutside]).toEqual([undefined, false]);
});

test('the address follows the network within a second', async () => {
  let address = '192.168.1.5';
  const readAdapters = () => ({ wlan0: [{ address, mac: '' }] });
  const { host, clock } = await openHost({ 'network.bind': '' }, { readAdapters });
  address = '10.0.0.7';
  clock.advance(1000);
  expect(host.overview.addresses).toEqual([{ address, adapter: 'wlan0', kind: 'wifi' }]);
});

test('rates neither spike nor turn negative when the date jumps or the engine restarts', () => {
  const history = new TrafficHistory();
  const readings = [
    [0, 0, 5e6],
    [1000, 100, 9e9],
    [2000, 200, 0],
    [10, 0, 1000],
  ];
  for (const [now, bytesIn, date] of readings) history.sample({ now, users: 0, bytesIn, bytesOut: 0 }, date);
  expect(history.since(0).map((sample) => sample.bytesInPerSecond)).toEqual([0, 100, 100, 0]);
});
