import { expect, test } from 'vitest';
import { pacman } from '#engine/services/pacman/service.ts';
import { hex } from '#test/support/bytes.ts';
import { hostService } from '#test/support/engine.ts';
import { seededRandom } from '#test/support/seeded-random.ts';
import { connectTcp } from '#test/support/stream-client.ts';
import { GAME_OVER, MAZE, pickled, SCORE } from './messages.ts';

async function hostPacman(values = {}) {
  const host = await hostService(pacman, values);
  const until = (holds: () => boolean) => expect.poll(holds, { interval: 2, timeout: 10_000 }).toBe(true);

  /** Connects, and waits until that and any password have been taken in. */
  async function arrive(port: string, password = port === 'relay' ? '000000' : '') {
    const count = host.users().length + 1;
    const client = await connectTcp(host.port(port));
    client.write(password);
    await until(() => host.users().length === count && host.users().at(-1).bytesIn === password.length);
    return client;
  }

  async function pair(port = 'relay') {
    const clients = [await arrive(port), await arrive(port)];
    if (port === 'relay') for (const client of clients) expect(await client.read(3)).toEqual(hex('4f 4b 0a'));
    return clients;
  }

  return { ...host, until, arrive, pair };
}

async function pass(from, to, ...messages: Buffer[]) {
  const bytes = Buffer.concat(messages);
  from.write(bytes);
  expect((await to.read(bytes.length)).equals(bytes)).toBe(true);
}

test.each([
  ['relay', 'pickles', 'Original game'],
  ['relay', 'words', 'Word format'],
  ['relay', 'text', 'Text format'],
  ['relay', 'mixed', 'TCP and UDP format'],
  ['relay', 'packed', 'Bit-packed format'],
  ['textTcp', 'text', 'Text format'],
  ['mixedTcp', 'mixed', 'TCP and UDP format'],
  ['packedTcp', 'packed', 'Bit-packed format'],
])('a game on the %s port in %s passes unchanged and is scored', async (port, format, tag) => {
  const host = await hostPacman();
  const [one, other] = await host.pair(port);
  await pass(one, other, MAZE[format].subarray(0, 1));
  await pass(one, other, MAZE[format].subarray(1), SCORE[format]);
  await pass(other, one, MAZE[format], GAME_OVER[format]);
  expect(host.rooms()).toMatchObject([
    { state: 'Game over', tags: [tag], members: [{ score: 120 }, { score: 0, detail: 'Game over' }] },
  ]);
  one.socket.end(GAME_OVER[format]);
  expect(await other.readToEnd()).toEqual(GAME_OVER[format]);
  expect([host.users(), host.rooms()]).toEqual([[], []]);
});

test('the real game is followed through its last life and a rematch', async () => {
  const host = await hostPacman();
  const [loser, winner] = await host.pair();
  const lives = (count: number) => pickled('lives', `5d94 4b0${count} 61`);
  const ready = pickled('status', '5d94 4b06 61');
  const shown = () =>
    host.rooms().flatMap(({ state, members }) => [state, ...members.map((one) => one.detail)]);
  await pass(winner, loser, lives(3));
  await pass(loser, winner, lives(1), GAME_OVER.pickles);
  expect(shown()).toEqual(['Game over', 'Game over, no lives', '3 lives']);
  await pass(loser, winner, ready);
  expect(shown()).toEqual(['Game over', 'Ready to play again, no lives', '3 lives']);
  await pass(winner, loser, ready, lives(5), MAZE.pickles);
  await pass(loser, winner, lives(5), MAZE.pickles);
  expect(shown()).toEqual(['Playing', 'Playing, 5 lives', 'Playing, 5 lives']);
});

test('a visiting Pacman is drawn on the other board, and eats from it', async () => {
  const host = await hostPacman();
  const [one, other] = await host.pair();
  await pass(other, one, MAZE.pickles);
  const moved = pickled('pacman', '5d94 28 4b14 4b14 86 4b02 4b01 65');
  await pass(one, other, pickled('newpacman'), moved, pickled('eat', '5d94 28 4b01 4b01 86 88 89 65'));
  const [{ scene, members }] = host.rooms();
  expect(members[0].detail).toBe('visiting');
  expect(scene.cells).toHaveLength(scene.width * scene.height);
  expect(scene.markers).toMatchObject([
    { x: 31.5, y: 1.5, tone: 'item' },
    { x: 30.5, y: 1.5, tone: 'p1', heading: 90 },
  ]);
});

