import { expect, test } from 'vitest';
import { Director } from '#engine/site/screen/director.ts';

/** Plays stretches of `[seconds, players by game]`, and gives what is on at the end of each. */
function direct(director: Director, ...stretches: [number, Record<string, number>][]) {
  let now = 0;
  return stretches.map(([seconds, games]) => {
    const shows = Object.entries(games)
      .map(([id, players]) => ({ id, players }))
      .sort((a, b) => b.players - a.players);
    return Array.from({ length: seconds }, () => director.choose(shows, (now += 1000))).at(-1)?.id;
  });
}

test('the first game comes on at once, and a busier one only after it has led for a while', () => {
  const shown = direct(
    new Director(),
    [1, { a: 0 }],
    [1, { a: 2 }],
    [60, { b: 2, a: 2 }],
    [14, { a: 2, b: 3 }],
    [1, { a: 3, b: 3 }],
    [14, { a: 2, b: 3 }],
    [1, { a: 2, b: 3 }],
    [14, { a: 9, b: 3 }],
  );
  expect(shown).toEqual([undefined, 'a', 'a', 'a', 'a', 'a', 'b', 'b']);
});

test('a game outlasts a lull, but not its end or its withdrawal', () => {
  const shown = direct(
    new Director(),
    [1, { a: 2, b: 1 }],
    [7, { a: 0, b: 1 }],
    [1, { a: 0, b: 1 }],
    [1, { a: 1 }],
    [8, { a: 0 }],
  );
  expect(shown).toEqual(['a', 'a', 'b', 'a', undefined]);
});

test('the pick outranks a busier game, gives way while nobody plays it, and comes back', () => {
  const director = new Director();
  director.prefer('b');
  const shown = direct(
    director,
    [60, { a: 9, b: 1 }],
    [7, { a: 9, b: 0 }],
    [1, { a: 9, b: 0 }],
    [1, { a: 9, b: 1 }],
  );
  expect(shown).toEqual(['b', 'b', 'a', 'b']);
});

test('without the pick, the busiest game comes back at once', () => {
  const director = new Director();
  director.prefer('b');
  expect(direct(director, [1, { a: 9, b: 1 }])).toEqual(['b']);
  director.prefer(undefined);
  expect(direct(director, [1, { a: 9, b: 1 }])).toEqual(['a']);
});
