// Makes docs/images/party-*.png: the real party page, on a real host, with scripted guests.
import type { Browser, Page } from '@playwright/test';
import { giveName, pageAt, PHONE, say, startTable, tap } from './party-guests.ts';
import { shoot, withParty } from './screenshots/with-party.ts';

const SEED = 5000015;
const BENDS = 13;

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
  const others = [await arrive('Mei'), await arrive('Omar')];
  await ben.getByText('Omar').waitFor();
  await shoot(ben, 'party-lobby');
  for (const page of others) await page.close();

  await ben.getByRole('link', { name: /^Ada’s table/ }).tap();
  for (const page of [ada, ben]) await tap(page, 'Chat');
  await say(ben, 'Who has the photos from last time?');
  await say(ada, 'Me! Here they come');
  const file = { name: 'photos.zip', mimeType: 'application/zip', buffer: Buffer.alloc(5_000_000) };
  await ada.locator('input[type=file]').setInputFiles(file);
  await ben.getByRole('link', { name: 'Save photos.zip' }).waitFor();
  await say(ben, 'Got them. Rematch?');
  await say(ada, 'Let me warm up on the bots first');
  await ben.getByText('Let me warm up').waitFor();
  await ben.getByLabel('Message').blur();
  await ben.emulateMedia({ colorScheme: 'dark' });
  await shoot(ben, 'party-chat');

  await tap(ben, 'Leave the table');
  await tap(ada, 'Game');
  await ada.getByRole('button', { name: 'Play against bots' }).waitFor();
  await ride(ada);
  await shoot(ada, 'party-game');
}

/** Rides a wide curve against the bots, on a clock of its own and with fixed chance, so that it always looks alike. */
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

await withParty((browser, _host, port) => stage(browser, pageAt(port)));