test('only the very same password pairs, and it is then free again', async () => {
  const host = await hostPacman();
  const near = await host.arrive('relay', '000000\n');
  await host.pair();
  const third = await host.arrive('relay');
  host.clock.advance(3_600_000);
  expect(host.users().map(({ role }) => role)).toEqual(['Waiting', 'Playing', 'Playing', 'Waiting']);
  await host.arrive('relay');
  expect(await third.readLine()).toBe('OK');
  expect(near.unread).toHaveLength(0);
  expect(JSON.stringify([host.rooms(), host.log])).not.toContain('000000');
});

test.each([
  ['speaks again', (client) => client.write('more')],
  ['hangs up', (client) => client.socket.end()],
  ['is cut off', (client) => client.reset()],
])('a waiting player who %s frees its password', async (_name, act) => {
  const host = await hostPacman();
  act(await host.arrive('relay'));
  await host.until(() => host.rooms().length === 0);
  await host.pair();
});

test('a password must come within a minute, and fit 1,024 bytes', async () => {
  const host = await hostPacman();
  await host.arrive('relay', 'x'.repeat(1024));
  const [silent, wordy] = [await host.arrive('relay', ''), await host.arrive('relay', '')];
  wordy.write('x'.repeat(1025));
  await wordy.closed;
  host.clock.advance(60_000);
  await silent.closed;
  expect(host.users()).toHaveLength(1);
});

test('what the first to arrive says is kept for the second, but not past its leaving', async () => {
  const host = await hostPacman();
  const leaver = await host.arrive('textTcp');
  leaver.socket.end('PACMAN_DIED\n');
  await leaver.closed;
  const first = await host.arrive('textTcp');
  first.write(MAZE.text);
  await host.until(() => host.users()[0].bytesIn === MAZE.text.length);
  const second = await host.arrive('textTcp');
  expect((await second.read(MAZE.text.length)).equals(MAZE.text)).toBe(true);
});

test('no more than 1 MiB is kept', async () => {
  const host = await hostPacman();
  const client = await host.arrive('packedTcp');
  client.write(Buffer.alloc(1024 * 1024 + 1, 0xff));
  await client.closed;
  expect(host.log.at(-1)).toContain('sent too much');
});

test.each(['relay', 'textTcp', 'mixedTcp', 'packedTcp'])('noise passes through %s', async (port) => {
  const host = await hostPacman();
  const [one, other] = await host.pair(port);
  await pass(one, other, seededRandom().bytes(100_000));
  host.clock.advance(60_000);
  await pass(one, other, hex('00'));
  expect(host.rooms()[0].tags).toContain('Scores may be out of date');
});

test('a flood of messages is passed on, but no longer followed', async () => {
  const host = await hostPacman();
  const [one, other] = await host.pair('packedTcp');
  await pass(one, other, Buffer.alloc(20_000, 0x10), SCORE.packed);
  const [{ members, tags }] = host.rooms();
  expect([members[0].score, tags.at(-1)]).toEqual([0, 'Scores may be out of date']);
});

test.each([
  ['a kick', (host) => host.engine.kick(host.users()[0].id)],
  ['a ban', (host) => host.configure({ 'access.bans': [{ address: '127.0.0.1' }] })],
  ['closing the room', (host) => host.engine.closeRoom('pacman', host.rooms()[0].id)],
])('%s ends the game for both', async (_name, act) => {
  const host = await hostPacman();
  const clients = await host.pair();
  await act(host);
  await Promise.all(clients.map(({ closed }) => closed));
  expect([host.users(), host.rooms()]).toEqual([[], []]);
});

test('there are no more games than groups are allowed', async () => {
  const host = await hostPacman({ 'limits.maxGroups': 1 });
  await host.pair();
  const late = await connectTcp(host.port('textTcp'));
  await late.closed;
  expect(host.log.at(-1)).toContain('too many games');
});
