import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GamesShelf } from '#engine/site/shelf/games-shelf.ts';
import { reportOn } from '#engine/site/shelf/report.ts';
import { unzip } from '#engine/site/shelf/unzip.ts';
import { settingsWith } from '#host/settings/catalogue.ts';
import { Failure } from '#shared/failure.ts';
import { tempFolder } from '#test/support/folders.ts';
import { hostShelf } from './host-shelf.ts';
import { declaring, forged, zipOf } from './zips.ts';

const PLAIN = await zipOf({ 'index.html': 'game', 'aa/bb.txt': 'some text' }, { compress: false });
const SOURCE = '<script type="module" src="/src/main.ts"></script>';

async function inspect(files, values = {}) {
  const data = tempFolder(Object.fromEntries(Object.entries(files).map(([path, c]) => [`games/${path}`, c])));
  const found = await new GamesShelf(data).list();
  return { data, entries: await Promise.all(found.map((one) => reportOn(one, settingsWith(values)))) };
}

test.each([
  ['a page named after it', { 'Quiz/Quiz.html': 'game', 'Quiz/help.html': '' }],
  ['an only page', { 'Quiz/start.htm': 'game', 'Quiz/start.offline.html': '' }],
  ['a page in capitals', { 'Quiz/INDEX.HTML': 'game' }],
  ['a folder within a folder', { 'Quiz/Quiz/index.html': 'game', 'Quiz/readme.html': '' }],
  ['an export deep in a project', { 'Quiz/builds/web/index.html': 'game', 'Quiz/art/a.png': '' }],
  ['a project that has been built', { 'Quiz/index.html': SOURCE, 'Quiz/dist/index.html': 'game' }],
  ['a lone page', { 'Quiz.html': 'game', 'Thumbs.db': '', '.DS_Store': '' }],
  ['a zip', { 'Quiz.ZIP': PLAIN }],
  ['a zip of a folder', { 'Quiz.zip': zipOf({ 'Q/index.html': 'game', '__MACOSX/Q/index.html': '' }) }],
])('%s is offered', async (_, files) => {
  const made = await Promise.all(Object.entries(files).map(async ([path, content]) => [path, await content]));
  const { get, lobby, log } = await hostShelf(Object.fromEntries(made));
  await expect.poll(async () => (await get('/games/Quiz/')).body).toBe('game');
  expect([(await lobby()).games, log]).toEqual([['Quiz'], []]);
});

test('a lone page does not give away the files beside it', async () => {
  const { get } = await hostShelf({ 'Quiz.html': 'game', 'answers.txt': 'secret' });
  expect((await get('/games/Quiz/answers.txt')).status).toBe(404);
});

test.each([
  ['macOS', declaring(await zipOf({ 'index.html': '', 'art/Cafe\u0301.png': 'art' }), 'flags', 0)],
  [
    'Windows',
    declaring(
      forged(await zipOf({ 'index.html': '', 'art/Caf_.png': 'art' }), 'art/Caf_', 'art\\Caf\x82'),
      'flags',
      0,
    ),
  ],
])('the names in a zip from %s are those that its page asks for', async (_, zip) => {
  const { get } = await hostShelf({ 'Quiz.zip': zip });
  await expect.poll(async () => (await get('/games/Quiz/art/Caf%C3%A9.png')).body).toBe('art');
});

test('a zip that is replaced is unpacked anew, and one that is deleted leaves nothing behind', async () => {
  const { get, lobby, data, clock } = await hostShelf({ 'Quiz.zip': PLAIN });
  await lobby();
  writeFileSync(join(data, 'games/Quiz.zip'), await zipOf({ 'index.html': 'newer' }));
  await expect.poll(async () => (await get('/games/Quiz/')).body).toBe('newer');
  rmSync(join(data, 'games/Quiz.zip'));
  clock.advance(1000);
  expect([(await lobby()).games, readdirSync(join(data, 'unpacked'))]).toEqual([[], []]);
});

test.each([
  ['leads out of its folder', forged(PLAIN, 'aa/bb', '../bb')],
  ['leads out of its folder', forged(PLAIN, 'aa/bb', '..\\bb')],
  ['leads out of its folder', forged(PLAIN, 'aa/bb', '/a/bb')],
  ['leads out of its folder', forged(PLAIN, 'aa/bb', 'C:/bb')],
  ['would unpack to 2 GiB', declaring(await zipOf({ 'index.html': 'game' }), 'size', 2 ** 31)],
  [
    'has over 10,000 files',
    await zipOf(Object.fromEntries(Array.from({ length: 10_001 }, (_, n) => [n, ''])), { compress: false }),
  ],
  ['has a password', declaring(await zipOf({ 'index.html': 'game' }), 'flags', 1)],
  ['is compressed in an uncommon way', declaring(PLAIN, 'method', 9)],
  ['is not a whole zip', PLAIN.subarray(0, -9)],
])('a zip that %s is refused before anything is written', async (cause, zip) => {
  const folder = tempFolder();
  await expect(unzip(zip, join(folder, 'game'))).rejects.toThrow(cause);
  expect(readdirSync(folder)).toEqual([]);
});

