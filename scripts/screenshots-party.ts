// Makes docs/images/party-*.png: the real party page, on a real host, with scripted guests.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Browser, Page } from '@playwright/test';
import { findFreePort } from '#host/free-port.ts';
import { Host } from '#host/host.ts';
import { FIELDS } from '#host/settings/catalogue.ts';
import { giveName, launchPhones, pageAt, PHONE, say, startTable, tap } from './party-guests.ts';

const SETTINGS = {
  brand: 'Friday night at Sam’s',
  'network.bind': '127.0.0.1',
  'party.welcome': 'Pizza at eight. Winner picks the next game.',
};
const SEED = 5000015;
const BENDS = 13;

const inProject = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

export async function photographParty(): Promise<void> {
  const data = await mkdtemp(join(tmpdir(), 'partyline-'));
  const folders = { data, app: inProject('dist') };
  const host = await Host.open({
    front: 'headless',
    folders,
    overrides: SETTINGS,
    openFolder: () => Promise.resolve(),
  });
  const browser = await launchPhones();
  try {
    for (const { key } of FIELDS.filter(({ key }) => key.startsWith('services.urp.ports.'))) {
      await host.run({
        type: 'change-settings',
        values: { [key]: await findFreePort(21_000, 'tcp', host.settings) },
      });
    }
    await host.run({ type: 'start' });
    await stage(browser, pageAt(host.settings.services.urp?.ports.webSocket ?? 0));
  } finally {
    await Promise.all([browser.close(), host.close()]);
    await rm(data, { recursive: true, force: true });
  }
}

async function stage(browser: Browser, url: string): Promise<void> {
  const arrive = async (name: string): Promise<Page> => {
    const page = await browser.newPage({ ...PHONE, deviceScaleFactor: 2 });
    await page.clock.install();
    await page.goto(url);
    await giveName(page, name);
    return page;
  };
  const [ada, ben] = [await arrive('Ada'), await arrive('Ben')];
  await startTable(ada, /^Light Trails/);
  await ben.getByText('Ada’s table').waitFor();
  await shoot(ben, 'lobby');

  await tap(ben, /^Ada’s table/);
  for (const page of [ada, ben]) await tap(page, 'Chat');
  await say(ben, 'Who has the photos from last time?');
  await say(ada, 'Me! Here they come');
  const file = { name: 'photos.zip', mimeType: 'application/zip', buffer: Buffer.alloc(5_000_000) };
  await ada.locator('input[type=file]').setInputFiles(file);
  await ben.getByRole('link', { name: 'Save photos.zip' }).waitFor();
  await say(ben, 'Got them. Rematch?');
  await say(ada, 'Let me warm up on the bots first');
  await ben.getByLabel('Message').blur();
  await ben.emulateMedia({ colorScheme: 'dark' });
  await shoot(ben, 'chat');

  await tap(ada, 'Game');
  await ride(ada);
  await shoot(ada, 'game');
}

/** Rides a wide curve against the bots, on a clock of its own and with fixed chance, so that it always goes well. */
async function ride(page: Page): Promise<void> {
  await page.clock.pauseAt(Date.now() + 10_000);
  await page.evaluate((seed) => {
    Math.random = () => (seed = (seed * 48271) % 0x7fffffff) / 0x7fffffff;
  }, SEED);
  await tap(page, 'Play against bots');
  await page.clock.runFor(3000);
  for (let bend = 0; bend < BENDS; bend++) {
    await page.keyboard.down('ArrowRight');
    await page.clock.runFor(133);
    await page.keyboard.up('ArrowRight');
    await page.clock.runFor(400);
  }
}

async function shoot(page: Page, name: string): Promise<void> {
  await page.screenshot({ path: inProject(`docs/images/party-${name}.png`), animations: 'disabled' });
  console.log(`docs/images/party-${name}.png`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await photographParty();
