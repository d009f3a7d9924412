import { once } from 'node:events';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { connect } from '#client/index.ts';
import { dataFolderWith, launch, partyline, serve } from '../support/cli.ts';
import { tempFolder } from '../support/folders.ts';
import { busyPort } from '../support/ports.ts';
import { connectTcp } from '../support/stream-client.ts';
import { UrpPeer } from '../support/urp-peer.ts';

const isWindows = process.platform === 'win32';

test.skipIf(isWindows).each(['SIGINT', 'SIGTERM'])(
  'serve logs who came and left, and exits 0 on %s',
  async (signal) => {
    const { ready, child, finished, events, data } = await serve();
    expect(ready).toMatchObject({
      event: 'ready',
      dashboard: expect.stringMatching(/^http:\/\/127\.0\.0\.1:\d+\/#.{32}$/),
    });
    expect(statSync(join(data, 'serve.json')).mode & 0o777).toBe(0o600);
    await UrpPeer.connect(ready.ports.urp.tcp);
    child.kill(signal);
    expect(await finished).toMatchObject({ code: 0, stderr: '' });
    expect(
      events()
        .slice(1)
        .map(({ text }) => text),
    ).toEqual([
      'Hosting started.',
      'Player 1 connected from 127.0.0.1 (TCP).',
      'Player 1 at 127.0.0.1 left: hosting stopped.',
      'Hosting stopped.',
    ]);
    expect(existsSync(join(data, 'serve.json'))).toBe(false);
  },
);

test('serve tells a person the address, and --set lasts for this run only', async () => {
  const data = await dataFolderWith();
  const before = readFileSync(join(data, 'settings.json'), 'utf8');
  const { output } = launch(['serve', '--data-dir', data, '--set', 'brand=Den']);
  await expect.poll(() => output.stdout).toContain('Ctrl+C');
  expect(output.stdout).toMatch(/On a big screen +http:\/\/127\.0\.0\.1:\d+\/screen\n/);
  const [, port] = /Any URP 1\.0 program +127\.0\.0\.1:(\d+)/.exec(output.stdout);
  expect((await UrpPeer.connect(Number(port))).brand).toBe('Den');
  expect(readFileSync(join(data, 'settings.json'), 'utf8')).toBe(before);
});

test.skipIf(isWindows)('SIGHUP, as sent after a renewal, ends nothing', async () => {
  const { ready, child, ask } = await serve();
  const peer = await UrpPeer.connect(ready.ports.urp.tcp);
  child.kill('SIGHUP');
  expect((await ask('status')).state).toBe('running');
  await peer.make();
});

test('a busy main port is one sentence and a failure', async () => {
  const busy = await busyPort();
  const result = await partyline(
    'serve',
    '--data-dir',
    await dataFolderWith({ 'services.urp.ports.tcp': busy }),
  );
  expect(result).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(`^Port ${busy} is in use: .*\\.\n$`),
  });
});

test('other busy ports are warnings, and the commands still find the party', async () => {
  const [classic, dashboard] = [await busyPort(), await busyPort()];
  const { ask, output } = await serve({
    'services.urp.ports.classicTcp': classic,
    'dashboard.port': dashboard,
  });
  expect((await ask('status')).state).toBe('running');
  expect(output.stderr).toMatch(new RegExp(`Port ${classic} is in use.*\n.*Port ${dashboard} is in use`));
});

test('the party goes on when nobody reads its output any more', async () => {
  const { child, ready, ask } = await serve();
  child.stdout.destroy();
  await UrpPeer.connect(ready.ports.urp.tcp);
  expect(await ask('users')).toHaveLength(1);
});

