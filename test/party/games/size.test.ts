import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { createBuilder } from 'vite';
import { beforeAll, expect, test, vi } from 'vitest';

const MOST_GZIPPED_BYTES = 60_000;
const inProject = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const GAMES = readdirSync(inProject('src-renderer/party/games'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

/** The party page's files by name. Only the bundler knows which sources went into each. */
let files;

beforeAll(async () => {
  vi.stubEnv('NODE_ENV', 'production');
  const builder = await createBuilder({ configFile: inProject('vite.config.ts'), build: { write: false } });
  const { output } = await builder.build(builder.environments.party);
  files = new Map(output.map((file) => [file.fileName, file]));
  vi.unstubAllEnvs();
}, 240_000);

const chunksWith = (source: RegExp) =>
  [...files.values()].filter(({ moduleIds = [] }) =>
    moduleIds.some((id) => source.test(id.replaceAll('\\', '/'))),
  );
const codeOf = (id: string) => chunksWith(new RegExp(`/party/games/${id}/(?!card\\.)`));

/** These files, and all that a browser fetches because of them. */
function loadedWith(chunks) {
  const loaded = new Set(chunks);
  for (const { imports = [], viteMetadata } of loaded) {
    const { importedCss = [], importedAssets = [] } = viteMetadata ?? {};
    for (const name of [...imports, ...importedCss, ...importedAssets]) loaded.add(files.get(name));
  }
  return loaded;
}

test.each(GAMES)('%s is loaded only when it is opened, and adds less than 60 kB gzipped', (id) => {
  const page = loadedWith([...files.values()].filter(({ isEntry }) => isEntry));
  const frame = chunksWith(/\/play\/Play\.svelte/);
  const others = GAMES.filter((other) => other !== id).flatMap(codeOf);
  const withoutIt = new Set([...page, ...loadedWith([...frame, ...others])]);
  expect(codeOf(id)).not.toEqual([]);
  expect(codeOf(id).flatMap((chunk) => (withoutIt.has(chunk) ? [chunk.fileName] : []))).toEqual([]);

  const added = [...loadedWith([...frame, ...codeOf(id)])].filter((file) => !page.has(file));
  const bytes = added.reduce((sum, { code, source }) => sum + gzipSync(code ?? source).length, 0);
  expect(bytes).toBeLessThan(MOST_GZIPPED_BYTES);
});
