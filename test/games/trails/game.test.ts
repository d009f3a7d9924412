import { expect, onTestFinished, test } from 'vitest';
import { seeded } from '#shared/games/seeded.ts';
import { Game, TICK_MS } from '#shared/games/trails/game.ts';
import { standingsOf } from '#shared/games/trails/match.ts';
import { hostParty, until } from '#test/support/party.ts';

/** A page with the game open, whose time passes only by `ride`. */
function open(table) {
  const game = new Game(table, () => undefined, seeded(7));
  let now = 0;
  onTestFinished(() => game.close());
  return Object.assign(game, {
    table,
    ride(ticks: number, isDone = () => false) {
      for (let tick = 0; tick < ticks && !isDone(); tick++) game.tick((now += TICK_MS));
    },
    rideUntil(phase: string) {
      this.ride(100_000, () => game.match.phase === phase);
    },
  });
}

async function started(party, ...names: string[]) {
  const games = (await party.tableOf(...names)).map(open);
  await until(() => expect(games[0].present).toHaveLength(names.length));
  games.at(-1).start();
  await until(() => expect(games[0].match?.phase).toBe('racing'));
  return games;
}

const inStep = (game, referee) =>
  until(() => expect([game.match, game.race?.frames]).toEqual([referee.match, referee.race.frames]));

const scoresOf = (match) => Object.fromEntries(standingsOf(match).map(({ name, score }) => [name, score]));

test('a round goes on within a second of its referee’s phone locking, and a bot minds their bike', async () => {
  const [ada, ben, cy] = await started(await hostParty(), 'Ada', 'Ben', 'Cy');
  ada.ride(100);
  ada.table.attend({ isHidden: true });
  await until(() => expect(ben.table.isReferee).toBe(true));
  ben.ride(30);
  expect(ben.race.frames.length).toBeGreaterThan(110);
  expect(ben.race.frames.slice(0, 101)).toEqual(ada.race.frames.slice(0, 101));
  expect(ben.match).toMatchObject({ round: 1, phase: 'racing' });
  await inStep(cy, ben);
  ben.rideUntil('scored');
  expect(ben.match.winner).toBe(ada.table.me.id);
});

test('what a referee rode while cut off is undone, not forced on the others', async () => {
  const party = await hostParty();
  const ada = open(await party.joinOverWifi('Ada', { game: 'Trails' }));
  const ben = open(await party.join('Ben', { code: ada.table.code }));
  await until(() => expect(ada.present).toHaveLength(2));
  ada.start();
  ada.ride(95);
  await inStep(ben, ada);
  ada.table.wifi.freeze();
  ada.rideUntil('scored');
  await party.pass(5000, ben.table);
  await until(() => expect(ben.table.isReferee).toBe(true));
  ben.steer(1);
  ben.ride(30);
  const { length } = ben.race.frames;

  ada.table.wifi.cut();
  ada.table.wifi.mend();
  await ada.table.set({});
  await ben.table.set({});
  ben.ride(1);
  expect([ben.match.phase, ben.race.frames.length]).toEqual(['racing', length + 1]);
  await inStep(ada, ben);
  await until(() => expect(ada.table.state).toEqual(ben.table.state));
  expect(new Set(Object.keys(ben.table.state).map((key) => key.split('/')[0])).size).toBe(1);
});

test('a page that comes in the middle of a round has every trail, and a screen takes over but does not ride', async () => {
  const party = await hostParty();
  const [ada, ben] = await started(party, 'Ada', 'Ben');
  ben.steer(-1);
  await ben.table.set({});
  await ada.table.set({});
  ada.ride(110);
  await inStep(ben, ada);
  const screen = open(await party.join('Screen', { code: ada.table.code, as: 'screen' }));
  expect(screen.race.frames).toEqual(ada.race.frames);
  screen.ride(1);
  for (const { table } of [screen, ben, ben, screen]) await table.set({});
  screen.ride(20);
  expect(screen.race.arena.bikes.map(({ turn }) => turn)).toEqual([0, -1]);
  await inStep(ada, screen);
});

test('playing against bots while a friend is away keeps the scores', async () => {
  const [ada, ben] = await started(await hostParty(), 'Ada', 'Ben');
  ada.steer(1);
  ada.rideUntil('scored');
  const scores = scoresOf(ada.match);
  expect(scores.Ada + scores.Ben).toBe(1);
  ben.table.attend({ isHidden: true });
  await until(() => expect(ada.present).toHaveLength(1));
  ada.rideUntil('waiting');
  ada.start();
  expect(ada.match.riders.map(({ name }) => name)).toEqual(['Ada', 'Blip', 'Zoom', 'Volt']);
  ada.rideUntil('scored');

  ben.table.attend({ isHidden: false });
  await until(() => expect(ada.present).toHaveLength(2));
  ada.rideUntil('racing');
  expect([ada.match.round, scoresOf(ada.match), ada.kept]).toEqual([2, scores, undefined]);
});

test('bots beat a guest who never steers, which does not count in the standings', async () => {
  const party = await hostParty();
  const [ada] = await started(party, 'Ada');
  ada.rideUntil('won');
  await ada.table.set({});
  expect(ada.match.winner).toMatch(/^bot:/);
  expect((await party.lobby()).standings).toEqual([]);
});

test('a ninth player takes turns, and is shown the winner, who leads the night’s standings', async () => {
  const party = await hostParty();
  const games = await started(party, ...'ABCDEFGHI');
  const [referee, ninth] = [games[0], games[8]];
  expect(referee.match.bench).toMatchObject([{ name: 'I' }]);
  referee.rideUntil('scored');
  referee.rideUntil('racing');
  expect(referee.match.bench).toMatchObject([{ name: 'H' }]);
  // So that nine pages need not ride the whole match.
  for (const game of games.slice(1, 8)) game.close();
  referee.rideUntil('won');
  await inStep(ninth, referee);
  const [winner] = standingsOf(ninth.match);
  expect(ninth.match.winner).toBe(winner.id);
  await until(async () => expect((await party.lobby()).standings[0]).toMatchObject({ name: winner.name }));
});

test('two Sams are told apart', async () => {
  const party = await hostParty();
  const first = open(await party.join('Sam', { game: 'Trails' }));
  await party.join('Sam', { code: first.table.code, secret: 'the secret of another Sam' });
  await until(() => expect(first.present).toHaveLength(2));
  first.start();
  expect(first.match.riders.map(({ name }) => name)).toEqual(['Sam', 'Sam 2']);
});
