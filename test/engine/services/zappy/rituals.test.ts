import { expect, test } from 'vitest';
import { RESOURCES } from '#shared/games/zappy/resources.ts';
import { trantor } from './trantor.ts';

const UNDERWAY = 'Elevation underway';

/** Players of one level, on a tile with these stones. The first has yet to cast. */
function circle(level: number, teams: string[], stones: number[]) {
  const place = trantor();
  const bots = teams.map((team) => place.bot({ team, level }));
  place.clear();
  place.put(Object.fromEntries(stones.map((count, index) => [RESOURCES[index + 1], count])));
  return { ...place, bots, caster: bots[0] };
}

test.each([
  [1, 1, [1, 0, 0, 0, 0, 0]],
  [2, 2, [1, 1, 1, 0, 0, 0]],
  [3, 2, [2, 0, 1, 0, 2, 0]],
  [4, 4, [1, 1, 2, 0, 1, 0]],
  [5, 4, [1, 2, 1, 3, 0, 0]],
  [6, 6, [1, 2, 3, 0, 1, 0]],
  [7, 6, [2, 2, 2, 2, 2, 1]],
])('level %i needs %i players and stones %j, and no fewer', (level, players, stones) => {
  const answer = (count: number, onTile: number[]) => {
    const { caster } = circle(level, Array(count).fill('team1'), onTile);
    caster.say('Incantation');
    return caster.heard();
  };
  expect(answer(players, stones)).toEqual([UNDERWAY]);
  if (players > 1) expect(answer(players - 1, stones)).toEqual(['ko']);
  for (const [index, count] of stones.entries()) {
    if (count > 0) expect(answer(players, stones.with(index, count - 1))).toEqual(['ko']);
  }
});

test('everyone of that level on the tile rises after 300 units, and only the needed stones go', () => {
  const { bots, world, viewer, pass } = circle(2, ['team1', 'team2', 'team1', 'team1'], [2, 1, 1, 0, 0, 1]);
  bots[2].player.level = 1;
  world.move(bots[3].player, world.land.at({ x: 0, y: 0 }));
  const gui = viewer();
  bots[1].say('Incantation');
  expect(gui.heard()).toEqual(['pic 5 5 2 #1 #0']);
  pass(299);
  expect(bots.map((bot) => bot.heard())).toEqual([[UNDERWAY], [UNDERWAY], [], []]);
  gui.heard();
  pass(1);
  expect(bots.map((bot) => bot.heard())).toEqual([['Current level: 3'], ['Current level: 3'], [], []]);
  expect(gui.heard().slice(0, 4)).toEqual(['plv #1 3', 'plv #0 3', 'pie 5 5 1', 'bct 5 5 0 1 0 0 0 0 1']);
});

test('a command that rituals interrupt goes on from where it was', () => {
  const { bots, caster, viewer, pass } = circle(1, ['team1', 'team1'], [2, 1, 1]);
  const gui = viewer();
  bots[1].say('Fork', 'Connect_nbr');
  pass(40);
  caster.say('Incantation', 'Incantation');
  pass(601);
  expect(bots[1].heard()).toEqual([UNDERWAY, 'Current level: 2', UNDERWAY, 'Current level: 3']);
  pass(1);
  expect(bots[1].heard()).toEqual(['ok', '1']);
  expect(gui.heard().filter((line) => line.startsWith('pfk'))).toEqual(['pfk #1']);
});

test.each([
  ['a stone is taken', ({ stranger }) => stranger.say('Take sibur')],
  ['the caster is ejected', ({ stranger }) => stranger.say('Eject')],
  ['a partner leaves', ({ partner }) => partner.session.closed()],
  ['a partner starves', ({ partner }) => (partner.player.stock.food = 0)],
])('it fails, and uses nothing up, when %s', (_, spoil) => {
  const { bots, caster, world, viewer, pass } = circle(2, ['team1', 'team1', 'team2'], [1, 1, 1]);
  const [, partner, stranger] = bots;
  stranger.player.level = 1;
  world.land.refill = () => new Set();
  const gui = viewer();
  caster.say('Incantation');
  spoil({ partner, stranger });
  pass(300);
  expect(caster.heard().at(-1)).toBe('ko');
  expect(gui.heard().at(-1)).toBe('pie 5 5 0');
  expect(world.land.at({ x: 5, y: 5 }).stock.linemate).toBe(1);
});

test('it outlives its caster if enough players remain', () => {
  const { bots, caster, pass } = circle(1, ['team1', 'team2'], [1]);
  caster.say('Incantation');
  caster.session.closed();
  pass(300);
  expect(bots[1].heard()).toEqual([UNDERWAY, 'Current level: 2']);
});

test('five of one team and one of another at the top level is no win, and they can rise no further', () => {
  const { caster, world, pass } = circle(7, [...Array(5).fill('team1'), 'team2'], [9, 9, 9, 9, 9, 9]);
  caster.say('Incantation', 'Incantation');
  pass(300);
  expect(caster.heard()).toEqual([UNDERWAY, 'Current level: 8', 'ko']);
  expect(world.winner).toBeUndefined();
});
