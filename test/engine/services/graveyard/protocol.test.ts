import { describe, expect, test } from 'vitest';
import { hostGraveyard, LAYOUT, OWNERS, PIECES } from './host.ts';

async function converse(script: string[][], values = {}) {
  const host = await hostGraveyard(values);
  const heard = [];
  for (const [request] of script) heard.push([request, await host.ask(request)]);
  expect(heard).toEqual(script);
  return host;
}

const CREATE = [`E:1:n:p:${LAYOUT}`, 'F:1:n:p'];
const JOIN = ['G:2:n:p', `H:2:n:p:${LAYOUT}`];
const MEET = ['K:1:n:p', `H:1:n:p:${LAYOUT}`];

test('the opening of a game, as the real clients play it', async () => {
  await converse([
    ['A:1:n:p', 'P'],
    CREATE,
    ['K:1:n:p', 'A'],
    ['A:2:n:p', 'A'],
    JOIN,
    MEET,
    ['B:2:n:p', 'D:2:n:p:84:84:2'],
    ['C:1:n:p:73:73', 'D:1:n:p:73:73:1'],
    ['B:1:n:p', 'D:1:n:p:73:73:1'],
    ['B:2:n:p', 'D:2:n:p:73:73:1'],
    ['C:2:n:p:73:73', 'A'],
    ['B:1:n:p', 'D:1:n:p:73:73:1'],
    ['C:2:n:p:00:00', 'D:2:n:p:00:00:2'],
    ['B:1:n:p', 'D:1:n:p:00:00:2'],
    ['A:1:n:p', 'A'],
  ]);
});

test('every refusal has its letter, and none of them harms the game', async () => {
  await converse(
    [
      CREATE,
      [`E:1:n:other:${LAYOUT}`, 'Q'],
      [`E:1:second:p:${LAYOUT}`, 'T'],
      ['G:2:n:wrong', 'P'],
      ['G:2:nowhere:p', 'P'],
      JOIN,
      ['G:2:n:p', 'R'],
      ['M:1:n:wrong', 'P'],
      ['B:1:n:p:00', 'M'],
      MEET,
    ],
    { 'limits.maxGroups': 1 },
  );
});

test('a player for whom the roster has no room can neither create nor join', async () => {
  await converse([CREATE, [`E:1:m:p:${LAYOUT}`, 'T'], ['G:2:n:p', 'R'], ['K:1:n:p', 'A']], {
    'limits.maxUsers': 1,
  });
});

test('a move that the rules forbid is forwarded all the same, and the board shown ignores it', async () => {
  const host = await converse([CREATE, JOIN]);
  const before = host.rooms();
  expect(await host.ask('C:1:n:p:00:73')).toBe('D:1:n:p:00:73:1');
  expect(await host.ask('C:1:n:p:84:04')).toBe('D:1:n:p:84:04:1');
  expect(host.rooms()).toEqual(before);
});

test.each(['M:1', 'P:2', 'T:1'])('the client error %s gets no reply and deletes the game', async (error) => {
  const host = await converse([CREATE, JOIN, MEET, [`${error}:n:p`, ''], ['B:1:n:p', 'P'], ['K:1:n:p', 'P']]);
  expect([host.users(), host.rooms()]).toEqual([[], []]);
});

test('a creator who is still waiting is told that the second player came and went', async () => {
  await converse([
    CREATE,
    JOIN,
    ['M:2:n:p', ''],
    ['B:1:n:p', 'P'],
    ['K:1:n:p', 'J'],
    ['K:1:n:p', 'P'],
    CREATE,
  ]);
});

async function playToTheEnd(host) {
  // Orange has one lich, in the corner. The purple lich beside it takes it, and the rest are turned over.
  await host.startGame(`LL${PIECES.slice(2)}:O${'P'.repeat(31)}`);
  const flips = Array.from({ length: 30 }, (_, index) => `${(index + 2) % 8}${(index + 2) >> 3}`);
  const moves = [
    '00:00',
    '10:10',
    ...flips.slice(0, 29).map((square) => `${square}:${square}`),
    '10:00',
    '73:73',
    '00:10',
  ];
  for (const [index, move] of moves.entries()) {
    const [mover, other] = index % 2 === 0 ? [1, 2] : [2, 1];
    await host.ask(`C:${mover}:n:p:${move}`);
    expect(await host.ask(`B:${other}:n:p`)).toBe(`D:${other}:n:p:${move}:${mover}`);
    expect(await host.ask(`C:${other}:n:p:${move}`)).toBe('A');
  }
}

test('a whole game is followed to its winner', async () => {
  const host = await hostGraveyard();
  await playToTheEnd(host);
  expect(host.rooms()).toMatchObject([{ state: 'Player 2 won', members: [{ score: 0 }, { score: 1 }] }]);
  expect(host.log.filter((line) => line.includes('won'))).toEqual(['Player 2 won Graveyard game n.']);
});

test.each([
  ['name', 'n', 2],
  ['place', 'm', 1],
])('a finished game gives its %s to a new one', async (_what, name, maxGroups) => {
  const host = await hostGraveyard({ 'limits.maxGroups': maxGroups });
  await playToTheEnd(host);
  expect(await host.ask(`E:1:${name}:new:${PIECES}:${OWNERS}`)).toBe(`F:1:${name}:new`);
  expect(host.users()).toMatchObject([{ role: 'Creator', room: name }]);
});

test('a game under way keeps its name, and the refusal is logged', async () => {
  const host = await hostGraveyard();
  await host.startGame();
  expect(await host.ask(`E:1:n:new:${PIECES}:${OWNERS}`)).toBe('Q');
  expect(host.log).toContain('A Graveyard game was refused: another is using the name n.');
});

test('the dashboard learns neither the password nor a piece that is face down', async () => {
  const host = await hostGraveyard();
  for (const request of [`E:1:crypt:hush:${PIECES}:${OWNERS}`, 'G:2:crypt:hush', 'C:1:crypt:hush:10:10'])
    await host.ask(request);
  const [{ scene, state }] = host.rooms();
  expect(state).toBe('Player 2 to move');
  expect(scene.markers).toHaveLength(32);
  expect(scene.markers.filter(({ tone, glyph }) => tone !== 'muted' || glyph)).toMatchObject([
    { x: 1.5, y: 0.5, glyph: 'V', tone: 'p1' },
  ]);
  expect(JSON.stringify([host.rooms(), host.users(), host.log])).not.toContain('hush');
});

describe('a client that stays connected', () => {
  test('ends its lines, may pad with zeros, and gets a line back for each', async () => {
    const client = await (await hostGraveyard()).connect();
    client.write(`E:1:${'n'.padEnd(20, '\0')}:p\0:${LAYOUT}\r\nnonsense\nK:1:n:p\n`);
    expect((await client.read(12)).toString()).toBe('F:1:n:p\nM\nA\n');
    client.socket.end('A:1:n:p\n');
    expect((await client.readToEnd()).toString()).toBe('A\n');
  });

  test('is hung up on for a request without end', async () => {
    const client = await (await hostGraveyard()).connect();
    client.write('A'.repeat(300));
    expect((await client.readToEnd()).toString()).toBe('M');
  });

  test('is hung up on after a minute of silence', async () => {
    const host = await hostGraveyard();
    const client = await host.connect();
    client.write('A:1:n:p\n');
    await client.readLine();
    host.clock.advance(60_000);
    expect(await client.readToEnd()).toHaveLength(0);
  });
});
