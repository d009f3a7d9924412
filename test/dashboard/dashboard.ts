import { once } from 'node:events';
import AxeBuilder from '@axe-core/playwright';
import { expect as playwrightExpect, type Browser, type Page } from '@playwright/test';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { DashboardServer } from '#host/dashboard/dashboard-server.ts';
import { launchBrowser } from '../support/browser.ts';
import { openHost } from '../support/host.ts';
import { UrpPeer } from '../support/urp-peer.ts';

/** Playwright's `expect`, which waits for the page. */
export const see = playwrightExpect.configure({ timeout: 15_000 });

let browser: Browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());

/** A page that fails its test on any uncaught error, breach of the security policy, or call to the outside. */
export async function newPage() {
  const context = await browser.newContext({ viewport: { width: 1100, height: 760 }, locale: 'en-GB' });
  const page = await context.newPage();
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (line) => line.text().includes('Content Security') && faults.push(line.text()));
  page.on('request', (request) => request.url().includes('//127.0.0.1:') || faults.push(request.url()));
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  return page;
}

/** A real host and engine, and their dashboard in a real browser. `values` are settings by dotted key. */
export async function openDashboard(values = {}, { at = 'Home', hosting = true, ...options } = {}) {
  const { host, clock, port } = await openHost(values, options);
  const server = new DashboardServer(host, () => {});
  await server.listen(0);
  onTestFinished(() => server.close());
  if (hosting) await host.run({ type: 'start' });
  // The host's own clock stands still, so its pulse is beaten for it, and faster.
  const pulse = setInterval(() => clock.advance(1000), 200);
  onTestFinished(() => clearInterval(pulse));

  const page = await newPage();
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
  async function go(name: string) {
    await page.getByRole('link', { name, exact: true }).click();
    await see(page).toHaveTitle(`${name} · Partyline`);
  }
  await page.goto(server.url);
  await go(at);
  return {
    host,
    server,
    page,
    button,
    go,
    join: () => UrpPeer.connect(port),
    /** A guest's page, at the party or in one of its games. */
    async guest(name: string, path = '/party/guest') {
      const query = new URLSearchParams({ name, secret: name.padEnd(16, '.') });
      const socket = new WebSocket(
        `ws://127.0.0.1:${host.settings.services.urp.ports.webSocket}${path}?${query}`,
      );
      onTestFinished(() => socket.terminate());
      await once(socket, 'open');
      return socket;
    },
    rows: (table: string) => page.getByRole('table', { name: table }).locator('tbody tr[aria-rowindex]'),
    async type(name: string, text: string) {
      const box = page.getByRole('textbox', { name, exact: true });
      await box.fill(text);
      await box.press('Enter');
      return box;
    },
  };
}

/** The host listens on loopback only; this has it report what it would on a real network. */
export function pretend(host, changes: () => object) {
  const real = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(host), 'overview').get;
  Object.defineProperty(host, 'overview', { get: () => ({ ...real.call(host), ...changes() }) });
}

export async function accessibilityFaults(page: Page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
