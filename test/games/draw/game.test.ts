import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { Game } from '#shared/games/draw/game.ts';
import { Hand, strokesOn } from '#shared/games/draw/ink.ts';
import { standingsOf, wordsOf } from '#shared/games/draw/match.ts';
import { seeded } from '#shared/games/seeded.ts';
import { hostParty, until } from '#test/support/party.ts';

const BRUSH = { color: 0, width: 0 };

/** Pages with the game open, whose time passes only by `pass`. */
async function sitDown(...names: string[]) {
  const party = await hostParty();
  const games = [];
  let now = 0;
  function open(table) {
    const game = Object.assign(new Game(table, seeded(3)), { table });
    onTestFinished(() => game.close());
    games.push(game);
    return game;
  }
  async function settle() {
    for (let trip = 0; trip < 2; trip++) await Promise.all(games.map(({ table }) => table.set({})));
  }
  async function pass(seconds = 0) {
    await settle();
    for (let second = 0; second <= seconds; second++) {
      for (const game of games) game.tick(now);
      if (second < seconds) now += 1000;
    }
    await settle();
  }
  for (const table of await party.tableOf(...names)) open(table);
  return {
    party,
    games,
    pass,
    join: async (name: string, options = {}) =>
      open(await party.join(name, { code: games[0].table.code, ...options })),
    /** Up to where the first is drawing. Gives the word. */
    async start() {
      games.at(-1).start();
      await pass();
      await pass();
      games[0].pick(1);
      await pass();
      return wordsOf(games[0].match)[0];
    },
  };
}

function scribble(hand: Hand, points: number) {
  hand.begin(BRUSH);
  for (let point = 0; point < points; point++) {
    hand.moveTo(100 + ((point * 37) % 900), 100 + ((point * 91) % 900));
    if (point % 30 === 0) hand.flush();
  }
  hand.lift();
}

const scoresOf = ({ match }) => Object.fromEntries(match.scores.map(({ name, score }) => [name, score]));

test('the quicker guess earns more, the drawer earns for each, and the word is never there to be read', async () => {
  const { games, pass } = await sitDown('Ada', 'Ben', 'Cy');
  const [ada, ben, cy] = games;
  const seen = [];
  cy.table.on('state', (state) => seen.push(Object.values(state)));
  ada.hostsWords = ['quokka'];
  ben.start();
  await pass();
  await pass();
  ada.pick(0);
  await pass();
  expect(['horse', 'quoka', 'Quokka', 'quokka'].map((text) => ben.guess(text))).toEqual([
    'wrong',
    'close',
    'right',
    undefined,
  ]);
  expect(ada.guess('quokka')).toBeUndefined();
  await pass(30);
  expect(cy.guesses.map(({ text }) => text)).toEqual(['horse', null]);
  cy.guess('quokka');
  await pass();
  expect([cy.match.phase, scoresOf(cy)]).toEqual(['revealed', { Ada: 120, Ben: 120, Cy: 80 }]);
  expect(JSON.stringify(seen)).not.toMatch(/quok/i);
  expect(cy.table.heard.message).toEqual([]);
});

test('a turn outlasts the phone of one who both draws and referees', async () => {
  const { games, pass, start } = await sitDown('Ada', 'Ben', 'Cy');
  const [ada, ben, cy] = games;
  const word = await start();
  await pass(5);
  ada.table.attend({ isHidden: true });
  await pass(10);
  ben.guess(word);
  await pass();
  expect(ben.table.isReferee).toBe(true);
  expect(cy.match).toMatchObject({ phase: 'drawing', secondsLeft: 70, solvers: [ben.table.me.id] });
  ada.table.attend({ isHidden: false });
  await pass(1);
  expect([ada.match.secondsLeft, wordsOf(ada.match)]).toEqual([69, [word]]);

  ada.table.attend({ isHidden: true });
  await pass(10);
  expect(cy.match.phase).toBe('revealed');
  await pass(6);
  expect(cy.match.drawers.at(-1)).toBe(ben.table.me.id);
});

