import { expect, test } from 'vitest';
import { hostParty } from '#test/support/party.ts';

const standingsOf = async (party) =>
  (await party.lobby()).standings.map(({ name, points, wins, games }) => [name, points, wins, games]);

test('results add up over games, and count once however many phones report them', async () => {
  const party = await hostParty();
  const tables = await party.tableOf('Ada', 'Bob', 'Cy');
  const [ada, bob, cy] = tables.map(({ me }) => me.id);
  await Promise.all(tables.map((table) => table.report({ [ada]: 1, [bob]: 7, [cy]: 7, bot: 2 })));
  const darts = await party.join('Cy', { game: 'Darts' });
  await darts.report({ [cy]: 10, bot: 20, [bob]: 5 });
  expect(await standingsOf(party)).toEqual([
    ['Cy', 8, 1, 2],
    ['Bob', 5, 1, 1],
    ['Ada', 1, 0, 1],
  ]);
});

test('playing alone wins nothing, and a guest who is removed leaves the standings', async () => {
  const party = await hostParty();
  const [ada] = await party.tableOf('Ada');
  await ada.report({ [ada.me.id]: 100 });
  expect(await standingsOf(party)).toEqual([['Ada', 1, 0, 1]]);
  party.engine.kick(party.users()[0].id);
  expect(await standingsOf(party)).toEqual([]);
});

test.each([{}, { a: 'first' }, { a: NaN }, null])('the result %j is refused', async (scores) => {
  const [ada] = await (await hostParty()).tableOf('Ada');
  await expect(ada.report(scores)).rejects.toMatchObject({ code: 'bad-argument' });
});
