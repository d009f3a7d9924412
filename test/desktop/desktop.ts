// The packed app, on a computer that a test can look at and act on.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, inject, onTestFinished } from 'vitest';
import { launchBrowser } from '../support/browser.ts';
import { dataFolderWith } from '../support/cli.ts';
import { tempFolder } from '../support/folders.ts';
import { UrpPeer } from '../support/urp-peer.ts';
import { connect } from './double/calls.ts';
import { openWindowPage } from './window-page.ts';

let browser;
afterAll(async () => (await browser)?.close());

/** Settings on free loopback ports, with nothing announced. `values` are by dotted key. */
export const quietDataFolder = (values = {}, files = {}) =>
  dataFolderWith({ 'app.announce': false, ...values }, files);

export const settingsIn = (data: string) => JSON.parse(readFileSync(join(data, 'settings.json'), 'utf8'));

/** Starts the app's process, which ends with the test. */
export function launchApp(
  args: string[],
  { platform = 'linux', desktop = 'KDE', home = tempFolder(), env = {} } = {},
) {
  const folders = { HOME: home, USERPROFILE: home, APPDATA: home, XDG_CONFIG_HOME: home };
  const child = fork(join(inject('packed').double, 'main.js'), args, {
    env: { ...process.env, ...folders, DOUBLE_PLATFORM: platform, XDG_CURRENT_DESKTOP: desktop, ...env },
    execArgv: [],
    serialization: 'advanced',
    stdio: ['ignore', 'inherit', 'pipe', 'ipc'],
  });
  const dialogs = [];
  const act = connect(child, {
    show: (name, value) => void (app.seen[name] = value),
    ask: (options) => new Promise((respond) => dialogs.push({ ...options, respond })),
    async openPage(bounds, preload) {
      browser ??= launchBrowser();
      app.window = await openWindowPage(await browser, bounds, preload, act);
    },
    loadUrl: (url) => app.window.load(url).then(() => void app.loads++),
    toPage: (channel, args) => app.window.deliver(channel, args),
    exiting: () => undefined,
  });

  const app = {
    child,
    home,
    act,
    /** What the app has put on the screen or asked of the system, by the names that the double gives. */
    seen: {},
    /** Those that are open. */
    dialogs,
    window: undefined,
    loads: 0,
    stderr: '',
    /** Its exit code, and whatever it wrote to standard error. */
    ended: once(child, 'close').then(([code]) => ({ code, stderr: app.stderr })),
    sees: (name: string) => expect.poll(() => app.seen[name]),
    choose: (label: string, menu = 'trayMenu') => act('choose', menu, label),
    /** Waits for a dialog, presses one of its buttons, and returns its words. */
    async press(button: string) {
      await expect.poll(() => dialogs[0]?.buttons).toContain(button);
      const { message, detail, buttons, respond } = dialogs.shift();
      respond(buttons.indexOf(button));
      return `${message} ${detail}`;
    },
  };
  child.stderr.on('data', (text) => (app.stderr += text));
  onTestFinished(async () => {
    await app.window?.close();
    child.kill('SIGKILL');
    await app.ended;
  });
  return app;
}

/** The app, with its dashboard loaded. */
export async function openApp(values = {}, { data = '', args = [], ...computer } = {}) {
  data ||= await quietDataFolder(values);
  const app = launchApp(['--data-dir', data, '--bind', '127.0.0.1', ...args], computer);
  await expect.poll(() => app.stderr || app.loads, { timeout: 45_000 }).toBe(1);
  const { page } = app.window;
  return Object.assign(app, {
    data,
    page,
    connectPlayer: () => UrpPeer.connect(settingsIn(data).services.urp.ports.tcp),
    /** Gives a command as the dashboard does. */
    send: (command) => page.evaluate((command) => window.partyline.send(command), command),
  });
}

/** The app, hosting. */
export async function openParty(values = {}, options = {}) {
  const app = await openApp({ 'app.hostOnLaunch': true, ...values }, options);
  await app.sees('trayToolTip').toContain('Hosting: 0 players');
  return app;
}
