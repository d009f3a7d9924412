import AxeBuilder from '@axe-core/playwright';
import { expect as expectOnPage, type Browser, type Locator, type Page } from '@playwright/test';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import type { Service } from '#engine/service.ts';
import { giveName, launchPhones, pageAt, PHONE } from '#scripts/party-guests.ts';
import { hostRelay } from '../support/relay.ts';

export { giveName, PHONE, say, startTable, tap } from '#scripts/party-guests.ts';

export const see = expectOnPage.configure({ timeout: 40_000 });
export const SLOW = { timeout: 240_000 };
export const SIDEWAYS = { ...PHONE, viewport: { width: 844, height: 340 } };
export const LAPTOP = { viewport: { width: 1280, height: 720 } };

let browser: Browser;
beforeAll(async () => void (browser = await launchPhones()));
afterAll(() => browser.close());

/** Runs in the page. While `wifi` is 'cut' no WebSocket connects, and while it is 'frozen' none carries anything. */
function tapSockets() {
  window.sockets = [];
  window.WebSocket = class extends WebSocket {
    constructor(url, protocols) {
      super(window.wifi === 'cut' ? new URL('/nowhere', url) : url, protocols);
      window.sockets.push(this);
      this.addEventListener(
        'message',
        (event) => window.wifi === 'frozen' && event.stopImmediatePropagation(),
      );
    }
    send(data) {
      if (window.wifi !== 'frozen') super.send(data);
    }
  };
}

/** A page that fails the test if it throws, breaks its content security policy or shows an alert. */
export async function open(url: string, options: object = PHONE, name?: string) {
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
  await context.addInitScript(tapSockets);
  if (name)
    await context.addInitScript(
      (name) => void (location.host && (localStorage['partyline.name'] ??= name)),
      name,
    );
  await page.goto(url);
  return page;
}

/** An engine in this thread, on a manual clock (see `hostService`), that offers `services` beside the relay. */
export async function hostPhones(
  values: Record<string, unknown> = {},
  services: Service[] = [],
  options = {},
) {
  const hosted = await hostRelay(values, { others: services, ...options });
  const url = (path = '') => new URL(path, pageAt(hosted.port('webSocket'))).href;
  return {
    ...hosted,
    url,
    /** The phone of a guest who has given their name, at a path such as `/play/pacman/` or `#123456`. */
    phone: (name: string, path = '', device: object = PHONE) => open(url(path), device, name),
    lobby: async () => (await fetch(`http://127.0.0.1:${hosted.port('webSocket')}/party/lobby.json`)).json(),
  };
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

/** Any change but freezing ends the sockets that are open, since a frozen one has lost bytes. */
export const setWifi = (page: Page, wifi: 'fine' | 'cut' | 'frozen') =>
  page.evaluate((wifi) => {
    const ends = wifi === 'cut' || window.wifi === 'frozen';
    window.wifi = wifi;
    if (ends) for (const socket of window.sockets.splice(0)) socket.close();
  }, wifi);

/** Some phones keep their connections while locked, and some do not. */
export async function lock(page: Page, { dropsConnection = true } = {}) {
  await setHidden(page, true);
  if (dropsConnection) await setWifi(page, 'cut');
}

export async function unlock(page: Page) {
  await setWifi(page, 'fine');
  await setHidden(page, false);
}

/** Puts a finger on the middle of something, where it stays until it is lifted. */
export async function touch(target: Locator) {
  const { x, y, width, height } = await target.boundingBox();
  const session = await target.page().context().newCDPSession(target.page());
  const at = (right: number, down: number) => [{ x: x + width / 2 + right, y: y + height / 2 + down }];
  const send = (type, touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  await send('touchStart', at(0, 0));
  return {
    /** In pixels from where it came down. */
    slide: (right: number, down: number) => send('touchMove', at(right, down)),
    lift: () => send('touchEnd', []),
  };
}

export const seated = (page: Page, count: number) =>
  see(page.getByRole('button', { name: `Invite. At the table: ${count}` })).toBeVisible();

export const inLobby = (page: Page) =>
  see(page.getByRole('heading', { name: 'Start a table' })).toBeVisible();

export const chatOf = (page: Page) => page.getByRole('log');

/** In light and in dark: nothing that axe objects to, and nothing wider than the phone. */
export async function expectAccessible(page: Page) {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const { violations } = await new AxeBuilder({ page }).analyze();
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(page.viewportSize().width);
}
