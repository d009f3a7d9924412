import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const ON_PATH = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const ON_MAC = ['Chromium', 'Google Chrome', 'Microsoft Edge'];
const ON_WINDOWS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];

/** A browser for the tests: the one that PARTYLINE_BROWSER names, an installed one, or Playwright's own. */
export function findBrowser(): string | undefined {
  const { PARTYLINE_BROWSER, PATH = '', ProgramFiles, LOCALAPPDATA } = process.env;
  const programFolders = [ProgramFiles, process.env['ProgramFiles(x86)'], LOCALAPPDATA];
  return [
    PARTYLINE_BROWSER,
    ...ON_PATH.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))),
    ...ON_MAC.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...programFolders.flatMap((folder) => (folder ? ON_WINDOWS.map((path) => join(folder, path)) : [])),
    chromium.executablePath(),
  ].find((path) => path && existsSync(path));
}