test('a link in a zip is left out', async () => {
  const folder = join(tempFolder(), 'game');
  await unzip(await zipOf({ link: '..' }, { mode: 0o120777 }), folder);
  expect(readdirSync(folder)).toEqual([]);
});

test('a damaged zip gives a plain failure or its files, and nothing outside its folder', async () => {
  const damage = fc.array(fc.tuple(fc.nat(PLAIN.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(damage, async (changes) => {
    const [zip, folder] = [Buffer.from(PLAIN), tempFolder()];
    for (const [at, byte] of changes) zip[at] = byte;
    await unzip(zip, join(folder, 'game')).catch((error) => expect(error).toBeInstanceOf(Failure));
    expect(readdirSync(folder).filter((name) => name !== 'game')).toEqual([]);
  });
  await fc.assert(property);
});

test.each([
  ['has no index.html', { 'Quiz/notes.txt': '' }],
  ['has several pages', { 'Quiz/a.html': '', 'Quiz/b.html': '' }],
  ['has several pages', { 'Quiz/a/index.html': '', 'Quiz/b/index.html': '' }],
  ['is source code', { 'Quiz/index.html': SOURCE }],
  ['is not a folder, a zip or a page', { 'Quiz.rar': '' }],
  ['is not a whole zip', { 'Quiz.zip': forged(PLAIN, 'some', 'SOME') }],
  [
    'is not a whole zip',
    { 'Quiz.zip': declaring(await zipOf({ 'index.html': 'x'.repeat(9999) }), 'size', 9) },
  ],
  ['has the same name as “Quiz”', { 'Quiz/index.html': '', 'Quiz.zip': PLAIN }],
])('the host is told of a thing that %s', async (cause, files) => {
  const { entries } = await inspect(files);
  expect(entries.at(-1)).toMatchObject({ state: 'refused', notes: [expect.stringContaining(cause)] });
});

test.each([
  ['needs js/main.js', '<script src="js/main.js"></script>'],
  ['needs /a.css', '<link href=/a.css rel=stylesheet>'],
  ['loads a file from cdn.example', "<script src='//cdn.example/phaser.js'></script>"],
  ['uses threads, .* needs a certificate', 'const GODOT_THREADS_ENABLED = true;'],
  ['Godot 4, .* needs a certificate', 'Engine.getMissingFeatures({ threads: false })'],
])('the host is warned of a game that %s', async (cause, page) => {
  const { entries } = await inspect({ 'Quiz/index.html': page });
  expect(entries).toMatchObject([{ state: 'offered', notes: [expect.stringMatching(cause)] }]);
});

test('a sound game gets no warning, and one with threads needs only one certificate', async () => {
  const page =
    '<script src="/table.js"></script><script src="/A.js?v=1"></script><!-- <script src="old.js"> -->';
  const files = { 'A/index.html': page, 'A/a.js': '', 'B/index.html': '', 'B/game.json': '{"threads":true}' };
  const { entries } = await inspect(files, { 'tls.certificate': 'a.pem', 'tls.privateKey': 'b.pem' });
  expect(entries.map(({ notes }) => notes)).toEqual([[], [expect.stringContaining('https address')]]);
});

test('a headless host finds the reason in its log, once, before any guest has come', async () => {
  const { log, lobby, clock, data } = await hostShelf({ 'Notes/a.txt': '' });
  await expect.poll(() => log).toEqual([expect.stringContaining('“Notes” has no index.html')]);
  clock.advance(1000);
  await lobby();
  expect([log.length, existsSync(join(data, 'unpacked'))]).toEqual([1, false]);
});

test.each([
  ['{"title":"Pub quiz","description":"Ten\\nrounds","players":{"min":2,"max":8},"screen":true}'],
  ['\ufeff{ Title: “Pub quiz”, "description": "Ten rounds",\r\n "players": "2-8", "screen": "yes", }'],
])('game.json describes a game: %s', async (text) => {
  const { lobby, log } = await hostShelf({ 'Q 1/index.html': '', 'Q 1/game.json': text });
  const told = { title: 'Pub quiz', description: 'Ten rounds', players: { min: 2, max: 8 }, screen: true };
  expect([(await lobby()).shelf, log]).toEqual([[{ name: 'Q 1', url: '/games/Q%201/', ...told }], []]);
});

test.each([
  ['{"title":"Kept","players":{"min":9,"max":2}}', 'Kept', 'players must not have a min above'],
  ['{"title":"Kept","screen":"big"}', 'Kept', 'screen must be true or false'],
  ['{"titel":"Kept"}', 'Kept', 'titel is read as title'],
  ['{"name":"Lost"}', 'Quiz', 'name is not known'],
  ['{\n"title": "Cut', 'Quiz', 'on line 2'],
])('a mistake in %s costs only itself, and is named', async (text, title, warning) => {
  const { entries } = await inspect({ 'Quiz/index.html': '', 'Quiz/game.json': text });
  expect(entries).toMatchObject([{ state: 'offered', title, notes: [expect.stringContaining(warning)] }]);
});
