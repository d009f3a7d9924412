import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { findBrowser } from '#scripts/find-browser.ts';
import { DIST, PROJECT, tempFolder } from '../support/folders.ts';
import { expectAccessible, hostPhones, LAPTOP, lock, open, see, SLOW, tap, unlock } from './phones.ts';

const read = (path: string) => readFileSync(join(PROJECT, path), 'utf8');
const blocksOf = (language: string) =>
  [...read('docs/write-a-game.md').matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'))].map(
    ([, code]) => code,
  );
const script = blocksOf('js').join('\n');
const tutorialPage = blocksOf('html')[0].replace('// The four steps below go here.', () => script);
const ON_THE_SHELF = '/games/Catch the Dot/';

const hostTutorial = () =>
  hostPhones({}, [], { data: tempFolder({ [`${ON_THE_SHELF}index.html`]: tutorialPage }) });
const seeScores = (page, ...scores: string[]) => see(page.getByRole('listitem')).toHaveText(scores);

async function codeOn(page) {
  await page.waitForURL(/#\d+$/);
  return new URL(page.url()).hash;
}

test('the tutorial’s script is the example’s, and takes 25 lines at most', () => {
  const [, example] = /<script type="module">(.*)<\/script>/s.exec(read('examples/Catch the Dot/index.html'));
  expect(script.replace(/\s/g, '')).toBe(example.replace(/\s/g, ''));
  expect(script.split('\n').filter(Boolean).length).toBeLessThanOrEqual(25);
});

test('the tutorial’s game outlasts its maker’s phone, and shows on a big screen', SLOW, async () => {
  const party = await hostTutorial();
  const ada = await party.phone('Ada', ON_THE_SHELF);
  const code = await codeOn(ada);
  const ben = await party.phone('<b>Ben</b>', ON_THE_SHELF + code);
  await tap(ben, 'The dot');
  await seeScores(ada, 'Ada: 0', '<b>Ben</b>: 1');

  await lock(ada);
  await ben.reload();
  await tap(ben, 'The dot');
  await seeScores(ben, 'Ada: 0', '<b>Ben</b>: 2');
  await unlock(ada);
  await seeScores(ada, 'Ada: 0', '<b>Ben</b>: 2');

  const screen = await open(party.url(`${ON_THE_SHELF}?as=screen${code}`), LAPTOP);
  await see(screen.getByRole('button', { name: 'The dot' })).toBeDisabled();
  await ada.reload();
  await tap(ada, 'The dot');
  await seeScores(screen, 'Ada: 1', '<b>Ben</b>: 2');
});

test('the tutorial’s game says when there is no such table', SLOW, async () => {
  const ada = await (await hostTutorial()).phone('Ada', `${ON_THE_SHELF}#123456`);
  await see(ada.getByText('There is no such table')).toBeVisible();
});

test(
  'the example that comes with Partyline is played from the party page, and the big screen follows it',
  SLOW,
  async () => {
    const party = await hostPhones();
    const ada = await party.phone('Ada');
    await ada.getByRole('link', { name: /^Catch the Dot/ }).tap();
    await codeOn(ada);
    const ben = await party.phone('Ben', ada.url());
    await tap(ben, 'The dot');
    await seeScores(ada, 'Ada: 0', 'Ben: 1');
    await expectAccessible(ben);
    party.clock.advance(1000);
    const screen = await open(party.url('/screen'), LAPTOP);
    await seeScores(screen.frameLocator('iframe'), 'Ada: 0', 'Ben: 1');
  },
);

test('the tutorial’s game runs from Vite’s dev server, with the kit from the package', SLOW, async () => {
  const party = await hostPhones();
  const root = tempFolder({
    'index.html': tutorialPage.replace('/table.js', 'partyline/table'),
    'node_modules/partyline/package.json': read('package.json'),
  });
  cpSync(join(DIST, 'table.js'), join(root, 'node_modules/partyline/dist/table.js'));
  const vite = await createServer({
    root,
    configFile: false,
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0 },
  });
  await vite.listen();
  // The kit looks for Partyline on its usual port.
  const args = [
    `--host-resolver-rules=MAP localhost:9691 127.0.0.1:${party.port('webSocket')}`,
    '--no-proxy-server',
  ];
  const browser = await chromium.launch({ executablePath: findBrowser(), args });
  onTestFinished(() => browser.close().then(() => vite.close()));

  const [first, second] = [await browser.newPage(), await browser.newPage()];
  await first.goto(`http://localhost:${vite.httpServer.address().port}/`);
  await codeOn(first);
  await second.goto(first.url());
  await second.getByRole('button', { name: 'The dot' }).click();
  await see(first.getByRole('listitem')).toHaveText([/: 0$/, /: 1$/]);
});
