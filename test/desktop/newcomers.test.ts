import { expect, test } from 'vitest';
import { haveJoined, Newcomers } from '#desktop/newcomers.ts';

const sam = { id: 1, address: '10.0.0.1', name: 'Sam' };
const mei = { id: 2, address: '10.0.0.2', name: 'Mei' };

/** Shows it one list of players a second, and the last for some time. Returns the names in each announcement. */
function announced(...lists) {
  const newcomers = new Newcomers();
  return [...lists, ...Array(10).fill(lists.at(-1))]
    .map((players, second) => newcomers.among(players, second * 1000).map(({ name }) => name))
    .filter((names) => names.length > 0);
}
const staying = (...players) => Array(5).fill(players);

test('people who arrive together are announced together, and a latecomer alone', () => {
  const otherSam = { ...sam, id: 3, address: '10.0.0.3' };
  expect(announced([sam], [sam], ...staying(sam, mei), [sam, mei, otherSam])).toEqual([
    ['Sam', 'Mei'],
    ['Sam'],
  ]);
});

test.each([
  ['reloads', [[], ...staying({ ...sam, id: 7, name: undefined }), [{ ...sam, id: 7 }]]],
  ['locks the phone and comes back', [...staying(), [{ ...sam, id: 7 }]]],
  ['opens a second tab', [[sam, { ...sam, id: 7 }]]],
  ['takes a new name, then reloads', [[{ ...sam, name: 'Sammy' }], [], [{ ...sam, id: 7, name: 'Sammy' }]]],
])('somebody who %s is not announced again', (_, lists) => {
  expect(announced(...staying(sam), ...lists)).toEqual([['Sam']]);
});

test('a guest is known by their id, whatever their name and address', () => {
  const ada = { ...sam, guest: { id: 'ada' } };
  const moved = { ...ada, name: 'Ada', address: '10.0.0.9' };
  const other = { ...sam, id: 2, guest: { id: 'other' } };
  expect(announced(...staying(ada), [], ...staying(moved), [moved, other])).toEqual([['Sam'], ['Sam']]);
});

test('a name that comes a moment late is waited for, and a caller who hangs up is not announced', () => {
  expect(announced([{ ...sam, name: undefined }, mei], [sam])).toEqual([['Sam']]);
});

test('a crowd that keeps coming is announced every twenty seconds or so', () => {
  const crowd = Array.from({ length: 50 }, (_, id) => ({ id, address: `10.0.0.${id}` }));
  const waves = announced(...crowd.map((_, last) => crowd.slice(0, last + 1)));
  expect(waves.map(({ length }) => length)).toEqual([21, 21, 8]);
});

test.each([
  ['A', 'A has joined'],
  ['AB', 'A and B have joined'],
  ['ABC', 'A, B and C have joined'],
  ['ABCD', 'A, B and 2 others have joined'],
])('%s are worded as "%s"', (names, sentence) => {
  expect(haveJoined([...names])).toBe(sentence);
});
