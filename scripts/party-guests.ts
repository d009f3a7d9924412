// Guests on phones, for the party page's pictures and tests.
import { chromium, type Browser, type Page } from '@playwright/test';
import { findBrowser } from './find-browser.ts';

/** A browser treats loopback as a secure context, which no real party is, so the page is given another name. */
const PARTY_HOST = 'party.test';

export const PHONE = { viewport: { width: 360, height: 680 }, isMobile: true, hasTouch: true };

export function launchPhones(): Promise<Browser> {
  const args = [`--host-resolver-rules=MAP ${PARTY_HOST} 127.0.0.1`, '--no-proxy-server', '--disable-gpu'];
  return chromium.launch({ executablePath: findBrowser(), args });
}

export function pageAt(port: number): string {
  return `http://${PARTY_HOST}:${port}/`;
}

export function tap(page: Page, name: string | RegExp): Promise<void> {
  return page.getByRole('button', { name, exact: true }).tap();
}

export async function giveName(page: Page, name: string): Promise<void> {
  await page.getByLabel('Your name').fill(name);
  await tap(page, 'Join the party');
}

/** Gives the table's code. */
export async function startTable(
  page: Page,
  game: RegExp,
  { pin = '', isListed = true } = {},
): Promise<number> {
  await tap(page, game);
  await page.getByLabel('Show it to everyone').setChecked(isListed);
  await page.getByLabel('PIN', { exact: true }).fill(pin);
  await tap(page, 'Start a table');
  await page.waitForURL(/#\d/);
  return parseInt(new URL(page.url()).hash.slice(1));
}

export async function say(page: Page, text: string): Promise<void> {
  await page.getByLabel('Message').fill(text);
  await tap(page, 'Send');
}
