import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LineReader, TOO_LONG } from '#engine/kit/line-reader.ts';
import { chunked, chunkings } from '#test/support/bytes.ts';

const read = (reader: LineReader, text: string) => [...reader.read(Buffer.from(text, 'latin1'))];

test('lines end at LF or CRLF, and keep every other byte', () => {
  expect(read(new LineReader(8), 'a\n\nb\r\n\xff\0\r\r\n')).toEqual(['a', '', 'b', '\xff\0\r']);
});

test('an unfinished line is counted, and can be taken when the input ends', () => {
  const reader = new LineReader(8);
  expect(read(reader, 'one\ntwo')).toEqual(['one']);
  expect(reader.unfinishedBytes).toBe(3);
  expect(reader.takeRest()).toBe('two');
  expect(reader.unfinishedBytes).toBe(0);
});

test('a line that is too long is reported once, before it ends, and the next is read', () => {
  const reader = new LineReader(4);
  expect(read(reader, 'abcd\r\nabcde')).toEqual(['abcd', TOO_LONG]);
  expect(read(reader, 'fghijk')).toEqual([]);
  expect(read(reader, 'l\nok\n')).toEqual(['ok']);
});

test('any chunking gives the same lines, and holds no more than one', () => {
  const texts = fc.string({
    unit: fc.constantFrom('a', 'b', '\xe9', '\r', '\n'),
    maxLength: 80,
    size: 'max',
  });
  fc.assert(
    fc.property(texts, chunkings, (text, lengths) => {
      const reader = new LineReader(4);
      const lines = chunked(Buffer.from(`${text}\n`, 'latin1'), lengths).flatMap((chunk) => {
        const completed = [...reader.read(chunk)];
        expect(reader.unfinishedBytes).toBeLessThanOrEqual(5);
        return completed;
      });
      const expected = text.split('\n').map((line) => line.replace(/\r$/, ''));
      expect(lines).toEqual(expected.map((line) => (line.length > 4 ? TOO_LONG : line)));
    }),
  );
});
