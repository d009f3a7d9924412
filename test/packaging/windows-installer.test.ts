import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT, tempFolder } from '#test/support/folders.ts';
import { hasProgram, run } from './run.ts';

test.runIf(hasProgram('makensis'))("the installer's firewall steps compile", () => {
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
