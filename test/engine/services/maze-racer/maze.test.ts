import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Maze } from '#engine/services/maze-racer/maze.ts';
import { seededRandom } from '#test/support/seeded-random.ts';
import { waysThrough } from './host.ts';

const side = fc.integer({ min: 6, max: 14 });
const mazes = fc
  .tuple(side, side, fc.nat())
  .map(([rows, columns, seed]) => new Maze(rows, columns, seededRandom(seed)));

test('every cell can be reached, and no way leads outside', () => {
  fc.assert(
    fc.property(mazes, ({ rows, columns, openings }) => {
      const cells = Array.from(openings, (_, index) => `${Math.floor(index / columns)},${index % columns}`);
      expect([...waysThrough(columns, openings).keys()].sort()).toEqual(cells.sort());
      expect(cells).toHaveLength(rows * columns);
    }),
  );
});

test('a step is allowed, in both directions, exactly where the cells sent show no wall', () => {
  fc.assert(
    fc.property(mazes, fc.nat(4), fc.nat(4), (maze, row, column) => {
      const here = { row, column };
      const open = maze.openings[row * maze.columns + column];
      for (const [bit, there] of [
        [2, { row: row + 1, column }],
        [4, { row, column: column + 1 }],
      ]) {
        const isOpen = (open & bit) !== 0;
        expect([maze.allowsStep(here, there), maze.allowsStep(there, here)]).toEqual([isOpen, isOpen]);
      }
    }),
  );
});

test('the largest maze knows how far its start is from its exit', () => {
  const maze = new Maze(100, 100, seededRandom());
  expect(waysThrough(100, maze.openings).get('99,99')).toHaveLength(maze.stepsToExit({ row: 0, column: 0 }));
});
