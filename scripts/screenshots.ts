// Makes the pictures in docs/images: the real dashboard, on a real host, with scripted players.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { chromium, type Page } from '@playwright/test';
import { DashboardServer } from '#host/dashboard/dashboard-server.ts';
import { findFreePort } from '#host/free-port.ts';
import { Host } from '#host/host.ts';
import { FIELDS } from '#host/settings/catalogue.ts';
import { findBrowser } from './find-browser.ts';
import { showAsHomeNetwork } from './screenshots/home-network.ts';
import { bringPlayers } from './screenshots/players.ts';

/** Long enough for the chart to fill. */
const WARM_UP_MS = 62_000;
const SETTINGS = {
  brand: 'Friday night at Sam’s',
  'network.bind': '127.0.0.1',
  'party.welcome': 'Pizza at eight. Winner picks the next game.',
  'services.maze-racer.enabled': true,
};

const inProject = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

async function startHost(data: string): Promise<Host> {
  const host = await Host.open({
    front: 'headless',
    folders: { data, app: inProject('dist') },
    overrides: SETTINGS,
    openFolder: () => Promise.resolve(),
  });
  for (const field of FIELDS) {
    if (field.kind !== 'port' || !field.initial) continue;
    const port = await findFreePort(20_000 + (process.pid % 10_000), field.transport, host.settings);
    await host.run({ type: 'change-settings', values: { [field.key]: port } });
  }
  await host.run({ type: 'start' });
  return host;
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

const data = await mkdtemp(join(tmpdir(), 'partyline-'));
const browser = await chromium.launch({ executablePath: findBrowser() });
const party = new AbortController();
const host = await startHost(data);
const server = new DashboardServer(host, () => undefined);
try {
  await server.listen(0);
  await bringPlayers(host.settings, party.signal);
  const page = await browser.newPage({ viewport: { width: 1120, height: 770 }, deviceScaleFactor: 1.5 });
  await showAsHomeNetwork(page);
  await setTimeout(WARM_UP_MS);
  await page.goto(server.url);
  await photograph(page);
} finally {
  party.abort();
  server.close();
  await Promise.all([browser.close(), host.close()]);
  await rm(data, { recursive: true, force: true });
}
