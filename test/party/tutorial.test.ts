import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT, tempFolder } from '../support/folders.ts';
import { hostRelay } from '../support/relay.ts';
import { arrive, expectAccessible, see, SLOW, tap } from './phones.ts';

const read = (path: string) => readFileSync(join(PROJECT, path), 'utf8');
const blocksOf = (language: string) =>
  [...read('docs/write-a-game.md').matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'))].map(
    ([, code]) => code,
  );
const script = blocksOf('js').join('\n');
const tutorialPage = blocksOf('html')[0].replace('// The four steps below go here.', () => script);

test('the tutorial’s script is the example’s', () => {
  const [, example] = /<script type="module">(.*)<\/script>/s.exec(read('examples/Catch the Dot/index.html'));
  expect(script.replace(/\s/g, '')).toBe(example.replace(/\s/g, ''));
});

test.each([
  ['the example that comes with Partyline', {}, /\/party\//],
  ['the game that the tutorial builds', { 'games/Catch the Dot/index.html': tutorialPage }, /\/games\//],
])('two guests play %s', SLOW, async (_what, files, path) => {
  const relay = await hostRelay({}, { data: tempFolder(files) });
  const ada = await arrive(relay.port('webSocket'), 'Ada');
  await see(ada.getByRole('link', { name: /^Catch the Dot/ })).toHaveAttribute('href', path);
  await ada.getByRole('link', { name: /^Catch the Dot/ }).tap();
  const ben = await arrive(relay.port('webSocket'), '<b>Ben</b>');
  await ben.getByRole('link', { name: /^Ada’s table/ }).tap();

  await tap(ben, 'The dot');
  await see(ada.getByRole('listitem')).toHaveText(['<b>Ben</b>: 1']);
  await tap(ada, 'The dot');
  await see(ben.getByRole('listitem')).toHaveText([/: 1$/, /: 1$/]);
  if (!path.test('/games/')) await expectAccessible(ben);
  await ada.close();
  await see(ben.getByText('The table has closed.')).toBeVisible();
});
