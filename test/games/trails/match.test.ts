import { expect, test } from 'vitest';
import { afterCrashes, newMatch, nextRound, readMatch, standingsOf } from '#shared/games/trails/match.ts';

const people = (ids: string) => [...ids].map((id) => ({ id, name: id, color: '#3de0ff' }));

test('riders score for each rival outlived, and a tie at the top plays on', () => {
  const three = people('abc');
  let match = { ...nextRound(newMatch(false), three, 1), target: 2 };
  match = afterCrashes(afterCrashes(match, 1, [true, true, false]), 1, [false, true, false]);
  expect(match).toMatchObject({
    phase: 'scored',
    winner: 'b',
    riders: [{ score: 1 }, { score: 2 }, { score: 0 }],
  });
  expect(nextRound(match, three, 2)).toMatchObject({ phase: 'won', winner: 'b' });
  match = afterCrashes(afterCrashes(match, 1, [true, false, true]), 2, [false, false, false]);
  expect(match).toMatchObject({ phase: 'scored', winner: null });
  expect(nextRound(match, three, 2).phase).toBe('racing');
});

test('points wait for a rider who steps out, and no two riders have one colour', () => {
  const scored = afterCrashes(nextRound(newMatch(false), people('ab'), 1), 1, [true, false]);
  expect(nextRound(scored, people('b'), 2).phase).toBe('waiting');
  const match = nextRound(nextRound(scored, people('bc'), 2), people('abcdefgh'), 3);
  expect(standingsOf(match)[0]).toMatchObject({ id: 'a', score: 1 });
  expect(new Set(match.riders.map(({ color }) => color)).size).toBe(8);
  expect(readMatch(match)).toEqual(match);
});

test.each([9, 12, 17, 26])('%i players take turns, and all ride equally often', (count) => {
  const everyone = people('abcdefghijklmnopqrstuvwxyz'.slice(0, count));
  const rides = Object.fromEntries(everyone.map(({ id }) => [id, 0]));
  for (let round = 0, match = newMatch(false); round < count; round++) {
    match = nextRound(match, everyone, round);
    for (const { id } of match.riders) rides[id]++;
    expect(standingsOf(match)).toHaveLength(count);
  }
  expect(new Set(Object.values(rides))).toEqual(new Set([8]));
});
