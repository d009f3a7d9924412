import { describe, expect, test } from 'vitest';
import { isOpen } from '#shared/games/mazewar/maze.ts';
import { dialectOf, DIALECTS, LEAVE_TYPES } from './packets.ts';
import { hostMaze } from './table.ts';

const ALICE = 1;

/** Alice, and the house rat that has come to keep her company. */
async function hunt(dialect: string) {
  const maze = await hostMaze(dialect, { 'services.mazewar.houseRat': true });
  const alice = await maze.rat(ALICE);
  await alice.say();
  await alice.say();
  const greeting = alice.heard();
  const where = () => {
    const { x, y } = maze.markers().find(({ label }) => label === 'House rat');
    return { x: x - 0.5, y: y - 0.5 };
  };
  const score = () => maze.members().find(({ name }) => name === 'House rat')?.score;
  const heardOf = (type: string) => alice.heard().filter((packet) => packet.type === type);
  return { maze, alice, greeting, house: greeting[0].id, where, score, heardOf };
}

describe.for(DIALECTS)('in %s the house rat', (dialect) => {
  test('gives its name at once, and roams the corridors a step at a time', async () => {
    const { maze, alice, greeting } = await hunt(dialect);
    expect(greeting.map(({ name }) => name)).toContain('House rat');
    const packets = [...greeting];
    for (let second = 0; second < 20; second++) {
      await alice.say();
      await maze.advance(1000);
      packets.push(...alice.heard());
    }
    const reports = packets.map((packet) => dialectOf(dialect).report(packet));
    const sequences = reports.map(({ sequence }) => sequence);
    expect(sequences).toEqual([...new Set(sequences)].sort((a, b) => a - b));
    const path = reports.flatMap(({ sighting }) => sighting ?? []);
    expect(path.every(isOpen)).toBe(true);
    const strides = path.slice(1).map(({ x, y }, at) => Math.abs(x - path[at].x) + Math.abs(y - path[at].y));
    expect(new Set(strides)).toEqual(new Set([0, 1]));
    expect(new Set(path.map(({ x, y }) => `${x} ${y}`)).size).toBeGreaterThan(8);
  });

  test('says goodbye once when hosting stops', async () => {
    const { maze, heardOf } = await hunt(dialect);
    await maze.engine.stop();
    await maze.advance(1000);
    expect(heardOf(LEAVE_TYPES[dialect])).toHaveLength(dialect in LEAVE_TYPES ? 1 : 0);
  });

  test('sends no stream to an address that it has heard once', async () => {
    const maze = await hostMaze(dialect, { 'services.mazewar.houseRat': true });
    const stranger = await maze.rat(ALICE);
    await stranger.say();
    await maze.advance(60_000);
    expect(stranger.heard().length).toBeLessThanOrEqual(4);
    expect(maze.rooms()).toEqual([]);
  });
});

describe('when hunted', () => {
  test('in cafe, it denies a miss, grants a hit, and gives a repeated request the same verdict', async () => {
    const { maze, alice, house, where, score } = await hunt('cafe');
    await alice.say({ type: 'killRequest', victim: house, x: 0, y: 0 });
    expect(alice.heard()).toMatchObject([
      { type: 'ack', to: ALICE },
      { type: 'killDenied', flags: 1, shooter: ALICE },
    ]);
    const cell = where();
    const request = alice.voice({ type: 'killRequest', victim: house, ...cell });
    await alice.send(request);
    const answer = alice.heard();
    expect(answer).toMatchObject([
      { type: 'ack' },
      { type: 'killAccepted', ...cell },
      { type: 'move' },
      { score: -5 },
    ]);
    expect(where()).not.toEqual(cell);
    await maze.advance(1000);
    alice.heard();
    await alice.send(request);
    expect(alice.heard()).toMatchObject([{ type: 'ack' }, answer[1]]);
    expect(score()).toBe(-5);
  });

  test('in hit matrix, it takes the word of the shooter, and keeps the loss when the shooter goes', async () => {
    const { maze, alice, house, where, score } = await hunt('hitMatrix');
    const bob = await maze.rat(0);
    const cell = where();
    await bob.say({ row: [2, 0, -1, -1, -1, -1, -1, 2] });
    expect([house, score()]).toEqual([7, -10]);
    expect(where()).not.toEqual(cell);
    expect(alice.heard().at(-1)).toMatchObject({ baseScore: 0, row: [0, 0, -1, -1, -1, -1, -1, 0] });
    await bob.say({ type: 'exit' });
    await maze.advance(200);
    expect(alice.heard().at(-1)).toMatchObject({ baseScore: -10, row: [-1, 0, -1, -1, -1, -1, -1, 0] });
  });

  describe.for([
    { dialect: 'tagRequest', claim: 'tagRequest', verdict: 'tagResponse' },
    { dialect: 'opCode', claim: 'killed', verdict: 'killConfirmed' },
  ])('in $dialect', ({ dialect, claim, verdict }) => {
    test.for([true, false])('it owns up until the shooter rules, and pays if named (%s)', async (isNamed) => {
      const { maze, alice, house, where, score, heardOf } = await hunt(dialect);
      await alice.say({ missile: { id: 9, ...where() } });
      await maze.advance(200);
      expect(heardOf(claim)).toMatchObject(Array(2).fill({ shooter: ALICE, missile: 9 }));
      expect(score()).toBe(0);
      for (let copy = 0; copy < 2; copy++)
        await alice.say({ type: verdict, missile: 9, victim: isNamed ? house : 2 });
      await maze.advance(1000);
      expect(heardOf(claim)).toEqual([]);
      expect(score()).toBe(isNamed ? -5 : 0);
    });
  });

  test('in cloaking, it acknowledges a hit once, however often it is sent', async () => {
    const { maze, alice, house, score, heardOf } = await hunt('cloaking');
    const hit = alice.voice({ type: 'hit', victim: house, sequence: 0 });
    await alice.send(hit);
    await maze.advance(1000);
    await alice.send(hit);
    expect(heardOf('hitAck')).toMatchObject([{ shooter: ALICE, points: 11, sequence: 0 }]);
    expect(score()).toBe(-5);
  });

  test('in version 0, it follows a missile by itself, and repeats the tag until it is acknowledged', async () => {
    const { maze, alice, where, score, heardOf } = await hunt('versionZero');
    const { x, y } = where();
    const from = [
      { x: x - 1, y, facing: 'north' },
      { x: x + 1, y, facing: 'south' },
      { x, y: y - 1, facing: 'east' },
      { x, y: y + 1, facing: 'west' },
    ].find(isOpen);
    await alice.say({ type: 'fire', ...from, missile: { id: 9, ...from } });
    expect(score()).toBe(0);
    await maze.advance(400);
    const tags = heardOf('tagged');
    expect(tags).toMatchObject(
      Array(2).fill({ ...where(), score: -5, missile: { id: 9, x, y, facing: from.facing } }),
    );
    await alice.say({ type: 'taggedAck', missile: tags[0].missile });
    await maze.advance(1000);
    expect(heardOf('tagged')).toEqual([]);
  });

  test('in MW, each life is taken once, and its taker is told so again', async () => {
    const { maze, alice, house, score, heardOf } = await hunt('mw');
    const tag = { type: 'tagged', victim: house, tagKey: 1 };
    await alice.say(tag);
    await (await maze.rat(2)).say(tag);
    await alice.say(tag);
    expect(heardOf('taggedAck')).toMatchObject([
      { shooter: ALICE, isAccepted: true, tagKey: 1 },
      { shooter: 2, isAccepted: false, tagKey: 0 },
      { shooter: ALICE, isAccepted: true, tagKey: 1 },
    ]);
    expect(score()).toBe(-5);
  });
});

