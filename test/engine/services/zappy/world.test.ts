import { expect, test } from 'vitest';
import { bearing } from '#shared/games/zappy/geometry.ts';
import { settings } from '#engine/services/zappy/settings.ts';
import { Timeline } from '#engine/services/zappy/timeline.ts';
import { ManualClock } from '#test/support/manual-clock.ts';
import { trantor } from './trantor.ts';

function totals(gui) {
  gui.say('mct');
  const tiles = gui.heard().map((line) => line.split(' ').slice(3).map(Number));
  return tiles.reduce((sums, counts) => sums.map((sum, index) => sum + counts[index]));
}

test('every 20 units the land is topped up, and viewers are told where', () => {
  const { bot, viewer, world, pass } = trantor();
  const ada = bot(world.land.tiles.map(({ x, y }) => ({ x, y })).find((at) => world.land.at(at).stock.food));
  const gui = viewer();
  expect(totals(gui)).toEqual([50, 30, 15, 10, 10, 8, 5]);
  ada.say('Take food');
  pass(19);
  gui.heard();
  expect(totals(gui)[0]).toBe(49);
  pass(1);
  expect(gui.heard()).toEqual([expect.stringMatching(/^bct \d \d [1-9]/)]);
  pass(100);
  expect(totals(gui)).toEqual([50, 30, 15, 10, 10, 8, 5]);
});

test('a player eats every 126 units, and starves at 1,260', () => {
  const { bot, viewer, pass } = trantor();
  const ada = bot();
  const gui = viewer();
  pass(126);
  expect(gui.heard()).toEqual(['pin #0 5 5 8 0 0 0 0 0 0']);
  pass(1133);
  expect([ada.heard(), gui.heard().at(-1)]).toEqual([[], 'pin #0 5 5 0 0 0 0 0 0 0']);
  pass(1);
  expect([ada.heard(), ada.isClosed, gui.heard()]).toEqual([['dead'], true, ['pdi #0']]);
});

test('a death returns no place, until the world has stood empty for a minute', () => {
  const { bot, connect, clock, pass } = trantor({ slots: 1 });
  bot().session.closed();
  pass(59_999);
  const ada = connect('team1');
  expect(ada.greeting).toEqual(['WELCOME', 'ko']);
  ada.session.closed();
  pass(1);
  expect(clock.pendingTimers).toBe(0);
  expect(connect('team1').greeting).toEqual(['WELCOME', '0', '10 10']);
});

test('players and viewers are limited', () => {
  const { connect, viewer } = trantor({}, 2);
  expect(Array.from({ length: 3 }, () => connect('team1').greeting[1])).toEqual(['9', '8', 'ko']);
  expect(Array.from({ length: 33 }, () => viewer().greeting[1]).slice(31)).toEqual(['msz 10 10', 'ko']);
});

test('sound comes from these directions to a listener who faces north', () => {
  const rows = Array.from({ length: 7 }, (_, y) =>
    Array.from({ length: 7 }, (_, x) => bearing({ x: 3, y: 3 }, 1, { x, y }, { width: 10, height: 10 })).join(
      '',
    ),
  );
  expect(rows).toEqual(['2221188', '2221888', '3221888', '3330777', '4445667', '4445666', '4455666']);
});

test('sound takes the shortest way round, and its direction turns with the listener', () => {
  const heard = [1, 2, 3, 4].map((facing) =>
    bearing({ x: 0, y: 0 }, facing, { x: 19, y: 9 }, { width: 20, height: 10 }),
  );
  expect(heard).toEqual([2, 4, 6, 8]);
});

test('late timers cause no drift, and a backlog slows the game instead of the thread', () => {
  const clock = new ManualClock();
  const tardy = { now: () => clock.now(), after: (wait, task) => clock.after(wait + 3, task) };
  const count = (speed: number) => {
    const timeline = new Timeline(tardy, speed);
    let beats = 0;
    const beat = () => timeline.after(1, () => void (beats++, beat()));
    beat();
    clock.advance(1003);
    timeline.clear();
    return beats;
  };
  expect(count(100)).toBe(100);
  expect(count(1_000_000)).toBe(200 * 334);
});

test.each([[[]], [['a', 'a']], [['GRAPHIC']], [['two words']], [['']]])(
  'the teams %j are refused',
  (teams) => {
    expect(settings.safeParse({ teams }).success).toBe(false);
  },
);
