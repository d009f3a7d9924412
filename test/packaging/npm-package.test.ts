import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DIST, PROJECT, tempFolder } from '#test/support/folders.ts';
import { run } from './run.ts';

const tsc = (args: string[], cwd: string) =>
  run(process.execPath, [join(PROJECT, 'node_modules/typescript/bin/tsc'), ...args], { cwd });

test('the npm package has no desktop app in it, and works with nothing else installed', () => {
  // From a copy without scripts, because npm would build the project again under the other tests.
  const manifest = JSON.parse(readFileSync(join(PROJECT, 'package.json'), 'utf8'));
  const source = tempFolder({ 'package.json': JSON.stringify({ ...manifest, scripts: {} }) });
  cpSync(DIST, join(source, 'dist'), { recursive: true });
  const listing = run('npm pack --dry-run --json --no-update-notifier', [], { cwd: source, shell: true });
  const paths = JSON.parse(listing)[0].files.map(({ path }) => path);
  expect(paths.filter((path) => /desktop|preload/.test(path))).toEqual([]);
  expect(manifest.dependencies).toBeUndefined();

  const user = tempFolder({
    'game.mts': `import { connect } from 'partyline/client';
      // @ts-expect-error -- which shows that the types were found
      export const wrong: number = connect;
      import { joinTable } from 'partyline/table';
      const table = await joinTable<{ round: number }>({ game: 'Quiz' });
      await table.set({ round: table.players.length });
      // @ts-expect-error -- the state is typed
      await table.set({ round: 'one' });`,
  });
  const installed = join(user, 'node_modules', 'partyline');
  for (const path of paths) cpSync(join(source, path), join(installed, path));
  expect(run(process.execPath, [join(installed, manifest.bin.partyline), '--version'])).toContain(
    manifest.version,
  );
  for (const [library, entry] of Object.entries({ client: 'connect', table: 'joinTable' })) {
    const probe = `import('partyline/${library}').then(({ ${entry} }) => console.log(typeof ${entry}))`;
    expect(run(process.execPath, ['--eval', probe], { cwd: user })).toBe('function\n');
  }
  for (const module of ['nodenext', 'preserve'])
    tsc(['--strict', '--noEmit', '--skipDefaultLibCheck', '--module', module, 'game.mts'], user);
}, 120_000);
