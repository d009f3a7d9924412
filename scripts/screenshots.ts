// Makes the pictures in docs/images: the app's own window, in real Electron, with scripted players.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { _electron, type Page } from '@playwright/test';
import type { Settings } from '#shared/contract/settings.ts';
import { findFreePort } from '#host/free-port.ts';
import { Host } from '#host/host.ts';
import { FIELDS } from '#host/settings/catalogue.ts';
import { NO_DISPLAY, openDisplay } from './display.ts';
import { electronRuntime, NO_ELECTRON } from './electron-runtime.ts';
import { showAsHomeNetwork } from './screenshots/home-network.ts';
import { bringPlayers } from './screenshots/players.ts';

/** Long enough for the chart to fill. */
const WARM_UP_MS = 62_000;
const SETTINGS = {
  brand: 'Friday night at Sam’s',
  'app.announce': false,
  'network.bind': '127.0.0.1',
  'party.welcome': 'Pizza at eight. Winner picks the next game.',
  'services.maze-racer.enabled': true,
};
const EXECUTABLES: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'Electron.app/Contents/MacOS/Electron',
  win32: 'electron.exe',
};

const inProject = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Saves settings that put the party on free ports. */
async function prepare(data: string): Promise<Settings> {
  const host = await Host.open({
    front: 'headless',
    folders: { data, app: inProject('dist') },
    overrides: {},
    openFolder: () => Promise.resolve(),
  });
  await host.run({ type: 'change-settings', values: SETTINGS });
  for (const field of FIELDS) {
    if (field.kind !== 'port' || !field.initial) continue;
    const port = await findFreePort(20_000 + (process.pid % 10_000), field.transport, host.settings);
    await host.run({ type: 'change-settings', values: { [field.key]: port } });
  }
  await host.close();
  return host.settings;
}

async function photograph(page: Page): Promise<void> {
  const shoot = async (name: string): Promise<void> => {
    await page.mouse.move(0, 0);
    await page.screenshot({ path: inProject(`docs/images/${name}.png`), animations: 'disabled' });
    console.log(`docs/images/${name}.png`);
  };
  await page.getByRole('region', { name: 'Who is here' }).getByRole('listitem').first().waitFor();
  await shoot('home-light');
  await page.emulateMedia({ colorScheme: 'dark' });
  // The chart takes the new colours with its next sample.
  await setTimeout(1500);
  await shoot('home-dark');
  await page.emulateMedia({ colorScheme: 'light' });

  await page.getByRole('link', { name: 'Players' }).click();
  await page.getByRole('table', { name: 'Connected players' }).waitFor();
  await shoot('players');

  await page.getByRole('link', { name: 'Games' }).click();
  const race = page.getByRole('region', { name: 'Maze Racer' });
  await race.getByRole('img').waitFor();
  await race.evaluate((card) => scrollBy(0, card.getBoundingClientRect().top - 32));
  await shoot('games');
}

const electron = electronRuntime();
if (!electron) throw new Error(NO_ELECTRON);
const display = await openDisplay();
if (!display) throw new Error(NO_DISPLAY);

const data = await mkdtemp(join(tmpdir(), 'partyline-'));
const settings = await prepare(data);
const party = new AbortController();
const app = await _electron.launch({
  executablePath: join(electron.folder, EXECUTABLES[process.platform] ?? 'electron'),
  args: [inProject('.'), `--data-dir=${data}`, '--no-sandbox', '--force-device-scale-factor=1.5'],
  env: { ...(process.env as Record<string, string>), ...display.env },
});
try {
  const page = await app.firstWindow();
  await app.evaluate(({ BrowserWindow }) => BrowserWindow.fromId(1)?.setContentSize(1120, 792));
  await page.getByRole('button', { name: 'Start hosting' }).click();
  await page.getByRole('button', { name: 'Stop hosting' }).waitFor();
  await bringPlayers(settings, party.signal);
  await showAsHomeNetwork(app);
  await page.reload();
  await setTimeout(WARM_UP_MS);
  await photograph(page);
} finally {
  party.abort();
  // Asked to quit, it would ask about the players.
  app.process().kill();
  await app.waitForEvent('close');
  display.close();
  await rm(data, { recursive: true, force: true, maxRetries: 5 });
}
