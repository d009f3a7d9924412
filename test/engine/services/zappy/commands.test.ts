import { describe, expect, test } from 'vitest';
import { trantor } from './trantor.ts';

describe('timing', () => {
  test.each([
    ['Forward', 7],
    ['Right', 7],
    ['Left', 7],
    ['Look', 7],
    ['Inventory', 1],
    ['Broadcast hi', 7],
    ['Fork', 42],
    ['Eject', 7],
    ['Take food', 7],
    ['Set food', 7],
  ])('%s takes %i time units', (command, units) => {
    const { bot, pass } = trantor();
    const ada = bot();
    ada.say(command);
    pass(units - 0.01);
    expect(ada.heard()).toEqual([]);
    pass(0.01);
    expect(ada.heard()).toHaveLength(1);
  });

  test('replies keep the order of commands, even those that take no time', () => {
    const { bot, pass } = trantor();
    const ada = bot();
    ada.say('Connect_nbr', 'Left', 'Connect_nbr', '', 'left', 'Left now', 'Broadcast', 'Take', 'Left\r');
    expect(ada.heard()).toEqual(['9']);
    pass(14);
    expect(ada.heard()).toEqual(['ok', '9', 'ko', 'ko', 'ko', 'ko', 'ko', 'ok']);
  });

  test('ten commands wait, and the rest are dropped in silence', () => {
    const { bot, pass } = trantor();
    const ada = bot();
    ada.say(...Array(25).fill('Left'));
    pass(500);
    expect(ada.heard()).toEqual(Array(10).fill('ok'));
  });

  test('a change of speed applies to a command under way', () => {
    const { bot, viewer, pass } = trantor();
    const ada = bot();
    ada.say('Fork');
    pass(40);
    viewer().say('sst 1');
    pass(1999);
    expect(ada.heard()).toEqual([]);
    pass(1);
    expect(ada.heard()).toEqual(['ok']);
  });
});

test('players turn, and walk over the edges', () => {
  const { bot, viewer, pass } = trantor();
  const ada = bot({ x: 0, y: 0 });
  const gui = viewer();
  ada.say('Forward', 'Left', 'Forward', 'Left', 'Forward', 'Left', 'Forward', 'Right');
  pass(56);
  const places = ['0 9 1', '0 9 4', '9 9 4', '9 9 3', '9 0 3', '9 0 2', '0 0 2', '0 0 3'];
  expect(gui.heard()).toEqual(places.map((place) => `ppo #0 ${place}`));
});

describe('Look', () => {
  test.each([
    [1, [4, 4], [6, 4]],
    [2, [6, 4], [6, 6]],
    [3, [6, 6], [4, 6]],
    [4, [4, 6], [4, 4]],
  ])('facing %i, reads the row ahead from left to right', (facing, left, right) => {
    const { bot, clear, put, pass } = trantor();
    const ada = bot({ facing });
    clear();
    put({ food: 1 });
    put({ linemate: 1 }, ...left);
    put({ deraumere: 1 }, ...right);
    ada.say('Look');
    pass(7);
    expect(ada.heard()).toEqual(['[ player food, linemate,, deraumere ]']);
  });

  test('sees further with each level, and names players, food, stones and eggs in that order', () => {
    const { world, bot, clear, put, pass } = trantor();
    const ada = bot({ level: 2 });
    bot();
    clear();
    world.layEgg(world.teams[1], ada.player.tile);
    put({ thystame: 1, food: 2 });
    put({ sibur: 1 }, 3, 3);
    ada.say('Look');
    pass(7);
    expect(ada.heard()).toEqual(['[ player player food food thystame egg,,,, sibur,,,, ]']);
  });
});

