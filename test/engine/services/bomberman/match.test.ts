import { expect, test } from 'vitest';
import { hex } from '#test/support/bytes.ts';
import { action, BOMB, DOWN, hostBomberman, IDLE, LEFT, readPacket, RIGHT, UP } from './host.ts';

const turnOf = (packet: Buffer) => [packet.readUInt32LE(5), ...packet.subarray(13)];

test('the start and the first turns, byte for byte', async () => {
  const host = await hostBomberman();
  const { players, starts } = await host.playing();
  expect(starts[0].subarray(0, 25)).toEqual(hex('34010000 20 00000000 04000000 c8000000 11000000 0f000000'));
  expect(starts[0].subarray(25 + 255)).toEqual(
    hex('00000000 00000000  10000000 00000000  00000000 0e000000  10000000 0e000000'),
  );
  expect(starts.map((start) => start.readUInt32LE(5))).toEqual([0, 1, 2, 3]);
  for (const start of starts) expect(start.subarray(9)).toEqual(starts[0].subarray(9));
  host.clock.advance(200);
  await host.send(players[0], action(BOMB, 2));
  host.clock.advance(200);
  for (const player of players) {
    expect(await readPacket(player)).toEqual(hex('0d000000 2a 01000000 04000000 10 10 10 10'));
    expect(await readPacket(player)).toEqual(hex('0d000000 2a 02000000 04000000 20 10 10 10'));
  }
});

test('the map has pillars where both coordinates are odd, blocks, and room at each start', async () => {
  const { starts } = await (await hostBomberman()).playing();
  const cells = [...starts[0].subarray(25, 25 + 255)];
  const isPillar = (index) => (index % 17) % 2 === 1 && Math.floor(index / 17) % 2 === 1;
  expect(cells.map((cell) => cell === 2)).toEqual(cells.map((_, index) => isPillar(index)));
  expect([0, 1, 17, 15, 16, 33, 221, 238, 239, 237, 253, 254].map((index) => cells[index])).toEqual(
    Array(12).fill(0),
  );
  expect(new Set(cells)).toEqual(new Set([0, 1, 2]));
});

test.each([
  ['client', 'the last action counts, whatever its turn', [0, 1], [1, DOWN, IDLE], [2, IDLE, IDLE]],
  ['document', 'the first action for the turn counts', [1, 2], [0, RIGHT, IDLE], [1, IDLE, IDLE]],
])('by the %s’s rules %s', async (rules, _rule, numbers, first, second) => {
  const host = await hostBomberman({ players: 2, rules });
  const { players, starts } = await host.playing();
  expect(starts.map((start) => start.readUInt32LE(5))).toEqual(numbers);
  await host.send(
    players[0],
    action(UP, 9),
    action(RIGHT, 0),
    action(LEFT, 0),
    action(DOWN, 77),
    action(99, 0),
  );
  host.clock.advance(400);
  expect([turnOf(await readPacket(players[1])), turnOf(await readPacket(players[1]))]).toEqual([
    first,
    second,
  ]);
});

test('turns keep to the beat although every timer fires late', async () => {
  const host = await hostBomberman({ players: 2, turnMs: 50 });
  const { players } = await host.playing();
  const after = host.clock.after.bind(host.clock);
  host.clock.after = (milliseconds, task) => after(milliseconds + 7, task);
  host.clock.advance(5010);
  players[0].socket.end();
  expect(turnOf((await players[0].readToEnd()).subarray(-15))).toEqual([100, IDLE, IDLE]);
});

test('a whole game: the winner is known, and the turns go on for five seconds more', async () => {
  const host = await hostBomberman({ players: 2 });
  const { players } = await host.playing();
  await host.send(players[0], action(BOMB));
  host.clock.advance(11 * 200);
  expect(host.rooms()).toMatchObject([
    { state: 'Playing', scene: { markers: [{ tone: 'danger' }, { tone: 'p1' }, { tone: 'p2' }] } },
  ]);
  host.clock.advance(200);
  const [{ state, members, scene }] = host.rooms();
  expect([state, ...members.map(({ detail }) => detail)]).toEqual(['Player 3 won', 'Blown up', 'Winner']);
  expect([...scene.cells.slice(0, 5)].map((cell) => scene.palette[cell] === 'danger')).toEqual([
    true,
    true,
    true,
    true,
    false,
  ]);
  host.clock.advance(5000);
  for (const player of players) expect(turnOf((await player.readToEnd()).subarray(-15))[0]).toBe(36);
  expect(host.log.filter((line) => line.includes('won'))).toEqual(['Player 3 won Bomberman party 0.']);
  expect(host.rooms()).toEqual([]);
});

test('it is a draw when the last two go up together', async () => {
  const host = await hostBomberman({ players: 2 });
  for (const player of (await host.playing()).players) await host.send(player, action(BOMB));
  host.clock.advance(12 * 200);
  expect(host.log).toContain('Bomberman party 0 ended in a draw.');
});

test.each([
  ['hangs up', (_host, player) => player.socket.end(hex('0600'))],
  ['is cut off', (_host, player) => player.reset()],
  ['is kicked', (host) => host.engine.kick(2)],
])('a player who %s stays in every turn, idle', async (_how, depart) => {
  const host = await hostBomberman({ players: 2 });
  const { players } = await host.playing();
  depart(host, players[0]);
  await expect.poll(host.users).toHaveLength(1);
  await host.send(players[1], action(LEFT));
  host.clock.advance(200);
  expect(turnOf(await readPacket(players[1]))).toEqual([1, IDLE, LEFT]);
  expect(host.rooms()[0].members.map(({ userId, detail }) => userId ?? detail)).toEqual(['Left', 3]);
});

test.each([
  ['everybody leaves', (_host, players) => players.forEach((player) => player.socket.end())],
  ['everybody is banned', (host) => host.configure({ 'access.bans': [{ address: '127.0.0.1' }] })],
  ['the operator closes it', (host) => host.engine.closeRoom('bomberman', '0')],
])('nothing is left of a game when %s', async (_how, end) => {
  const host = await hostBomberman({ players: 2 });
  const idleTimers = host.clock.pendingTimers;
  const { players } = await host.playing();
  await end(host, players);
  for (const player of players) await player.closed;
  await expect
    .poll(() => [host.rooms(), host.users(), host.clock.pendingTimers])
    .toEqual([[], [], idleTimers]);
});

test('no turn is sent in which a leftover bomb would catch the winner', async () => {
  const host = await hostBomberman({ players: 2 });
  const { players } = await host.playing();
  await host.send(players[0], action(BOMB));
  host.clock.advance(3 * 200);
  await host.send(players[1], action(BOMB));
  host.clock.advance(20 * 200);
  expect(host.rooms()).toMatchObject([{ state: 'Player 3 won' }]);
  expect(host.users().map(({ role }) => role)).toEqual(['Blown up', 'Playing']);
  host.clock.advance(5000);
  // The winner's own bomb, dropped in turn 4, would go off in turn 15.
  for (const player of players) expect(turnOf((await player.readToEnd()).subarray(-15))[0]).toBe(14);
});

test('a client that hangs up with packets unread has moved on, and was not cut off', async () => {
  const host = await hostBomberman({ players: 2 });
  const { players } = await host.playing();
  (await host.connect()).reset();
  await expect.poll(host.users).toHaveLength(2);
  players[0].reset();
  await expect
    .poll(() => host.engine.departures().map(({ reason }) => reason))
    .toEqual(['moved on from the lobby', 'moved on from the lobby', 'quit the party']);
});
