import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mazewar } from '#engine/services/mazewar/service.ts';
import { hostService } from '#test/support/engine.ts';
import { busyPort, freePort } from '#test/support/ports.ts';
import { dialectOf, DIALECTS, LEAVE_TYPES, voiceOf } from './packets.ts';
import { hostMaze } from './table.ts';

describe.for(DIALECTS)('in %s', (dialect) => {
  test('two rats from one socket are listed, drawn, and dropped when they fall silent', async () => {
    const maze = await hostMaze(dialect);
    const rat = await maze.rat(1);
    await rat.say({ score: -5 });
    await rat.send(voiceOf(dialect, 2)({ x: 30, y: 14, score: 11 }));
    expect(maze.users()).toMatchObject(
      Array(2).fill({ service: 'mazewar', address: '127.0.0.1', room: dialect }),
    );
    expect(maze.members().map(({ score }) => score)).toEqual([11, -5]);
    expect(maze.markers()).toMatchObject([
      { x: 1.5, y: 1.5, shape: 'arrow', heading: 180, tone: 'p1' },
      { x: 30.5, y: 14.5, tone: 'p2' },
    ]);

    await maze.advance(dialectOf(dialect).patienceMs - 1);
    await rat.say();
    await maze.advance(1);
    expect(maze.users()).toHaveLength(1);
    await maze.advance(dialectOf(dialect).patienceMs);
    expect(maze.rooms()).toEqual([]);
    expect(rat.heard()).toEqual([]);
  });

  test('a late packet does not undo a newer one, and numbers wrap', async () => {
    const maze = await hostMaze(dialect);
    const rat = await maze.rat(1);
    const last = 2 ** dialectOf(dialect).sequenceBits - 1;
    for (const [sequence, score] of [
      [last - 1, 1],
      [0, 3],
      [last, 2],
    ])
      await rat.say({ sequence, score });
    expect(maze.members()).toMatchObject([{ score: 3 }]);
  });
});

test.for(Object.entries(LEAVE_TYPES))(
  'in %s a rat leaves, and a straggler does not bring it back',
  async ([dialect, type]) => {
    const maze = await hostMaze(dialect);
    const rat = await maze.rat(1);
    await rat.say();
    const straggler = rat.voice();
    await rat.say({ type });
    await rat.send(straggler);
    expect(maze.users()).toEqual([]);
    expect(maze.log.at(-1)).toContain('left the maze');
  },
);

test('a name that comes later replaces the stand-in, as plain text', async () => {
  const maze = await hostMaze('mw');
  const rat = await maze.rat(1);
  await rat.say();
  expect(maze.members()).toMatchObject([{ name: 'Rat 1' }]);
  await rat.say({ type: 'name', name: '<b>\x1b[2J' });
  expect(maze.members()).toMatchObject([{ name: '<b>\ufffd[2J' }]);
});

test('hit matrix scores count hits given, hits taken and shots', async () => {
  const maze = await hostMaze('hitMatrix');
  await (
    await maze.rat(0)
  ).say({ baseScore: 4, row: [3, 2, -1, -1, -1, -1, -1, -1], missile: { x: 1, y: 3 } });
  await (await maze.rat(1)).say({ row: [1, 1, -1, -1, -1, -1, -1, -1] });
  expect(maze.members().map(({ score }) => score)).toEqual([4 + 22 - 3 - 5, 11 - 1 - 10]);
  expect(maze.markers()).toContainEqual(expect.objectContaining({ shape: 'dot', x: 1.5, y: 3.5 }));
});

test('a cloaked rat is shown as such', async () => {
  const maze = await hostMaze('cloaking');
  await (await maze.rat(1)).say({ isCloaked: true });
  expect(maze.members()).toMatchObject([{ name: 'alice', detail: 'Cloaked' }]);
  expect(maze.markers()).toMatchObject([{ tone: 'muted' }]);
});

