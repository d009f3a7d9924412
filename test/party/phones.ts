import AxeBuilder from '@axe-core/playwright';
import { expect as expectOnPage, type Browser, type Page } from '@playwright/test';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { giveName, launchPhones, pageAt, PHONE } from '#scripts/party-guests.ts';

export { giveName, say, startTable, tap } from '#scripts/party-guests.ts';

export const see = expectOnPage.configure({ timeout: 40_000 });
export const SLOW = { timeout: 240_000 };

let browser: Browser;
beforeAll(async () => void (browser = await launchPhones()));
afterAll(() => browser.close());

/** A page that fails the test if it throws, breaks its content security policy or shows an alert. */
export async function open(url: string, options = PHONE) {
  const context = await browser.newContext(options);
  const page = await context.newPage();
  const faults: string[] = [];
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => faults.push(String(error.stack)));
  page.on('dialog', (dialog) => faults.push(dialog.message()));
  page.on('console', (line) => /Content.Security.Policy/i.test(line.text()) && faults.push(line.text()));
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await page.addInitScript(() => {
    window.WebSocket = class extends WebSocket {
      constructor(url) {
        super(url);
        window.latestSocket = this;
      }
    };
  });
  await page.goto(url);
  return page;
}

export async function arrive(port: number, name: string, hash = '') {
  const page = await open(pageAt(port) + hash);
  await giveName(page, name);
  return page;
}

const setHidden = (page: Page, hidden: boolean) =>
  page.evaluate((value) => {
    Object.defineProperty(document, 'hidden', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  }, hidden);

/** Some phones keep their connections while locked, and some do not. */
export async function lock(page: Page, { dropsConnection = true } = {}) {
  await setHidden(page, true);
  if (dropsConnection) await page.evaluate(() => window.latestSocket.close());
}

export const unlock = (page: Page) => setHidden(page, false);

export const seated = (page: Page, count: number) =>
  see(page.getByRole('button', { name: `Invite. At the table: ${count}` })).toBeVisible();

export const chatOf = (page: Page) => page.getByRole('log');

/** In light and in dark: nothing that axe objects to, and nothing wider than the phone. */
export async function expectAccessible(page: Page) {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const { violations } = await new AxeBuilder({ page }).analyze();
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
}
