import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from '@playwright/test';
import { inject } from 'vitest';

// Plain Chromium cannot be taught a scheme, so the page knows `partyline://NAME/` as `https://NAME.partyline.invalid/`.
const toChromium = (url: string) => url.replace(/partyline:\/\/(\w+)/, 'https://$1.partyline.invalid');
const toElectron = (url: string) => url.replace(/https:\/\/(\w+)\.partyline\.invalid/, 'partyline://$1');

/** As in a sandbox: a CommonJS script in the top frame, which can require nothing but `electron`. */
const sandboxed = (preload: string) => `if (window === top) {
  const electron = (() => { ${readFileSync(join(inject('packed').double, 'renderer.js'), 'utf8')}; return electron; })();
  const require = (name) => { if (name === 'electron') return electron; throw new Error('module not found: ' + name); };
  ((require, exports) => { ${preload}\n })(require, {});
}`;

/** The page of the double's window. `act` reaches the main process, which decides all that Electron would ask it. */
export async function openWindowPage(browser: Browser, { width, height }, preload: string, act) {
  const context = await browser.newContext({ viewport: { width, height } });
  const page = await context.newPage();
  const errors: string[] = [];
  const refused: string[] = [];
  const received: string[] = [];
  let isLoading = false;
  let deliveries: Promise<unknown> = Promise.resolve();

  const consult = async (question: string, url: string) => {
    const isAllowed = await act(question, toElectron(url));
    if (!isAllowed) refused.push(url);
    return isAllowed;
  };

  page.on('pageerror', (error) => errors.push(String(error)));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.on(
    'download',
    async (download) => (await consult('mayDownload', download.url())) || download.cancel(),
  );
  await page.exposeBinding('toMain', ({ frame }, how, channel, args) =>
    act(how, { url: toElectron(frame.url()), parent: frame.parentFrame() && {} }, channel, args),
  );
  await page.addInitScript(sandboxed(preload));

  // Every request ends here: none reaches a network.
  await context.route(/./, async (route, request) => {
    const url = toElectron(request.url());
    const isPopUp = request.isNavigationRequest() && pageOf(request) !== page;
    const isLeaving = request.isNavigationRequest() && !isLoading;
    const isAllowed = !isLeaving || (await consult(isPopUp ? 'mayOpen' : 'mayNavigate', request.url()));
    if (isAllowed && url.startsWith('partyline:')) await route.fulfill(await act('fetch', url));
    else await route.abort('aborted');
  });

  return {
    page,
    errors,
    /** The addresses that the main process would not let the page go to, open or save. */
    refused,
    /** The channel of every message to the page. */
    received,
    async load(url: string) {
      const [isPermitted] = await act('permits', 'clipboard-sanitized-write', url);
      // Reading is for the test's sake.
      if (isPermitted) await context.grantPermissions(['clipboard-write', 'clipboard-read']);
      isLoading = true;
      await page.goto(toChromium(url)).finally(() => (isLoading = false));
    },
    deliver(channel: string, args: unknown[]) {
      received.push(channel);
      const deliver = () => page.evaluate(([channel, args]) => fromMain(channel, args), [channel, args]);
      // A message to a page that is on its way out is lost.
      deliveries = deliveries
        .then(deliver)
        .catch((error) => /destroyed|closed/.test(error.message) || errors.push(error.message));
    },
    async close() {
      await context.unrouteAll({ behavior: 'ignoreErrors' });
      await context.close();
    },
  };
}

/** The first request of a pop-up comes before its frame does. */
function pageOf(request) {
  try {
    return request.frame().page();
  } catch {
    return undefined;
  }
}
