import { expect, test } from 'vitest';
import { DIRECTION } from '#shared/games/snowfight/entities.ts';
import { Island } from '#shared/games/snowfight/island.ts';
import { seededRandom } from '#test/support/seeded-random.ts';

const { north, south, east, west } = DIRECTION;

/** An island with nothing on it but what the test puts there. */
function bareIsland() {
  const island = new Island(seededRandom());
  const spare = [...island.things.values()];
  island.things.clear();
  const play = (ticks: number) => Array.from({ length: ticks }, () => island.advance()).flat();
  const playerAt = (x: number, y: number) => Object.assign(island.addPlayer(), { position: { x, y, z: 0 } });
  function plant(kind: string, x: number, y: number) {
    const thing = Object.assign(spare.pop(), { kind, position: { x, y, z: 0 } });
    island.things.set(thing.id, thing);
    return thing;
  }
  function arm(player) {
    player.breaking = plant('mushroom', player.position.x, player.position.y - 1);
    play(60);
    return player.holding;
  }
  return { island, play, playerAt, plant, arm };
}

test('150 trees and 150 mushrooms stand on different grass tiles, clear of the middle', () => {
  const things = [...new Island(seededRandom()).things.values()];
  const tiles = things.map(({ position }) => [Math.round(position.x), Math.round(position.y)]);
  expect(things.filter(({ kind }) => kind === 'tree')).toHaveLength(150);
  expect(new Set(tiles.map(String)).size).toBe(300);
  expect(tiles.filter(([x, y]) => x * x + y * y >= 548.8 || (x === 0 && y === 0))).toEqual([]);
});

test('a player gets the lowest free number and a new entity id', () => {
  const island = new Island(seededRandom());
  const [first, second] = [island.addPlayer(), island.addPlayer()];
  island.removePlayer(first);
  expect([second, island.addPlayer()]).toMatchObject([
    { id: 302, owner: 2 },
    { id: 303, owner: 1 },
  ]);
});

test.each([
  [north, 0, 5],
  [south | west, -Math.sqrt(12.5), -Math.sqrt(12.5)],
  [east | west, 0, 0],
])('moving %i for a second ends at (%f, %f)', (movement, x, y) => {
  const { play, playerAt } = bareIsland();
  const player = Object.assign(playerAt(0, 0), { movement });
  play(60);
  expect(player.position).toEqual({ x: expect.closeTo(x), y: expect.closeTo(y), z: 0 });
});

test('water and trees are in the way', () => {
  const { play, playerAt, plant } = bareIsland();
  const swimmer = Object.assign(playerAt(-20, 0), { movement: west });
  const walker = Object.assign(playerAt(0, 0), { movement: north });
  plant('tree', 0, 3);
  play(300);
  expect(swimmer.position.x).toBeCloseTo(-28.5 + 7 / 16, 1);
  expect(walker.position.y).toBeCloseTo(3 - 3 / 16);
});

test('players who start on one spot are parted', () => {
  const { play, playerAt } = bareIsland();
  const [one, other] = [playerAt(0, 0), playerAt(0, 0)];
  play(1);
  expect(Math.abs(one.position.y - other.position.y)).toBeCloseTo(3 / 16);
});

test('breaking takes a second, within reach and with empty hands', () => {
  const { play, playerAt, plant } = bareIsland();
  const player = playerAt(0, 0);
  const [far, near, next] = [plant('tree', 2.1, 0), plant('tree', 0, 1.9), plant('tree', 0, -1)];
  player.breaking = far;
  play(30);
  player.breaking = near;
  play(59);
  expect(player.holding).toBeUndefined();
  play(1);
  expect(player.holding).toBe(near);
  player.breaking = next;
  play(30);
  expect(near).toMatchObject({ durability: undefined, position: { x: 0, y: 0, z: 21 / 16 } });
  expect([far.durability, next.durability]).toEqual([1, 1]);
});

test('two who break one thing do not both get it', () => {
  const { play, playerAt, plant } = bareIsland();
  const players = [playerAt(0, 1), playerAt(0, -1)];
  players[0].breaking = players[1].breaking = plant('tree', 0, 0);
  play(90);
  expect(players.filter(({ holding }) => holding)).toHaveLength(1);
});

test('a throw comes down at its target, at 30 units a second', () => {
  const { island, play, playerAt, arm } = bareIsland();
  const player = playerAt(0, 0);
  const thing = arm(player);
  island.throw(player, { x: 15, y: 0, z: 0 });
  play(30);
  expect(thing.position).toEqual({ x: expect.closeTo(15, 0), y: 0, z: expect.closeTo(0, 1) });
  play(1);
  expect(island.news()).toContainEqual({ id: thing.id, kind: 'dead' });
  expect(player.health).toBe(3);
});

test('the first thing in the way takes the blow, and three blows finish anything', () => {
  const { island, play, playerAt, plant, arm } = bareIsland();
  const [thrower, victim] = [playerAt(0, 0), playerAt(0, 6)];
  const tree = plant('tree', 0, 3);
  const blows = Array.from({ length: 6 }, () => {
    arm(thrower);
    island.throw(thrower, victim.position);
    const losers = play(30);
    return `${tree.health} ${victim.health} ${losers.length}`;
  });
  expect(blows).toEqual(['2 3 0', '1 3 0', '0 3 0', '0 2 0', '0 1 0', '0 0 1']);
});

test.each([
  [0, 0, 21 / 16],
  [0, 0, 10],
  [3e38, -3e38, 3e38],
  [0, 0, -5],
])('a throw at (%d, %d, %d) ends, and spares the thrower', (x, y, z) => {
  const { island, play, playerAt, arm } = bareIsland();
  const player = playerAt(0, 0);
  arm(player);
  island.throw(player, { x, y, z });
  play(600);
  expect([island.things.size, player.health]).toEqual([0, 3]);
});

test('a throw at no place at all does not happen', () => {
  const { island, playerAt, arm } = bareIsland();
  const player = playerAt(0, 0);
  const thing = arm(player);
  island.throw(player, { x: NaN, y: Infinity, z: 0 });
  expect(player.holding).toBe(thing);
});

test('what a leaver held goes too, and both are news for a second and dead for good', () => {
  const { island, play, playerAt, arm } = bareIsland();
  const player = playerAt(0, 0);
  const graves = [arm(player), player].map(({ id }) => ({ id, kind: 'dead' }));
  island.removePlayer(player);
  play(60);
  expect(island.news()).toEqual(graves);
  play(1);
  expect([island.news(), island.everything()]).toEqual([[], graves]);
});
