// The life of the deb that PARTYLINE_DEB names, on this very system. `.ci/try-deb` runs it.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, readlinkSync } from 'node:fs';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFailed, onTestFinished, test } from 'vitest';
import { expectAllToHearAll, mixedGroup } from '#test/end-to-end/mixed-group.ts';
import { DIST, tempFolder } from '#test/support/folders.ts';
import { UrpPeer } from '#test/support/urp-peer.ts';
import { run } from './run.ts';

const NOBODY = 65534;
const PORTS = { tcp: 9690, webSocket: 9691, referenceTcp: 9686, classicTcp: 9698 };
const MENU_ENTRY = '/usr/share/applications/app.partyline.Partyline.desktop';
/** Stands for the press on "Start hosting". */
const SETTINGS = { formatVersion: 1, brand: 'The den', app: { hostOnLaunch: true } };

const apt = (...args: string[]) =>
  run('apt-get', ['--yes', '-o', 'DPkg::Lock::Timeout=120', ...args], {
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
const linesFrom = (program: string, ...args: string[]) =>
  spawnSync(program, args, { encoding: 'utf8' }).stdout.split('\n').filter(Boolean);

/** Starts it with no options, as a user with no rights, and waits until it shows its dashboard and hosts. */
async function open(program: string, home: string, address: string) {
  const env = { HOME: home, PATH: '/usr/bin:/bin', DISPLAY: process.env.DISPLAY };
  const app = spawn(program, [], { uid: NOBODY, gid: NOBODY, cwd: home, env, detached: true });
  let said = '';
  for (const stream of [app.stdout, app.stderr]) stream.on('data', (text) => (said += text));
  // Comes only when all of its processes have gone.
  let isClosed = false;
  const closed = once(app, 'close').finally(() => (isClosed = true));
  onTestFailed(() => console.error(said));
  onTestFinished(async () => {
    if (!isClosed) process.kill(-app.pid, 'SIGKILL');
    await closed;
  });

  // Only the dashboard's own script puts a page's name in the title.
  await expect
    .poll(() => linesFrom('xdotool', 'search', '--onlyvisible', '--name', '.+ Partyline$'))
    .not.toEqual([]);
  for (const port of Object.values(PORTS))
    await expect.poll(() => linesFrom('ss', '-Hltn', `sport = ${port}`)).not.toEqual([]);
  expect((await UrpPeer.connect(PORTS.tcp, '1.0', { host: address })).brand).toBe(SETTINGS.brand);
  return {
    async quit() {
      app.kill('SIGTERM');
      expect(await closed).toEqual([0, null]);
    },
  };
}

/** Known by a thread that only they have, since their command line can stay that of the process they forked from. */
const renderers = () =>
  linesFrom('ps', '-L', '-u', String(NOBODY), '-o', 'pid=,comm=').flatMap(
    (line) => /(\d+) Compositor$/.exec(line)?.[1] ?? [],
  );

function expectSandboxed(pid: string) {
  expect(readFileSync(`/proc/${pid}/status`, 'utf8')).toMatch(/^Seccomp:\s+2$/m);
  for (const kind of ['pid', 'net'])
    expect(readlinkSync(`/proc/${pid}/ns/${kind}`)).not.toBe(readlinkSync(`/proc/self/ns/${kind}`));
}

async function expectTheLibraryToJoin(host: UrpPeer, address: string) {
  const { connect } = await import(join(DIST, 'client-node.js'));
  const guest = await connect(address);
  await guest.join(host.gid);
  await guest.broadcast('hello');
  expect(await host.next()).toMatchObject({ type: 'joined' });
  expect(await host.nextText()).toBe('hello');
  guest.close();
}

test('the deb installs, hosts for an ordinary user, upgrades, and leaves their data when it goes', async () => {
  // With no options, the app listens and announces itself on every network.
  expect(run('ip', ['route', 'show', 'default']), 'Run this through .ci/try-deb').toBe('');
  const { address } = networkInterfaces().eth0[0];
  const home = tempFolder({ '.config/partyline/settings.json': JSON.stringify(SETTINGS) });
  run('chown', ['--recursive', `${NOBODY}:${NOBODY}`, home]);
  const install = () => apt('install', '--reinstall', '--allow-downgrades', process.env.PARTYLINE_DEB);
  onTestFinished(() => void spawnSync('dpkg', ['--purge', 'partyline']));

  install();
  const fromTheMenu = /^Exec=(.*)$/m.exec(readFileSync(MENU_ENTRY, 'utf8'))[1];
  const app = await open(fromTheMenu, home, address);
  expect(renderers()).not.toEqual([]);
  renderers().forEach(expectSandboxed);
  const group = await mixedGroup(PORTS, address);
  await expectAllToHearAll(group);
  await expectTheLibraryToJoin(group[0], address);
  const page = await fetch(`http://${address}:${PORTS.webSocket}/`, { headers: { connection: 'close' } });
  expect(await page.text()).toContain('<script');
  await app.quit();

  expect(install()).toMatch(/Unpacking partyline \(.*\) over /);
  await (await open('partyline-desktop', home, address)).quit();

  apt('purge', 'partyline');
  expect(['/opt/Partyline', MENU_ENTRY].filter(existsSync)).toEqual([]);
  expect(JSON.parse(readFileSync(join(home, '.config/partyline/settings.json'), 'utf8'))).toMatchObject(
    SETTINGS,
  );
  expect(readFileSync(join(home, '.config/partyline/logs/partyline.log'), 'utf8')).not.toBe('');
});
