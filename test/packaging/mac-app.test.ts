import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { personaliseUuid } from '#scripts/distribution/mach-o.ts';
import { packApp } from '#scripts/distribution/pack.ts';
import { tempFolder } from '#test/support/folders.ts';
import { macElectron, machO, PROCESSORS, UUID_AT } from './stand-ins.ts';

const APP_ID = 'app.partyline.Partyline';

const uuidOf = (executable: Buffer) => executable.toString('hex', UUID_AT);

// A Mac would try to sign the stand-in, and electron-builder packs for macOS on no Windows.
test.runIf(process.platform === 'linux')(
  'the Mac app has its own UUID, and asks for the network',
  async () => {
    const electron = macElectron(tempFolder());
    const { folder, executable } = await packApp({ electron, output: tempFolder(), platform: 'darwin' });
    expect(readFileSync(executable)).toEqual(personaliseUuid(machO(), APP_ID));
    const contents = join(folder, 'Partyline.app/Contents');
    expect(readFileSync(join(contents, 'Info.plist'), 'utf8')).toContain('NSLocalNetworkUsageDescription');
    expect(readdirSync(join(contents, 'Resources'))).toEqual(['app.asar', 'en.lproj', 'icon.icns']);
    expect(process.listeners('beforeExit'), 'would hide a failure').toEqual([]);
  },
  120_000,
);

test('only the UUID changes, and it differs by app and by processor', () => {
  const ours = personaliseUuid(machO(), APP_ID);
  expect(ours.subarray(0, UUID_AT)).toEqual(machO().subarray(0, UUID_AT));
  expect(uuidOf(ours)).toMatch(/^.{12}8.{3}[89ab].{15}$/);
  const others = [
    machO(),
    personaliseUuid(machO(), 'another'),
    personaliseUuid(machO(PROCESSORS.x64), APP_ID),
  ];
  expect(others.map(uuidOf)).not.toContain(uuidOf(ours));
});

test('a new Electron leaves the UUID as it was', () => {
  expect(personaliseUuid(machO().fill(0xbb, UUID_AT), APP_ID)).toEqual(personaliseUuid(machO(), APP_ID));
});

test('a damaged executable keeps its length or is refused in plain words', () => {
  fc.assert(
    fc.property(fc.nat(71), fc.nat(255), fc.integer({ min: 0, max: 72 }), (at, byte, length) => {
      const damaged = machO()
        .fill(byte, at, at + 1)
        .subarray(0, length);
      let outcome;
      try {
        outcome = personaliseUuid(damaged, APP_ID).length;
      } catch (error) {
        outcome = error.message;
      }
      expect(String(outcome)).toMatch(new RegExp(`^${length}$|^Electron's executable`));
    }),
  );
});
