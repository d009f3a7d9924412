// Folders shaped like Electron's, with just enough in them for electron-builder to pack.
import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { SENTINEL } from '@electron/fuses/dist/constants.js';

/** As in Electron's binary: a marker, a version, a count, and a digit for each fuse as Electron ships it. */
const FUSES = `${SENTINEL}\x01\x09101100011`;
const VERSION = '45.0.0';
const PLIST =
  '<plist version="1.0"><dict><key>CFBundleIconFile</key><string>electron.icns</string></dict></plist>';

export const PROCESSORS = { arm64: 0x0100000c, x64: 0x01000007 };
export const UUID_AT = 56;

/** A header and two load commands: the version of the source, and a UUID that is all 0xaa. */
export function machO(processor = PROCESSORS.arm64) {
  const words = [0xfeedfacf, processor, 0, 2, 2, 40, 0, 0, 0x2a, 16, 0, 0, 0x1b, 24];
  return Buffer.concat([Buffer.from(Uint32Array.from(words).buffer), Buffer.alloc(16, 0xaa)]);
}

function standIn(folder: string, files: Record<string, string | Buffer>, programs: string[] = []) {
  for (const [name, content] of Object.entries({ version: VERSION, ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  for (const name of programs) chmodSync(join(folder, name), 0o755);
  return { folder, version: VERSION };
}

export function linuxElectron(folder: string) {
  const empty = ['chrome-sandbox', 'resources/default_app.asar', 'locales/en-US.pak', 'locales/de.pak'];
  const files = { electron: FUSES, ...Object.fromEntries(empty.map((name) => [name, ''])) };
  return standIn(folder, files, ['electron', 'chrome-sandbox']);
}

export function macElectron(folder: string) {
  const framework = 'Frameworks/Electron Framework.framework';
  const files = {
    'Info.plist': PLIST,
    'MacOS/Electron': machO(),
    'Resources/electron.icns': '',
    'Resources/default_app.asar': '',
    'Resources/en.lproj/locale.pak': '',
    'Resources/de.lproj/locale.pak': '',
    'Frameworks/Electron Helper.app/Contents/Info.plist': PLIST,
    'Frameworks/Electron Helper.app/Contents/MacOS/Electron Helper': '',
    [`${framework}/Electron Framework`]: FUSES,
    [`${framework}/Versions/A/Resources/en.lproj/locale.pak`]: '',
  };
  const inBundle = Object.entries(files).map(([name, content]) => [`Electron.app/Contents/${name}`, content]);
  return standIn(folder, Object.fromEntries(inBundle));
}
