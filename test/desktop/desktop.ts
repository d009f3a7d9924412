// The packed app in real Electron, on a computer that a test can look at and act on.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium, expect as playwrightExpect } from '@playwright/test';
import { test as anyTest, expect, inject, onTestFinished } from 'vitest';
import { dataFolderWith } from '../support/cli.ts';
import { tempFolder } from '../support/folders.ts';
import { UrpPeer } from '../support/urp-peer.ts';
import { attach } from './inspector.ts';
import { spy } from './spy.ts';

const packed = inject('packed');
const OPENING = { timeout: 45_000 };

export const test = anyTest.skipIf(!packed);
/** Playwright's `expect`, which waits for the page. */
export const see = playwrightExpect.configure({ timeout: 15_000 });

/** Settings on free loopback ports, with nothing announced. `values` are by dotted key. */
export const quietDataFolder = (values = {}, files = {}) =>
  dataFolderWith({ 'app.announce': false, ...values }, files);

export const settingsIn = (data: string) => JSON.parse(readFileSync(join(data, 'settings.json'), 'utf8'));

/** Starts the app, which ends with the test. Told another `platform`, it takes that system's branches. */
export async function launchApp(
  args: string[],
  { platform = process.platform, home = tempFolder(), env = {}, taskManager = [] } = {},
) {
  // On Linux, only an installed app is sure to be allowed Chromium's sandbox.
  const switches = ['--inspect-brk=0', '--remote-debugging-port=0', '--disable-gpu', '--no-sandbox'];
  const child = spawn(packed.executable, [...switches, ...args], {
    env: {
      ...process.env,
      ...packed.env,
      ...{
        HOME: home,
        XDG_CONFIG_HOME: home,
        XDG_CURRENT_DESKTOP: 'XFCE',
        DBUS_SESSION_BUS_ADDRESS: 'disabled:',
      },
      ...env,
    },
  });
  const ended = once(child, 'close').then(([code, signal]) => code ?? signal);
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await ended;
  });

  /** What the app has put on the screen or asked of the system, by the names that the spy gives. */
  const seen = {};
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  createInterface(child.stdout).on(
    'line',
    (line) => line.startsWith('seen ') && Object.assign(seen, JSON.parse(line.slice(5))),
  );
  async function addressOf(server: string) {
    await expect.poll(() => stderr, OPENING).toMatch(new RegExp(`${server} listening on \\S+\\s`));
    return new RegExp(`${server} listening on (\\S+)`).exec(stderr)[1];
  }

  const options = JSON.stringify({ platform, downloads: home, taskManager });
  const evaluate = await attach(await addressOf('Debugger'), `(${spy})(require, ${options})`);
  /** Runs a function in the main process, between its tasks. It is given Electron, the dashboard's `window`, and `value`. */
  const inMain = (task, value?) =>
    evaluate(`new Promise(setImmediate).then(() => (${task})(
      { ...inside, window: inside.BrowserWindow.fromId(1) }, ${JSON.stringify(value)}))`);
  let answered = 0;

  return {
    child,
    home,
    seen,
    inMain,
    addressOf,
    /** Its exit code. */
    ended,
    sees: (name: string) => expect.poll(() => seen[name], { timeout: 30_000 }),
    isShown: () => expect.poll(() => inMain(({ window }) => window.isVisible())),
    closeWindow: () => inMain(({ window }) => window.close()),
    async choose(label: string, menu = 'trayMenu') {
      await expect.poll(() => seen[menu]).toContain(label);
      await inMain(
        ({ menus }, [menu, label]) => menus[menu].find((item) => item.label === label).click(),
        [menu, label],
      );
    },
    /** Waits for a dialog, presses one of its buttons, and returns its words. */
    async press(button: string) {
      await expect.poll(() => seen.dialogs?.[answered]).toMatchObject({ canBeSeen: true });
      const { message, detail, buttons } = seen.dialogs[answered++];
      expect(buttons).toContain(button);
      await inMain(({ answers }, response) => answers.shift()({ response }), buttons.indexOf(button));
      return `${message} ${detail}`;
    },
  };
}

/** The app, with its dashboard loaded. */
export async function openApp(values = {}, { data = '', args = [], ...computer } = {}) {
  data ||= await quietDataFolder(values);
  const app = await launchApp(['--data-dir', data, '--bind', '127.0.0.1', ...args], computer);
  await app.sees('trayMenu').toBeDefined();
  const browser = await chromium.connectOverCDP(await app.addressOf('DevTools'), { noDefaults: true });
  const [context] = browser.contexts();
  const page = context.pages()[0] ?? (await context.waitForEvent('page'));
  await page.getByRole('navigation').waitFor();
  /** Gives a command as the dashboard does. */
  const send = (command) => page.evaluate((command) => window.partyline.send(command), command);
  return {
    ...app,
    data,
    browser,
    page,
    send,
    change: (values) => send({ type: 'change-settings', values }),
    go: (name: string) => page.getByRole('navigation').getByRole('link', { name }).click(),
    click: (name: string | RegExp) => page.getByRole('button', { name, exact: true }).click(),
    ports: () => settingsIn(data).services.urp.ports,
    connectPlayer: () => UrpPeer.connect(settingsIn(data).services.urp.ports.tcp),
  };
}

/** The app, hosting. */
export async function openParty(values = {}, options = {}) {
  const app = await openApp({ 'app.hostOnLaunch': true, ...values }, options);
  await app.sees('trayToolTip').toContain('Hosting: 0 players');
  return app;
}
