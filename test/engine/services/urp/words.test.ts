import fc from 'fast-check';
import { expect, test } from 'vitest';
import { putWord, wordAt } from '#engine/services/urp/dialects/words.ts';

const anyWord = fc.integer({ min: 0, max: 0xffff_ffff });

test('words are written and read as Buffer writes them, at any offset', () => {
  fc.assert(
    fc.property(anyWord, fc.nat(4), (word, at) => {
      const [ours, expected] = [Buffer.alloc(8, 0xaa), Buffer.alloc(8, 0xaa)];
      putWord(ours, at, word);
      expected.writeUInt32LE(word, at);
      expect(ours).toEqual(expected);
      expect(wordAt(expected, at)).toBe(word);
    }),
  );
});
