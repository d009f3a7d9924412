import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The same as `appId` in electron-builder.yml: by it, systems match windows to their launcher. */
export const APP_ID = 'app.partyline.Partyline';

/** Where the built files are, in a clone and in app.asar alike. */
export const APP_FOLDER = fileURLToPath(new URL('.', import.meta.url));

export function assetPath(...names: string[]): string {
  return join(APP_FOLDER, '..', 'assets', ...names);
}

/** Other systems take a window's icon from the program. */
export const WINDOW_ICON = process.platform === 'linux' ? { icon: assetPath('icons', '256x256.png') } : {};
