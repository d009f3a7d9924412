import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText } from '#files/decode-text.ts';
import { parseJsonText } from '#files/json-text.ts';

test('whatever Partyline stores is read back as it was', () => {
  const text = fc.string({
    unit: fc.oneof(
      fc.constantFrom(...'"\\/*#:,}“”\'\n\ufeff\u2028\u200b'),
      fc.string({ unit: 'binary', maxLength: 1 }),
    ),
  });
  fc.assert(
    fc.property(fc.jsonValue(), fc.array(text), fc.constantFrom(0, 2), (value, texts, indent) => {
      const stored = JSON.stringify({ value, texts }, undefined, indent);
      expect(parseJsonText(decodeText(Buffer.from(stored)).text)).toEqual(JSON.parse(stored));
    }),
    { numRuns: 500 },
  );
});

test('any text gives an object or a plain reason', () => {
  const parts = fc.array(fc.constantFrom(...'{}[]:,"\'“\\/*#\n a1'), { size: 'medium' });
  fc.assert(
    fc.property(parts, (characters) => {
      try {
        return typeof parseJsonText(`{${characters.join('')}`) === 'object';
      } catch (error) {
        return error instanceof SyntaxError && /line \d+$|^it is/.test(error.message);
      }
    }),
  );
});
