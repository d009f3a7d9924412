import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { SERVICES } from '#engine/services/index.ts';
import { settingsSchema } from '#engine/settings-schema.ts';
import { electronRuntime, NO_ELECTRON } from '#scripts/electron-runtime.ts';
import { withValues } from '#shared/contract/keys.ts';
import { attach } from '#test/desktop/inspector.ts';
import packageApp from '#test/desktop/package-app.ts';
import { Child, scratchFolder } from '#test/support/child.ts';
import { formatFigure, MIB } from '#test/support/figures.ts';
import { freePortsFor } from '#test/support/ports.ts';
import { stopwatch, type Scenario, type Stage } from '#test/support/stage.ts';
import { usageOf } from '#test/support/usage.ts';

const SECONDS = 30;
/** In the first minute, each thread's V8 collects what the start left behind. */
const SETTLING_MS = 60_000;
const PATIENCE_SECONDS = 60;
const SWITCHES = ['--inspect-brk=0', '--disable-gpu', '--no-sandbox'];
const WINDOW = 'electron.BrowserWindow.getAllWindows()[0]';

async function isListening(port: number): Promise<boolean> {
  const socket = connect(port, '127.0.0.1');
  const [{ status }] = await Promise.allSettled([once(socket, 'connect')]);
  socket.destroy();
  return status === 'fulfilled';
}

/** Packs the app and starts it hosting. Returns the way to run code in its main process. */
async function launch(stage: Stage): Promise<(expression: string) => Promise<unknown>> {
  let packed;
  const cleanUp = await packageApp({ provide: (_name, value) => (packed = value) });
  if (!cleanUp) throw new Error('The app could not be packed and shown.');
  stage.afterwards(cleanUp);

  const home = scratchFolder();
  const ports = await freePortsFor(settingsSchema(SERVICES));
  const values = { ...ports, 'app.announce': false, 'app.hostOnLaunch': true };
  writeFileSync(join(home, 'settings.json'), JSON.stringify(withValues({ formatVersion: 1 }, values)));
  const app = new Child([packed.executable, ...SWITCHES, '--data-dir', home, '--bind', '127.0.0.1'], {
    env: {
      ...process.env,
      ...packed.env,
      HOME: home,
      XDG_CONFIG_HOME: home,
      DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    },
  });
  app.output.resume();
  stage.afterwards(() => app.kill());

  const inspector = (): string | undefined => /Debugger listening on (\S+)\s/.exec(app.errors)?.[1];
  await stage.until(() => inspector() !== undefined, PATIENCE_SECONDS);
  const evaluate = await attach(inspector(), `void (globalThis.electron = require('electron'))`);
  const waited = await stage.until(() => isListening(ports['services.urp.ports.tcp']), PATIENCE_SECONDS);
  stage.check('it is hosting', waited < Infinity);
  return (expression) => evaluate(`new Promise(setImmediate).then(() => ${expression})`);
}

export const idleHost: Scenario = {
  name: 'idle-host',
  summary: 'the packed app hosts in real Electron, with nobody there and its window hidden',
  mostSeconds: () => 300,
  obstacle: () => (electronRuntime() ? undefined : NO_ELECTRON),
  async run(stage) {
    const inMain = await launch(stage);
    const isLoaded = `${WINDOW}?.isVisible() && !${WINDOW}.webContents.isLoading()`;
    await stage.until(async () => (await inMain(isLoaded)) === true, PATIENCE_SECONDS);
    await inMain(`${WINDOW}.hide()`);
    await stage.wait(SETTLING_MS);

    // This leaves out only Linux's zygotes, which sleep until a process is wanted.
    const processes = await inMain('electron.app.getAppMetrics()');
    stage.check(
      'its page is alive',
      processes.some(({ type }) => type === 'Tab'),
    );
    const usages = () => Promise.all(processes.map(({ pid }) => usageOf(pid)));
    const [before, elapsed] = [await usages(), stopwatch()];
    await stage.wait(SECONDS * 1000);
    const after = await usages();
    const shares = after.map(
      ({ cpuSeconds }, at) => (100 * (cpuSeconds - before[at].cpuSeconds)) / elapsed(),
    );
    stage.note(`Electron ${await inMain('process.versions.electron')}`);
    for (const [at, { type }] of processes.entries())
      stage.note(
        `${type}: ${formatFigure(shares[at])}% of a core, ${formatFigure(after[at].memoryBytes / MIB)} MiB`,
      );
    stage.check('its window stayed hidden', (await inMain(`${WINDOW}.isVisible()`)) === false);
    stage.atMost(
      'CPU',
      shares.reduce((sum, share) => sum + share),
      1,
      '% of a core',
    );
  },
};
