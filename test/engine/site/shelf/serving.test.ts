import { brotliCompressSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { hostShelf } from './host-shelf.ts';
import { newPhone } from './phones.ts';

/** Brotli, led by the comment by which Unity's loader knows it: a 16-bit window, then 36 bytes of metadata. */
const unityBrotli = (text: string) =>
  Buffer.concat([
    Buffer.from([0xac, 0x11]),
    Buffer.from('UnityWeb Compressed Content (brotli)'),
    Buffer.from([(text.length - 1) << 3, 0, 0x08]),
    Buffer.from(`${text}\x03`),
  ]);

test.each([
  ['q.wasm.br', brotliCompressSync('code'), 'q.wasm.br', 'gzip, deflate', 'application/wasm'],
  ['q.js.br', brotliCompressSync('code'), 'q.js', 'br;q=0', 'text/javascript; charset=utf-8'],
  ['q.data.gz', gzipSync('code'), 'q.data.gz', 'identity', 'application/octet-stream'],
  ['q.wasm.unityweb', unityBrotli('code'), 'q.wasm.unityweb', 'gzip', 'application/wasm'],
  ['q.wasm.gz', 'code', 'q.wasm.gz', 'gzip', 'application/wasm'],
  ['q.pck', 'code', 'q.pck', 'gzip', 'application/octet-stream'],
  ['JS/Main.cjs', 'code', 'js/main.CJS', '', 'text/javascript; charset=utf-8'],
  ['100%.png', 'code', '100%.png', '', 'image/png'],
])('%s arrives plain where it must', async (name, content, asked, accepted, type) => {
  const { get } = await hostShelf({ 'Q/index.html': '', [`Q/${name}`]: content });
  const { body, headers } = await get(`/games/q/${asked}`, { 'accept-encoding': accepted });
  expect([body, headers['content-type'], headers['content-encoding']]).toEqual(['code', type, undefined]);
});

test('a file that the game decompresses itself is left alone, and one that is damaged is reported', async () => {
  const level = gzipSync('{}');
  const { get, log } = await hostShelf({
    'Q/index.html': '',
    'Q/a.json.gz': level,
    'Q/a.js.br': 'not Brotli',
  });
  const { bytes, headers } = await get('/games/Q/a.json.gz', { 'accept-encoding': 'gzip' });
  expect([bytes, headers['content-encoding']]).toEqual([level, undefined]);
  expect((await get('/games/Q/a.js.br')).status).toBe(500);
  await expect.poll(() => log).toEqual([expect.stringContaining('a.js.br could not be sent')]);
});

test('a game with threads is isolated, its workers too, and no other game is', async () => {
  const { origin } = await hostShelf({
    'T/index.html': `<script>new Worker('/w.js').onmessage = ({ data }) => (document.title = data);</script>`,
    'T/w.js': 'postMessage(typeof SharedArrayBuffer)',
    'T/game.json': '{ "threads": true }',
    'Plain/index.html': '',
  });
  const open = await newPhone();
  const page = await open(`${origin}/games/T/`);
  await expect.poll(() => page.title()).toBe('function');
  expect(await (await open(`${origin}/games/Plain/`)).evaluate('crossOriginIsolated')).toBe(false);
});

test('text reads as it did for its author, whatever its encoding', async () => {
  const pages = {
    declared: Buffer.from('<meta charset="windows-1252"><title>Caf\xe9</title>', 'latin1'),
    script:
      '<meta http-equiv="Content-Type" content="text/html; charset=iso-8859-1"><script src="a.js"></script>',
    undeclared: '<title>Café</title>',
    wide: Buffer.from('\ufeff<title>Café</title>', 'utf16le'),
  };
  const { origin } = await hostShelf({
    ...Object.fromEntries(Object.entries(pages).map(([name, page]) => [`${name}/index.html`, page])),
    'script/a.js': Buffer.from('document.title = "Caf\xe9"', 'latin1'),
  });
  const open = await newPhone();
  for (const name of Object.keys(pages))
    expect([name, await (await open(`${origin}/games/${name}/`)).title()]).toEqual([name, 'Café']);
});

test('two games that ask for the same addresses each get their own files', async () => {
  const game = (name) => ({
    [`${name}/index.html`]: '<script type="module" src="/js/main.js"></script>',
    [`${name}/js/main.js`]: `import '/js/name.js';`,
    [`${name}/js/name.js`]: `document.title = '${name}';`,
  });
  const { origin } = await hostShelf({ ...game('A'), ...game('B') });
  const open = await newPhone();
  for (const name of ['B', 'A', 'B'])
    expect(await (await open(`${origin}/games/${name}/`)).title()).toBe(name);
});

test('a game’s files are at the root only for that game, and never as a service worker', async () => {
  const { get, origin } = await hostShelf({
    'A/index.html': '',
    'A/a.js': 'a',
    'A/b.js': 'b',
    'B/index.html': '',
  });
  const from = (path) => ({ referer: origin + path });
  expect((await get('/b.js', from('/a.js'))).body).toBe('b');
  for (const headers of [
    {},
    from('/'),
    from('/games/B/'),
    { ...from('/games/A/'), 'service-worker': 'script' },
  ])
    expect([headers, (await get('/a.js', headers)).status]).toEqual([headers, 404]);
});

test.each([
  [{ range: 'bytes=-3' }, 206, '789', 'bytes 7-9/10'],
  [{ range: 'bytes=-100' }, 206, '0123456789', 'bytes 0-9/10'],
  [{ range: 'bytes=8-' }, 206, '89', 'bytes 8-9/10'],
  [{ range: 'bytes=2-3' }, 206, '23', 'bytes 2-3/10'],
  [{ range: 'bytes=10-' }, 416, '', 'bytes */10'],
  [{ range: 'bytes=-0' }, 416, '', 'bytes */10'],
  [{ range: 'bytes=5-2' }, 200, '0123456789', undefined],
  [{ range: 'bytes=0-1,4-5' }, 200, '0123456789', undefined],
  [{ range: 'bytes=8-', 'if-range': '"older"' }, 200, '0123456789', undefined],
])('%j gets %i', async (asked, ...expected) => {
  const { get } = await hostShelf({ 'Q/index.html': '', 'Q/a.mp3': '0123456789' });
  const { status, body, headers } = await get('/games/Q/a.mp3', asked);
  expect([status, body, headers['content-range']]).toEqual(expected);
});
