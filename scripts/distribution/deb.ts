// Lays the packed app out as Debian wants it, and has dpkg-deb wrap it. The fixed parts are in assets/deb.
import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  cpSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { PROJECT, type PackedApp } from './pack.ts';

const HOME = 'opt/Partyline';
const ICONS = 'usr/share/icons/hicolor';
const MENU_ENTRY = 'app.partyline.Partyline.desktop';
const SCRIPTS = ['postinst', 'postrm'];
/** Where Debian's name differs from Node's. */
const ARCHITECTURES: Partial<Record<NodeJS.Architecture, string>> = { x64: 'amd64' };
const ARCHITECTURE = ARCHITECTURES[process.arch] ?? process.arch;

const asset = (...names: string[]): string => join(PROJECT, 'assets', ...names);

/** Returns the deb's path. */
export function makeDeb(app: PackedApp, output: string): string {
  const deb = join(output, `${manifest.productName}-${manifest.version}-linux-${ARCHITECTURE}.deb`);
  const root = mkdtempSync(join(output, 'deb-'));
  try {
    layOut(app, root);
    describe(root);
    setModes(root);
    execFileSync('dpkg-deb', ['--root-owner-group', '-Zxz', '-z1', '--build', root, deb], { stdio: 'pipe' });
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
  return deb;
}

function layOut(app: PackedApp, root: string): void {
  const program = basename(app.executable);
  const place = (source: string, path: string): void =>
    cpSync(source, join(root, path), { recursive: true, verbatimSymlinks: true });

  place(app.folder, HOME);
  place(asset('deb', 'apparmor-profile'), `${HOME}/resources/apparmor-profile`);
  place(asset('deb', MENU_ENTRY), `usr/share/applications/${MENU_ENTRY}`);
  place(join(PROJECT, 'LICENSE'), `usr/share/doc/${manifest.name}/copyright`);
  place(asset('icon.svg'), `${ICONS}/scalable/apps/${program}.svg`);
  for (const icon of readdirSync(asset('icons')))
    place(asset('icons', icon), `${ICONS}/${basename(icon, '.png')}/apps/${program}.png`);
  for (const script of SCRIPTS) place(asset('deb', script), `DEBIAN/${script}`);
  mkdirSync(join(root, 'usr/bin'));
  symlinkSync(`/${HOME}/${program}`, join(root, 'usr/bin', program));
}

function describe(root: string): void {
  const kibibytes = pathsUnder(root).reduce((sum, path) => sum + Math.ceil(lstatSync(path).size / 1024), 0);
  const fields = [
    `Package: ${manifest.name}`,
    // With a tilde, 1.0.0-beta comes before 1.0.0 for dpkg too.
    `Version: ${manifest.version.replaceAll('-', '~')}`,
    `Architecture: ${ARCHITECTURE}`,
    `Maintainer: ${manifest.author}`,
    `Installed-Size: ${kibibytes}`,
    readFileSync(asset('deb', 'control'), 'utf8'),
  ];
  writeFileSync(join(root, 'DEBIAN/control'), fields.join('\n'));
}

/** Whatever the builder's umask, everyone may read the app and only root may change it. */
function setModes(root: string): void {
  for (const path of [root, ...pathsUnder(root)]) {
    const stats = lstatSync(path);
    if (!stats.isSymbolicLink()) chmodSync(path, stats.mode & 0o100 ? 0o755 : 0o644);
  }
  for (const script of SCRIPTS) chmodSync(join(root, 'DEBIAN', script), 0o755);
  // Chromium's sandbox falls back on this helper wherever users may not make namespaces.
  chmodSync(join(root, HOME, 'chrome-sandbox'), 0o4755);
}

function pathsUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory() ? [path, ...pathsUnder(path)] : [path];
  });
}