// Windows blocks a writer whose pipe is full.
test.skipIf(isWindows)('serve ends when told to, though its output is full and unread', async () => {
  const unknown = Array.from({ length: 400 }, (_, index) => [`${index}${'x'.repeat(900)}`, 0]);
  const config = join(
    tempFolder({ 'noisy.json': JSON.stringify(Object.fromEntries(unknown)) }),
    'noisy.json',
  );
  const data = await dataFolderWith();
  const { child } = launch(['serve', '--data-dir', data, '--config', config]);
  child.stderr.pause();
  await once(child.stdout, 'data');
  child.kill('SIGTERM');
  expect(await once(child, 'exit')).toEqual([0, null]);
  child.stderr.resume();
});

test('members finds a guest by whichever connection is in the group', async () => {
  const { ready, ask } = await serve();
  const address = `ws://127.0.0.1:${ready.ports.urp.webSocket}/urp?name=Ada&secret=${'a'.repeat(16)}`;
  const [first, second] = [await connect(address), await connect(address)];
  expect(await ask('members', `${await second.make()}`)).toMatchObject([{ id: second.uid, name: 'Ada' }]);
  expect(await ask('users')).toMatchObject([{ id: first.uid, connectionIds: [first.uid, second.uid] }]);
});

test('the sister commands list, kick, ban, unban and stop', async () => {
  const { ready, ask, data, finished } = await serve();
  const port = ready.ports.urp.tcp;
  const host = await (await UrpPeer.connect(port)).make();
  const guest = await (await UrpPeer.connect(port)).join(host);
  const users = [
    { id: host.uid, service: 'urp', address: '127.0.0.1', role: 'host' },
    { id: guest.uid, role: 'member' },
  ];
  expect(await ask('users')).toMatchObject(users);
  expect(await ask('members', `${host.gid}`)).toMatchObject(users);
  expect(await ask('groups')).toMatchObject([{ gid: host.gid, members: { length: 2 } }]);
  expect((await partyline('status', '--data-dir', data)).stdout).toContain('2 players in 1 group');

  await ask('kick', `${guest.uid}`);
  expect(await host.next()).toEqual({ type: 'left', uid: guest.uid });
  await expect(ask('kick', `${guest.uid}`)).rejects.toThrow('No player has the id');

  await ask('ban', '::ffff:127.0.0.1');
  await host.client.closed;
  expect(await (await connectTcp(port)).readToEnd()).toHaveLength(0);
  expect((await ask('config')).access.bans).toEqual([{ address: '127.0.0.1' }]);
  await ask('unban', '127.0.0.1');
  await UrpPeer.connect(port);

  await ask('stop');
  await expect(connectTcp(port)).rejects.toThrow('ECONNREFUSED');
  expect((await finished).code).toBe(0);
});

test('config lays --config over the file, and --set over both', async () => {
  const data = tempFolder({
    'settings.json': '{"brand":"File","limits":{"maxGroups":3}}',
    'a.cfg': 'brand: "Cfg"\nusers: 5',
  });
  const args = ['--data-dir', data, '--config', join(data, 'a.cfg'), '--set', 'limits.maxUsers=6', '--json'];
  const { stdout } = await partyline('config', ...args);
  expect(JSON.parse(stdout)).toMatchObject({ brand: 'Cfg', limits: { maxUsers: 6, maxGroups: 3 } });
});

test.each([
  ['config --set limits.maxUser=3', 'did you mean limits.maxUsers?'],
  ['config --set limits.maxUsers=lots', 'limits.maxUsers must be a whole number'],
  ['config --set brand', 'KEY=VALUE'],
  ['config --config missing.cfg', 'missing.cfg cannot be read'],
  ['serve --bind nowhere', 'network.bind=nowhere'],
  ['serve --bnid', "Unknown option '--bnid'"],
  ['users', 'No "partyline serve" is running'],
  ['kick Sam', 'Sam is not a whole number'],
])('%s fails in one line', async (args, words) => {
  const { code, stdout, stderr } = await partyline(...args.split(' '), '--data-dir', tempFolder());
  expect([code, stdout, stderr.split('\n')]).toEqual([1, '', [expect.stringContaining(words), '']]);
});
