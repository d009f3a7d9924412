// `npm run dist` around a stand-in for Electron. installed-deb.ts tries the real thing.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { extractFile, listPackage } from '@electron/asar';
import { FuseV1Options as Fuse, getCurrentFuseWire } from '@electron/fuses';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { canHaveTools } from '#scripts/distribution/builder-tools.ts';
import { DIST, PROJECT, tempFolder } from '#test/support/folders.ts';
import { freePort } from '#test/support/ports.ts';
import { hasProgram, run } from './run.ts';
import { linuxElectron } from './stand-ins.ts';

/** Has electron-builder look for its tools on this loopback port, and in this cache. */
const toolsAt = (port: number, cache: string) => ({
  ELECTRON_BUILDER_BINARIES_MIRROR: `http://127.0.0.1:${port}/`,
  ELECTRON_BUILDER_BINARIES_ALLOW_HTTP: 'true',
  ELECTRON_BUILDER_CACHE: cache,
  ...Object.fromEntries(['HTTP_PROXY', 'http_proxy', 'HTTPS_PROXY', 'https_proxy'].map((name) => [name, ''])),
});

test.each([
  ['their site answers', 404, {}, true],
  ['a proxy refuses', 403, {}, false],
  ['they were downloaded before', 403, { 'appimage@1/tools.tar.gz': '' }, true],
  ['a download once failed', 403, { 'appimage@1/tools/.lock': '', 'nsis-3/nsis.7z': '' }, false],
])('when %s, it is known whether the tools can be had', async (_, status, cached, expected) => {
  const site = createServer((_, response) => response.writeHead(status, { connection: 'close' }).end());
  await once(site.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void (site.close(), vi.unstubAllEnvs()));
  for (const entry of Object.entries(toolsAt(site.address().port, tempFolder(cached)))) vi.stubEnv(...entry);
  expect(await canHaveTools('appimage')).toBe(expected);
});

describe.runIf(process.platform === 'linux' && hasProgram('dpkg-deb'))('with no internet', () => {
  let said: string, deb: string, root: string, app: string;

  beforeAll(async () => {
    const folder = mkdtempSync(join(tmpdir(), 'partyline-dist-'));
    const env = {
      ...process.env,
      ...toolsAt(await freePort(), join(folder, 'cache')),
      ELECTRON_OVERRIDE_DIST_PATH: linuxElectron(join(folder, 'electron')).folder,
    };
    const command = 'umask 077 && "$0" --import tsx scripts/dist.ts --output "$1"';
    said = (await promisify(execFile)('sh', ['-c', command, process.execPath, folder], { cwd: PROJECT, env }))
      .stdout;
    deb = join(
      folder,
      readdirSync(folder).find((name) => name.endsWith('.deb')),
    );
    root = join(folder, 'root');
    app = join(root, 'opt/Partyline');
    run('dpkg-deb', ['--raw-extract', deb, root]);
    return () => rmSync(folder, { recursive: true });
  }, 120_000);

  test('it makes the deb, and says what it skipped', () => {
    expect(said.trim().split('\n').slice(-3)).toEqual([
      'The AppImage is skipped, because its tools cannot be downloaded.',
      expect.stringMatching(/^Made .*Partyline-.*\.deb \(\d+ MB\)\.$/),
      expect.stringContaining('Do not publish this build: its Electron is 45.0.0'),
    ]);
  });

  test('app.asar holds the built app, and neither sources nor packages', () => {
    const asar = join(app, 'resources/app.asar');
    const tops = listPackage(asar, { isPack: false }).map((path) => path.split('/')[1]);
    expect(new Set(tops)).toEqual(new Set(['assets', 'dist', 'package.json']));
    for (const file of ['desktop.js', 'preload.cjs', 'engine.cjs', 'client.js', 'party/index.html'])
      expect(extractFile(asar, `dist/${file}`).equals(readFileSync(join(DIST, file))), file).toBe(true);
  });

  test("Electron's own app and other languages are left out", () => {
    expect(readdirSync(join(app, 'resources'))).toEqual(['app.asar', 'apparmor-profile']);
    expect(readdirSync(join(app, 'locales'))).toEqual(['en-US.pak']);
  });

  test('the fuses are set', async () => {
    const [off, on] = Buffer.from('01');
    expect(await getCurrentFuseWire(join(app, 'partyline-desktop'))).toMatchObject({
      [Fuse.RunAsNode]: off,
      [Fuse.EnableNodeOptionsEnvironmentVariable]: off,
      [Fuse.EnableNodeCliInspectArguments]: off,
      [Fuse.GrantFileProtocolExtraPrivileges]: off,
      [Fuse.OnlyLoadAppFromAsar]: on,
      [Fuse.EnableEmbeddedAsarIntegrityValidation]: on,
    });
  });

  test('the deb names no address', () => {
    const manifest = extractFile(join(app, 'resources/app.asar'), 'package.json');
    expect(`${run('dpkg-deb', ['--field', deb])}${manifest}`).not.toMatch(/https?:|\w@\w/);
  });

  test("its files are root's and readable by all, and the sandbox's helper alone is setuid", () => {
    const lines = run('dpkg-deb', ['--contents', deb]).trim().split('\n');
    expect(lines.filter((line) => !/^([d-]rwxr-xr-x|-rw-r--r--|lrwxrwxrwx) root\/root /.test(line))).toEqual([
      expect.stringMatching(/^-rwsr-xr-x root\/root .*\/chrome-sandbox$/),
    ]);
  });

  test("the menu entry has the window's name, and leads to the program and its icons", () => {
    const { desktopName } = JSON.parse(extractFile(join(app, 'resources/app.asar'), 'package.json'));
    const entry = readFileSync(join(root, 'usr/share/applications', desktopName), 'utf8');
    const { Exec, Icon } = Object.fromEntries(entry.split('\n').map((line) => line.split('=')));
    const icons = [`48x48/apps/${Icon}.png`, `512x512/apps/${Icon}.png`, `scalable/apps/${Icon}.svg`];
    for (const path of [Exec, ...icons.map((icon) => `usr/share/icons/hicolor/${icon}`)])
      expect(existsSync(join(root, path)), path).toBe(true);
  });

  test.each([
    ['takes it', 0, true],
    ['is too old for it', 1, false],
  ])('where AppArmor %s, the profile comes and goes as it should', (_, status, isWanted) => {
    const tools = tempFolder({ apparmor_parser: `#!/bin/sh\nexit ${status}\n` });
    chmodSync(join(tools, 'apparmor_parser'), 0o755);
    const env = { DPKG_ROOT: root, PATH: `${tools}:${process.env.PATH}` };
    const hasProfileAfter = (script: string, action: string) => {
      run(join(root, 'DEBIAN', script), [action], { env });
      return existsSync(join(root, 'etc/apparmor.d/partyline-desktop'));
    };
    expect(hasProfileAfter('postinst', 'configure')).toBe(isWanted);
    expect(hasProfileAfter('postrm', 'upgrade')).toBe(isWanted);
    expect(hasProfileAfter('postrm', 'remove')).toBe(false);
  });
});