test('a flood of name requests does not crowd out the moves of its sender', async () => {
  const maze = await hostMaze('mw');
  const rat = await maze.rat(1);
  await rat.say();
  for (let count = 0; count < 300; count++)
    await rat.say({ type: 'nameRequest', target: 9, isRejected: false });
  await rat.say({ score: 11 });
  expect(maze.members()).toMatchObject([{ score: 11 }]);
  expect(maze.users()).toMatchObject([{ bytesIn: 4 * 36 }]);
});

describe('the operator', () => {
  test.for(['kick', 'removeMember', 'closeRoom'])(
    'can %s, which holds until the rat has been silent',
    async (how) => {
      const maze = await hostMaze('opCode');
      const rat = await maze.rat(1);
      await rat.say();
      const [{ id }] = maze.users();
      if (how === 'kick') maze.engine.kick(id);
      else maze.engine[how]('mazewar', 'opCode', id);
      for (let second = 0; second < 8; second++) await Promise.all([maze.advance(1000), rat.say()]);
      expect(maze.users()).toEqual([]);
      await maze.advance(5000);
      await rat.say();
      expect(maze.users()).toHaveLength(1);
    },
  );

  test('can ban an address, and lift the ban', async () => {
    const maze = await hostMaze('opCode');
    const rat = await maze.rat(1);
    await rat.say();
    await maze.configure({ 'access.bans': [{ address: '127.0.0.1' }] });
    await rat.say();
    expect(maze.users()).toEqual([]);
    await maze.configure({ 'access.bans': [] });
    await rat.say();
    expect(maze.users()).toHaveLength(1);
  });

  test('is told once, not for every packet, of a rat that there is no room for', async () => {
    const maze = await hostMaze('opCode', { 'limits.maxUsersPerAddress': 1 });
    await (await maze.rat(1)).say();
    const second = await maze.rat(2);
    for (let count = 0; count < 5; count++) await second.say();
    expect(maze.users()).toHaveLength(1);
    expect(maze.log.filter((line) => line.startsWith('Turned away'))).toHaveLength(1);
  });
});

describe('ports', () => {
  async function sharing(values = {}) {
    const port = await freePort();
    const maze = await hostMaze('cafe', {
      'services.mazewar.ports.cafe': port,
      'services.mazewar.ports.mw': port,
      ...values,
    });
    const rat = await maze.rat(1);
    await rat.say();
    await rat.send(voiceOf('mw', 1)());
    return maze;
  }

  test('two dialects share one, with a warning while both are played', async () => {
    const maze = await sharing();
    expect(maze.rooms().map(({ id, members }) => [id, members.length])).toEqual([
      ['cafe', 1],
      ['mw', 1],
    ]);
    expect(maze.log.at(-1)).toContain('may crash each other');
  });

  test('no more games open than the limit on groups', async () => {
    expect((await sharing({ 'limits.maxGroups': 1 })).rooms()).toMatchObject([{ id: 'cafe' }]);
  });

  test('dialects without a magic number cannot share, and a busy port stops no other', async () => {
    const port = await freePort();
    const { log } = await hostService(mazewar, {
      'services.mazewar.ports.hitMatrix': port,
      'services.mazewar.ports.opCode': port,
      'services.mazewar.ports.cafe': await busyPort(),
    });
    expect(log.filter((line) => line.includes('UDP port'))).toEqual([
      expect.stringContaining('is in use'),
      expect.stringContaining('The Hit matrix dialect has it'),
    ]);
  });
});

test('random packets never throw, and the rats that they make are few and short-lived', async () => {
  const maze = await hostMaze('opCode', {
    'services.mazewar.houseRat': true,
    'limits.maxUsersPerAddress': 0,
  });
  const timersAtRest = maze.clock.pendingTimers;
  const rat = await maze.rat(1);
  const bodies = fc.sample(fc.uint8Array({ minLength: 28, maxLength: 28 }), { seed: 1, numRuns: 400 });
  for (const [count, body] of bodies.entries()) await rat.send(Buffer.from([count % 7, 0, 0, 0, ...body]));
  expect(maze.users()).toHaveLength(128);
  await maze.advance(5000);
  expect(maze.users()).toEqual([]);
  expect(maze.clock.pendingTimers).toBe(timersAtRest);
});
