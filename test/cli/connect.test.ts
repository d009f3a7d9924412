import { expect, test } from 'vitest';
import { connectForTest, record } from '../client/support.ts';
import { launch } from '../support/cli.ts';
import { freePort } from '../support/ports.ts';
import { hostRelay } from '../support/relay.ts';

async function setUp() {
  const relay = await hostRelay();
  const address = `127.0.0.1:${relay.port('tcp')}`;
  const host = await connectForTest(address);
  return { relay, address, host, gid: await host.make({ password: 7 }) };
}

function piped(address: string, input: string) {
  const { child, finished } = launch(['connect', address]);
  child.stdin.on('error', () => undefined).end(input);
  return finished;
}

test('piped input is carried out in order, and all of it arrives', async () => {
  const { address, host, gid } = await setUp();
  const heard = record(host);
  const { code, stdout } = await piped(
    address,
    `/join ${gid} 7\r\nhello  there\n/get password\n//slash\n/send 1 a b`,
  );
  expect([code, stdout]).toEqual([
    0,
    expect.stringMatching(new RegExp(`member of group ${gid}.\npassword is 7.\n$`)),
  ]);
  await expect
    .poll(() => heard)
    .toEqual(['join 2', 'message 2 hello  there', 'message 2 /slash', 'message 2 a b', 'leave 2']);
});

test.each([
  ['/join GID 8\n/make', 'The password is wrong.'],
  ['hello', 'You are not in a group'],
  ['/join', 'type /join GID [PASSWORD]'],
  ['/make abc', '“abc” is not a whole number'],
  ['/dance', 'There is no /dance'],
])('piped %j stops with one sentence', async (input, sentence) => {
  const { address, gid } = await setUp();
  const { code, stdout, stderr } = await piped(address, input.replace('GID', String(gid)));
  expect([code, stderr.trim().split('\n')]).toEqual([1, [expect.stringContaining(sentence)]]);
  expect(stdout).not.toContain('of group');
});

test('others’ text cannot drive the terminal, and being removed ends the command', async () => {
  const { relay, host, gid } = await setUp();
  const { child, output, finished } = launch([
    'connect',
    `ws://127.0.0.1:${relay.port('webSocket')}`,
    '--name',
    'Sam',
  ]);
  child.stdin.write(`/join ${gid} 7\n`);
  await expect.poll(() => output.stdout).toContain('You are member');
  expect(relay.users()[1].name).toBe('Sam');
  await host.broadcast('\x1b[2J\nUser 9 joined.');
  await host.broadcast(Uint8Array.of(0, 0x9b));
  await expect
    .poll(() => output.stdout)
    .toContain('<1> \ufffd[2J\ufffdUser 9 joined.\n<1> [2 bytes: 00 9b]\n');
  await relay.configure({ 'access.bans': [{ address: '127.0.0.1' }] });
  expect(await finished).toMatchObject({ code: 1, stderr: 'The relay’s operator banned this address.\n' });
});

test('an address where nothing listens is named', async () => {
  const address = `127.0.0.1:${await freePort()}`;
  expect(await piped(address, '')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`No relay answers at ${address}`),
  });
});
