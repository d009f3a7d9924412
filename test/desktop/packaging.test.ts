import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listPackage } from '@electron/asar';
import { FuseV1Options as Fuse, getCurrentFuseWire } from '@electron/fuses';
import { expect, inject, test } from 'vitest';
import { DIST, PROJECT, tempFolder } from '../support/folders.ts';

const { unpacked, app } = inject('packed');

function run(command: string, args: string[], options = {}) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd: PROJECT, encoding: 'utf8', ...options });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

const tsc = (args: string[], cwd = PROJECT) =>
  run(process.execPath, [join(PROJECT, 'node_modules/typescript/bin/tsc'), ...args], { cwd });

test("the double agrees with Electron's types", () => {
  expect(tsc(['--project', 'test/desktop/double'])).toBe('');
});

test('app.asar holds the built app, and neither sources nor packages', () => {
  const paths = listPackage(join(unpacked, 'resources', 'app.asar'), { isPack: false });
  expect(new Set(paths.map((path) => path.split(/[\\/]/)[1]))).toEqual(
    new Set(['assets', 'dist', 'package.json']),
  );
  for (const file of ['desktop.js', 'preload.cjs', 'engine.cjs', 'client.js', 'party/index.html'])
    expect(readFileSync(join(app, 'dist', file)).equals(readFileSync(join(DIST, file))), file).toBe(true);
});

test('the fuses are set', async () => {
  const [off, on] = Buffer.from('01');
  expect(await getCurrentFuseWire(join(unpacked, 'partyline-desktop'))).toMatchObject({
    [Fuse.RunAsNode]: off,
    [Fuse.EnableNodeOptionsEnvironmentVariable]: off,
    [Fuse.EnableNodeCliInspectArguments]: off,
    [Fuse.GrantFileProtocolExtraPrivileges]: off,
    [Fuse.OnlyLoadAppFromAsar]: on,
    [Fuse.EnableEmbeddedAsarIntegrityValidation]: on,
  });
});

const hasMakensis = spawnSync('makensis', ['-VERSION']).status === 0;

test.runIf(hasMakensis)("the installer's firewall steps compile", () => {
  const folder = tempFolder({
    'setup.nsi': `!define APP_EXECUTABLE_FILENAME Partyline.exe
      !include "${join(PROJECT, 'assets', 'installer.nsh')}"
      OutFile check.exe
      Section
        !insertmacro customInstall
        !insertmacro customUnInstall
      SectionEnd`,
  });
  expect(run('makensis', ['-WX', '-V4', join(folder, 'setup.nsi')])).toContain('firewall add rule');
});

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
      export const wrong: number = connect;`,
  });
  const installed = join(user, 'node_modules', 'partyline');
  for (const path of paths) cpSync(join(source, path), join(installed, path));
  expect(run(process.execPath, [join(installed, manifest.bin.partyline), '--version'])).toContain(
    manifest.version,
  );
  const probe = "import('partyline/client').then(({ connect }) => console.log(typeof connect))";
  expect(run(process.execPath, ['--eval', probe], { cwd: user })).toBe('function\n');
  for (const module of ['nodenext', 'preserve'])
    tsc(['--strict', '--noEmit', '--skipDefaultLibCheck', '--module', module, 'game.mts'], user);
}, 120_000);
