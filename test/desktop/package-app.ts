// Runs once before the desktop tests: packs the app around a real Electron, and finds it a display.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { flipFuses, FuseV1Options, FuseVersion } from '@electron/fuses';
import { NO_DISPLAY, openDisplay } from '#scripts/display.ts';
import { packApp } from '#scripts/distribution/pack.ts';
import { electronRuntime, NO_ELECTRON } from '#scripts/electron-runtime.ts';

export default async function packageApp({ provide }) {
  const electron = electronRuntime();
  const display = electron && (await openDisplay());
  if (!display) {
    const reason = electron ? NO_DISPLAY : NO_ELECTRON;
    if (process.env.CI) throw new Error(reason);
    console.warn(`The desktop app's tests are skipped. ${reason}`);
    return undefined;
  }

  const output = mkdtempSync(join(tmpdir(), 'partyline-packed-'));
  const cleanUp = () => {
    display.close();
    rmSync(output, { recursive: true, force: true, maxRetries: 5 });
  };
  const { executable } = await packApp({ electron, output }).catch((error) => {
    cleanUp();
    throw error;
  });
  // The one difference from the app that is shipped: tests reach the main process through the inspector.
  await flipFuses(executable, {
    version: FuseVersion.V1,
    resetAdHocDarwinSignature: process.platform === 'darwin',
    [FuseV1Options.EnableNodeCliInspectArguments]: true,
  });
  provide('packed', { executable, env: display.env });
  return cleanUp;
}