test('a latecomer sees the drawing so far, guesses, and gets a turn; a screen gets none', async () => {
  const { party, games, pass, start, join } = await sitDown('Ada', 'Ben', 'Cy');
  const [ada] = games;
  const word = await start();
  scribble(new Hand(ada.table, ada.match.sheet), 100);
  await pass();
  const dee = await join('Dee');
  await join('Screen', { as: 'screen' });
  expect(strokesOn(dee.table, dee.match.sheet)).toMatchObject([{ path: { length: 200 } }]);
  expect(dee.guess(word)).toBe('right');

  const turns = new Map();
  while (dee.match.phase !== 'won') {
    if (dee.match.phase === 'drawing') turns.set(wordsOf(dee.match)[0], dee.match.drawers.at(-1));
    await pass(40);
  }
  expect([...turns.values()]).toEqual([...dee.table.players, ...dee.table.players].map(({ id }) => id));
  expect(standingsOf(dee.match)[0].name).toBe('Dee');
  expect(Object.keys(dee.table.state).filter((key) => key.startsWith('ink'))).toEqual([]);
  await until(async () => expect((await party.lobby()).standings[0]).toMatchObject({ name: 'Dee' }));
});

test('sixteen draw once each', async () => {
  const { games, pass, start } = await sitDown(...'ABCDEFGHIJKLMNOP');
  await start();
  await pass(16 * 96);
  expect(games[15].match).toMatchObject({ phase: 'won', drawers: games.map(({ table }) => table.me.id) });
});

test('two cannot start, and a match that is down to one waits with its scores', async () => {
  const { games, pass, start, join } = await sitDown('Ada', 'Ben');
  const [ada, ben] = games;
  ada.start();
  await pass(3);
  expect(ada.match).toMatchObject({ phase: 'waiting', rounds: 0 });
  const cy = await join('Cy');
  ben.guess(await start());
  await pass();
  for (const { table } of [ben, cy]) table.attend({ isHidden: true });
  await pass(10);
  expect(ada.match.phase).toBe('waiting');
  cy.table.attend({ isHidden: false });
  await pass();
  expect([ada.match.drawers.at(-1), scoresOf(ada)]).toEqual([cy.table.me.id, { Ada: 60, Ben: 120, Cy: 0 }]);
});

test('two doodle on one sheet, each undoes their own, and clearing can be undone', async () => {
  const { games, pass } = await sitDown('Ada', 'Ben');
  const [ada, ben] = games.map(({ table }) => new Hand(table, 0));
  const lengths = () => strokesOn(games[1].table, 0).map(({ path }) => path.length / 2);
  for (const [hand, points] of [
    [ada, 1],
    [ada, 90],
    [ben, 3],
  ] as const) {
    scribble(hand, points);
    await pass();
  }
  expect(lengths()).toEqual([1, 90, 3]);
  ada.undo();
  await pass();
  expect(lengths()).toEqual([1, 3]);
  ben.clear();
  expect(lengths()).toEqual([]);
  ben.undo();
  expect(lengths()).toEqual([1, 3]);
});

test.each([1, 17, 20_000])(
  'strokes of %i points fill the sheet before they fill the state',
  async (points) => {
    const { games, pass } = await sitDown('Ada');
    const hand = new Hand(games[0].table, 0);
    while (!hand.isSheetFull) scribble(hand, points);
    await pass();
    expect(hand.isSheetFull).toBe(true);
    expect(JSON.stringify(games[0].table.state).length).toBeLessThan(170_000);
  },
);

test('whatever a member puts in the state, the game goes on', async () => {
  const { games, start } = await sitDown('Ada', 'Ben', 'Cy');
  const [ada, ben] = games;
  await start();
  const { sheet } = ada.match;
  const keys = fc.constantFrom('start', 'pick', `guess:${ben.table.me.id}`, `ink:${sheet}:x`);
  await fc.assert(
    fc.asyncProperty(keys, fc.jsonValue(), async (key, junk) => {
      const kept = ada.table.set({ [key]: junk });
      ada.tick(0);
      expect([ada.match.phase, ada.guesses, strokesOn(ada.table, sheet)]).toEqual(['drawing', [], []]);
      await kept;
    }),
  );
});
