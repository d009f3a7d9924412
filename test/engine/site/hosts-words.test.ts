import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HostsWords } from '#engine/site/hosts-words.ts';
import { tempFolder } from '#test/support/folders.ts';
import { hostRelay } from '#test/support/relay.ts';

function read(content: string | Buffer, name = 'words.txt') {
  const warnings = [];
  const file = new HostsWords(tempFolder({ [name]: content }), (sentence) => warnings.push(sentence));
  file.read();
  return { words: file.read(), warnings };
}

test('the host’s words are served, and a change needs no restart', async () => {
  const data = tempFolder();
  const relay = await hostRelay({}, { data });
  const words = async () =>
    (await fetch(`http://127.0.0.1:${relay.port('webSocket')}/party/words.json`)).json();
  expect(await words()).toEqual([]);
  writeFileSync(join(data, 'words.txt'), 'quokka');
  expect(await words()).toEqual(['quokka']);
  writeFileSync(join(data, 'words.txt'), 'quokka\nwombat');
  expect(await words()).toEqual(['quokka', 'wombat']);
});

test.each([
  ['a word a line', '# Ours\r\n\r\n  crème  brûlée \r\nAunt Jo\r\naunt jo\r\n'],
  ['commas and quotes', '"crème brûlée", “Aunt Jo”;'],
  ['a list', '1. crème brûlée\n- Aunt Jo'],
  ['a terminal’s colours', '\x1b[1;32mcrème brûlée\x1b[0m\nAunt Jo'],
  ['UTF-16', Buffer.from('\ufeffcrème brûlée\tAunt Jo', 'utf16le')],
  ['Windows-1252', Buffer.from('crème brûlée\rAunt Jo', 'latin1')],
])('it reads %s', (_form, content) => {
  expect(read(content, 'Words.txt.txt')).toEqual({ words: ['crème brûlée', 'Aunt Jo'], warnings: [] });
});

test.each([
  [`cat\n???\n${'a'.repeat(31)}`, 1, /2 words left out, first on line 2/],
  [Array.from({ length: 5001 }, (_, count) => `word ${count}`).join('\n'), 5000, /the first 5,000 are used/],
  ['cat\n'.repeat(70_000), 0, /is not used: it is over 256 KiB/],
  ['{\\rtf1\\ansi cat}', 0, /save it as plain text/],
])('what is left out is said once (%#)', (content, count, warning) => {
  expect(read(content)).toMatchObject({
    words: { length: count },
    warnings: [expect.stringMatching(warning)],
  });
});

test('any bytes give only short, single lines', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 200, size: 'max' }), (bytes) => {
      expect(read(Buffer.from(bytes)).words.filter((word) => !/^\P{Cc}{1,30}$/u.test(word))).toEqual([]);
    }),
    { numRuns: 50 },
  );
});
