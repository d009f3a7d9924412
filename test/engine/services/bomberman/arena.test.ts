import { expect, test } from 'vitest';
import { Arena } from '#shared/games/bomberman/arena.ts';
import { RULEBOOKS } from '#shared/games/bomberman/rulebooks.ts';

/** Rows with `+` for a block, `#` for a pillar and `@` for a player. Turns are actions by player. */
function play(rows: string[], turns: string[][], { rules = 'client', length = turns.length } = {}) {
  const width = rows[0].length;
  const cells = [...rows.join('')];
  const tiles = cells.map((cell) => ({ '+': 'block', '#': 'pillar' })[cell] ?? 'free');
  const starts = cells.flatMap((cell, index) =>
    cell === '@' ? { x: index % width, y: Math.floor(index / width) } : [],
  );
  const arena = new Arena({ width, height: rows.length, tiles, starts }, RULEBOOKS[rules]);
  for (let turn = 0; turn < length; turn++) arena.play(turns[turn] ?? []);
  const after = arena.tiles.map((tile) => ({ block: '+', pillar: '#', free: '.' })[tile]);
  for (const { at, isAlive } of arena.bombers) after[at.y * width + at.x] = isAlive ? '@' : 'x';
  return rows.map((_, y) => after.slice(y * width, (y + 1) * width).join(''));
}

const alone = (...actions: string[]) => actions.map((action) => [action]);

test('edges, blocks and pillars stop a player', () => {
  expect(play(['..', '@+', '#.'], alone('left', 'right', 'down', 'up', 'up', 'right', 'right'))).toEqual([
    '.@',
    '.+',
    '#.',
  ]);
});

test('players walk through each other and through bombs', () => {
  expect(play(['@@.'], [['right', 'bomb'], ['right']])).toEqual(['.@@']);
});

test('a bomb goes off in its twelfth turn, and a second on top of it changes nothing', () => {
  expect(play(['@'], alone('bomb', 'bomb'), { length: 11 })).toEqual(['@']);
  expect(play(['@'], alone('bomb', 'bomb'), { length: 12 })).toEqual(['x']);
});

test('a player may step clear in the very turn of the blast', () => {
  const turns = [['bomb'], ...Array(10).fill([]), ['idle', 'down']];
  expect(play(['@@', '..'], turns)).toEqual(['x.', '.@']);
});

test.each([
  ['client', '++#x...+++'],
  ['document', '..#x.....+'],
])('by the %s’s rules a blast leaves %s', (rules, after) => {
  expect(play(['++#@++++++'], alone('bomb'), { rules, length: 12 })).toEqual([after]);
});

test('a blast does not wrap round an edge', () => {
  expect(play(['+@', '++'], alone('bomb'), { length: 12 })).toEqual(['.x', '+.']);
});

test('bombs set each other off in the same turn', () => {
  expect(play(['@..@..@@'], [['bomb'], [], ['idle', 'bomb']], { length: 12 })).toEqual(['x..x..x@']);
});

test('a player who was blown up does nothing more', () => {
  expect(play(['@.'], [['bomb'], ...Array(11).fill([]), ['right']])).toEqual(['x.']);
});