describe('Take and Set', () => {
  test('move one thing between the tile and the inventory', () => {
    const { bot, viewer, clear, put, pass } = trantor();
    const ada = bot();
    clear();
    put({ sibur: 1 });
    const gui = viewer();
    ada.say('Take sibur', 'Set food', 'Inventory');
    pass(15);
    const inventory = '[ food 8, linemate 0, deraumere 0, sibur 1, mendiane 0, phiras 0, thystame 0 ]';
    expect(ada.heard()).toEqual(['ok', 'ok', inventory]);
    expect(gui.heard()).toEqual([
      ...['pgt #0 3', 'pin #0 5 5 9 0 0 1 0 0 0', 'bct 5 5 0 0 0 0 0 0 0'],
      ...['pdr #0 0', 'pin #0 5 5 8 0 0 1 0 0 0', 'bct 5 5 1 0 0 0 0 0 0'],
    ]);
  });

  test('fail for what is not there, what does not exist, and a heap that is full', () => {
    const { bot, clear, put, pass } = trantor();
    const ada = bot();
    clear();
    put({ food: 200 });
    ada.say('Take sibur', 'Set sibur', 'Take player', 'Set constructor', 'Take food food', 'Set food');
    pass(42);
    expect(ada.heard()).toEqual(Array(6).fill('ko'));
  });
});

describe('Broadcast', () => {
  test('reaches everyone else, byte for byte, with the direction it came from', () => {
    const { bot, viewer, pass } = trantor();
    const [ada, here, behind] = [bot(), bot({ team: 'team2' }), bot({ y: 7 })];
    const gui = viewer();
    ada.say('Broadcast two  "words" \xff');
    pass(7);
    expect(ada.heard()).toEqual(['ok']);
    expect(here.heard()).toEqual(['message 0, two  "words" \xff']);
    expect(behind.heard()).toEqual(['message 1, two  "words" \xff']);
    expect(gui.heard()).toEqual(['pbc #0 two  "words" \xff']);
  });

  test('that is too long gets one ko', () => {
    const { bot, pass } = trantor();
    const ada = bot();
    ada.say(`Broadcast ${'a'.repeat(8183)}`, 'Left');
    pass(14);
    expect(ada.heard()).toEqual(['ko', 'ok']);
  });
});

test('Eject pushes the others on and crushes eggs, and fails when it hits nothing', () => {
  const { world, bot, viewer, clear, pass } = trantor();
  const [ada, north, west] = [bot({ facing: 2 }), bot(), bot({ facing: 4 })];
  clear();
  world.layEgg(world.teams[1], ada.player.tile);
  const gui = viewer();
  ada.say('Eject', 'Eject');
  pass(14);
  expect([ada.heard(), north.heard(), west.heard()]).toEqual([['ok', 'ko'], ['eject: 3'], ['eject: 1']]);
  expect(gui.heard()).toEqual(['ppo #1 6 5 1', 'ppo #2 6 5 4', 'edi #20', 'pex #0']);
});

describe('Fork', () => {
  test('adds a place when it ends, in an egg that outlives its parent', () => {
    const { bot, viewer, connect, pass } = trantor({ slots: 1 });
    const ada = bot();
    const gui = viewer();
    ada.say('Fork', 'Connect_nbr');
    expect(gui.heard()).toEqual(['pfk #0']);
    expect(connect('team1').greeting).toEqual(['WELCOME', 'ko']);
    pass(42);
    expect(ada.heard()).toEqual(['ok', '1']);
    ada.session.closed();
    expect(connect('team1').greeting).toEqual(['WELCOME', '0', '10 10']);
    expect(gui.heard()).toEqual([
      'enw #2 #0 5 5',
      'pdi #0',
      expect.stringMatching(/^pnw #1 5 5 [1-4] 1 team1$/),
      'pin #1 5 5 9 0 0 0 0 0 0',
      'ebo #2',
    ]);
  });

  test('stops at a thousand eggs', () => {
    const { world, bot, pass } = trantor();
    const ada = bot();
    while (world.teams[0].eggs.size < 999) world.layEgg(world.teams[0], ada.player.tile);
    ada.say('Fork', 'Fork');
    pass(84);
    expect(ada.heard()).toEqual(['ok', 'ko']);
  });
});