test.for([
  ['cafe', { type: 'syncRequest' }, ['syncAck', 'keepAlive']],
  ['hitMatrix', { type: 'nameRequest' }, ['heartbeat', 'nameReply']],
  ['mw', { type: 'nameRequest', isRejected: false }, ['state', 'name']],
  ['opCode', { type: 'nameRequest' }, ['heartbeat', 'nameResponse']],
])('in %s many requests for its name get one answer', async ([dialect, request, answer]) => {
  const { maze, alice, house } = await hunt(dialect);
  await maze.advance(500);
  alice.heard();
  for (let count = 0; count < 20; count++) await alice.say({ ...request, target: house });
  expect(alice.heard().map(({ type }) => type)).toEqual(answer);
});

test('it asks for a name each second until it has one', async () => {
  const { maze, alice, heardOf } = await hunt('opCode');
  await maze.advance(2000);
  await alice.say({ type: 'nameResponse', name: '' });
  await maze.advance(2000);
  expect(heardOf('nameRequest')).toMatchObject([{ target: ALICE }, { target: ALICE }]);
});

test('it gives way to a rat in its cell', async () => {
  const { alice, where } = await hunt('mw');
  const cell = where();
  await alice.say(cell);
  expect(Math.abs(where().x - cell.x) + Math.abs(where().y - cell.y)).toBe(1);
});

test('it gives up its id to a player, without a goodbye that would remove that player', async () => {
  const { maze, alice, house } = await hunt('hitMatrix');
  await (await maze.rat(house)).say();
  expect(alice.heard()).toMatchObject([
    { type: 'heartbeat', id: 6 },
    { type: 'nameReply', id: 6 },
  ]);
});

test('it leaves before the last seat is wanted, straight after a heartbeat', async () => {
  const { maze, alice, score } = await hunt('opCode');
  for (let id = 2; id <= 6; id++) await (await maze.rat(id)).say();
  expect(score()).toBe(0);
  await (await maze.rat(7)).say();
  expect(alice.heard().slice(-2)).toMatchObject([{ type: 'heartbeat' }, { type: 'leave' }]);
  expect(score()).toBeUndefined();
});

test('it does not come out for the house rat of another host', async () => {
  const maze = await hostMaze('cloaking', { 'services.mazewar.houseRat': true });
  const other = await maze.rat(ALICE);
  await other.say({ name: 'House rat' });
  expect(maze.members()).toHaveLength(1);
  expect(other.heard()).toEqual([]);
});

test.for([
  ['opCode', 0x12345678],
  ['mw', 0x12345678],
  ['hitMatrix', 5],
])('in %s, one who only asks its name is told it, and is no player', async ([dialect, id]) => {
  const maze = await hostMaze(dialect, { 'services.mazewar.houseRat': true });
  const [player, joiner] = [await maze.rat(1), await maze.rat(id)];
  await player.say();
  const house = player.heard().at(-1).id;
  await joiner.say({ type: 'nameRequest', target: house });
  expect(joiner.heard()).toContainEqual(expect.objectContaining({ id: house, name: 'House rat' }));
  expect(maze.users()).toHaveLength(1);
  await maze.advance(dialectOf(dialect).patienceMs);
  expect(maze.log.filter((line) => line.includes('fell silent'))).toHaveLength(1);
});
