import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findFile } from '#engine/net/web/static-files.ts';
import { tempFolder } from '#test/support/folders.ts';

function site() {
  const root = tempFolder({
    'secret.txt': 'outside',
    'site/index.html': 'page',
    'site/é t/a b.js': 'script',
    'site/.env': 'hidden',
    'site/.git/config': 'hidden',
  });
  symlinkSync(root, join(root, 'site/out'), 'junction');
  symlinkSync(join(root, 'site/.git'), join(root, 'site/git'), 'junction');
  return join(root, 'site');
}

test.each([
  ['/', 'text/html; charset=utf-8'],
  ['/%C3%A9%20t/a%20b.js', 'text/javascript; charset=utf-8'],
])('%s is found', async (path, contentType) => {
  expect(await findFile(site(), path)).toMatchObject({ contentType });
});

test.each([
  '/../secret.txt',
  '/%2e%2e/secret.txt',
  '/..%2fsecret.txt',
  '/%C3%A9%20t%5C..%5C..%5Csecret.txt',
  '/out/secret.txt',
  '/git/config',
  '/.env',
  '/index.html%00',
  '/%',
  '/%C3%A9%20t',
])('%s is not', async (path) => {
  expect(await findFile(site(), path)).toBeUndefined();
});
