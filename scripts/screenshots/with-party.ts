// A real host and a browser, for pictures of what guests see.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Browser, Page } from '@playwright/test';
import { findFreePort } from '#host/free-port.ts';
import { Host } from '#host/host.ts';
import { FIELDS } from '#host/settings/catalogue.ts';
import { launchPhones } from '../party-guests.ts';

const SETTINGS = {
  brand: 'Friday night at Sam’s',
  'network.bind': '127.0.0.1',
  'party.welcome': 'Pizza at eight. Winner picks the next game.',
};

const inProject = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export async function withParty(
  stage: (browser: Browser, host: Host, port: number) => Promise<void>,
): Promise<void> {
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
    await stage(browser, host, host.settings.services.urp?.ports.webSocket ?? 0);
  } finally {
    await Promise.all([browser.close(), host.close()]);
    await rm(data, { recursive: true, force: true });
  }
}

export async function shoot(page: Page, name: string): Promise<void> {
  await page.screenshot({ path: inProject(`docs/images/${name}.png`), animations: 'disabled' });
  console.log(`docs/images/${name}.png`);
}
