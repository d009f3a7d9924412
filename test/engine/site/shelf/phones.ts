import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { launchBrowser } from '#test/support/browser.ts';

let browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());

/** A browser with cookies of its own. What it gives opens an address in a new tab. */
export async function newPhone() {
  const context = await browser.newContext();
  onTestFinished(() => context.close());
  return async (url: string) => {
    const page = await context.newPage();
    await page.goto(url);
    return page;
  };
}
