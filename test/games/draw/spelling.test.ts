import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blanksOf, judge, plain, seal, unseal } from '#shared/games/draw/spelling.ts';
import { WORDS } from '#shared/games/draw/words.ts';

test('there are over 400 words, each plainly spelt and there once', () => {
  expect(new Set(WORDS.map(plain)).size).toBe(WORDS.length);
  expect(WORDS.length).toBeGreaterThan(400);
  expect(WORDS.filter((word) => !/^[a-z]+( [a-z]+)?$/.test(word))).toEqual([]);
});

test.each([
  ['  An ICE-cream! ', 'ice cream', 'right'],
  ['creme brulee', 'Crème brûlée', 'right'],
  ['cherries', 'cherry', 'right'],
  ['foxes', 'fox', 'right'],
  ['grape', 'grapes', 'right'],
  ['ねこ', 'ねこ', 'right'],
  ['girafe', 'giraffe', 'close'],
  ['is it a cat', 'cat', 'close'],
  ['car', 'cat', 'wrong'],
  ['horse', 'giraffe', 'wrong'],
])('the guess %j for %j is %s', (guess, word, verdict) => {
  expect(judge(guess, word)).toBe(verdict);
});

test('hints add letters, but never a third of a word', () => {
  expect(blanksOf('hot dog', 0, 1)).toBe('___ ___');
  expect(blanksOf('cat', 2, 1)).toBe('___');
  const [one, two] = [1, 2].map((hints) => blanksOf('lighthouse', hints, 1));
  expect(two.replaceAll('_', '')).toHaveLength(2);
  expect(two).toMatch(new RegExp(one.replaceAll('_', '.')));
});

test('any words come out of the seal as they went in', () => {
  const word = fc.string({ unit: 'grapheme' }).filter((text) => !text.includes('\n'));
  fc.assert(
    fc.property(fc.array(word, { minLength: 1 }), fc.nat(), (words, key) => {
      expect(unseal(seal(words, key), key)).toEqual(words);
    }),
  );
});
