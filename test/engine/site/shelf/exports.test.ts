// Each export is laid out and loads its files as that tool's do. It has started when its title says so.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { build } from 'vite';
import { describe, expect, test } from 'vitest';
import { tempFolder } from '#test/support/folders.ts';
import { hostShelf } from './host-shelf.ts';
import { newPhone } from './phones.ts';
import { zipOf } from './zips.ts';

const WASM = Buffer.from('0061736d01000000', 'hex');
const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';
/** Brotli, led by the comment by which Unity's loader knows it: a 16-bit window, then 36 bytes of metadata. */
const unityBrotli = (text: string) =>
  Buffer.concat([
    Buffer.from([0xac, 0x11]),
    Buffer.from('UnityWeb Compressed Content (brotli)'),
    Buffer.from([(text.length - 1) << 3, 0, 0x08]),
    Buffer.from(`${text}\x03`),
  ]);

const unity = () => ({
  'index.html': '<script src="Build/q.loader.js"></script>',
  'Build/q.loader.js': `document.head.append(Object.assign(document.createElement('script'), { src: 'Build/q.framework.js.gz' }));`,
  'Build/q.framework.js.gz': gzipSync(`WebAssembly.instantiateStreaming(fetch('Build/q.wasm.br'))
    .then(() => fetch('Build/q.data.unityweb')).then((reply) => reply.text()).then((text) => (document.title = text));`),
  'Build/q.wasm.br': brotliCompressSync(WASM),
  'Build/q.data.unityweb': unityBrotli('started'),
});

const godot = () => ({
  'My Game.html': '<script>const GODOT_THREADS_ENABLED = true;</script><script src="My Game.js"></script>',
  'My Game.offline.html': '<title>offline</title>',
  'My Game.js': `Promise.all([WebAssembly.instantiateStreaming(fetch('My Game.wasm')), fetch('My Game.pck').then((reply) => reply.text())])
    .then(([, pack]) => {
      const worker = new Worker('My Game.worker.js');
      worker.onmessage = () => (document.title = pack);
      worker.postMessage(new SharedArrayBuffer(4));
    });`,
  'My Game.worker.js': 'onmessage = () => postMessage(0);',
  'My Game.wasm': WASM,
  'My Game.pck': 'started',
});

const phaser = () => ({
  'index.html': '<script src="JS/Main.js"></script>',
  'js/main.js': `const request = Object.assign(new XMLHttpRequest(), { responseType: 'json' });
    request.open('GET', 'assets/Pack.json?v=2');
    request.onload = () => Object.assign(new Image(), { src: request.response.sky, onload: () => (document.title = 'started') });
    request.send();`,
  'assets/pack.json': '{ "sky": "/assets/night sky.SVG" }',
  'assets/night sky.svg': PICTURE,
});

const vite = (base: string) => async () => {
  const root = tempFolder({
    'index.html': '<script type="module" src="/main.js"></script>',
    'main.js': `import './a.css'; export const runs = (window.runs = (window.runs ?? 0) + 1); import('./late.js');`,
    'late.js': `import { runs } from './main.js';
      const src = getComputedStyle(document.documentElement).backgroundImage.slice(5, -2);
      Object.assign(new Image(), { src, onload: () => (document.title = runs === 1 ? 'started' : 'twice') });`,
    'a.css': 'html { background: url(/sky.svg) }',
    'public/sky.svg': PICTURE,
  });
  await build({ root, base, configFile: false, logLevel: 'silent' });
  const dist = join(root, 'dist');
  const files = readdirSync(dist, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(
    paths.map((path) => [relative(dist, path).replaceAll('\\', '/'), readFileSync(path)]),
  );
};

const within = (folder: string, files: object) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]));

describe.each([
  ['Unity', unity],
  ['Godot', godot],
  ['Phaser', phaser],
  ['Vite', vite('/')],
  ['Vite, for a path', vite('/quiz/')],
])('an export from %s', (_, exported) => {
  test.each([
    ['folder', (files) => within('Q', files)],
    ['zip', async (files) => ({ 'Q.zip': await zipOf(within('web', files)) })],
  ])('starts from a %s', async (_, shelved) => {
    const { origin, lobby } = await hostShelf(await shelved(await exported()));
    const [{ url }] = (await lobby()).shelf;
    const page = await (await newPhone())(origin + url);
    await expect.poll(() => page.title(), { timeout: 10_000 }).toBe('started');
  });
});
