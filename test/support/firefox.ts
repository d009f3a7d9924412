import { spawn, spawnSync } from 'node:child_process';
import { expect, type TestContext } from 'vitest';
import { freePort } from './ports.ts';

const HEADERS = { 'content-type': 'application/json' };
const PATIENCE = { timeout: 90_000 };

/** Headless Firefox, over WebDriver, since Playwright drives only its own build. `host` leads to loopback. */
export async function openFirefox({ skip, onTestFinished }: TestContext, host: string) {
  if (spawnSync('geckodriver', ['--version']).error) skip('Firefox and geckodriver are not on PATH.');
  const port = await freePort();
  const driver = spawn('geckodriver', ['--port', port, '--websocket-port', 0].map(String), {
    stdio: 'ignore',
  });
  let base = `http://127.0.0.1:${port}`;
  async function ask(path: string, body?: object, method = body ? 'POST' : 'GET') {
    const { value } = await (
      await fetch(base + path, { method, headers: HEADERS, body: JSON.stringify(body) })
    ).json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  onTestFinished(async () => {
    await ask('', undefined, 'DELETE').catch(() => undefined);
    driver.kill();
  }, PATIENCE.timeout);

  await expect.poll(() => ask('/status'), PATIENCE).toMatchObject({ ready: true });
  // Whatever Firefox would fetch for itself goes to a proxy that is not there.
  const nowhere = `127.0.0.1:${await freePort()}`;
  const alwaysMatch = {
    proxy: { proxyType: 'manual', httpProxy: nowhere, sslProxy: nowhere, noProxy: [host] },
    timeouts: { implicit: PATIENCE.timeout },
    'moz:firefoxOptions': {
      args: ['-headless'],
      prefs: {
        'network.dns.localDomains': host,
        'network.proxy.failover_direct': false,
        'network.proxy.allow_bypass': false,
      },
    },
  };
  base += `/session/${(await ask('/session', { capabilities: { alwaysMatch } })).sessionId}`;

  /** Waits for it. */
  const find = async (xpath: string) =>
    `/element/${Object.values(await ask('/element', { using: 'xpath', value: xpath }))[0]}`;
  return {
    find,
    goto: (url: string) => ask('/url', { url }),
    reload: () => ask('/refresh', {}),
    back: () => ask('/back', {}),
    click: async (xpath: string) => ask(`${await find(xpath)}/click`, {}),
    type: async (xpath: string, text: string) => ask(`${await find(xpath)}/value`, { text }),
  };
}
