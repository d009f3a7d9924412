// `npm run test:smoke`: the app that `npm run dist` left in release/, in real Electron.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { flipFuses, FuseV1Options, FuseVersion } from '@electron/fuses';
import { _electron as electron } from '@playwright/test';
import { expect, onTestFinished, test } from 'vitest';
import { dataFolderWith } from '../support/cli.ts';
import { PROJECT, tempFolder } from '../support/folders.ts';
import { UrpPeer } from '../support/urp-peer.ts';

const arch = process.arch === 'x64' ? '' : `-${process.arch}`;
const [FOLDER, PROGRAM] = {
  linux: [`linux${arch}-unpacked`, 'partyline-desktop'],
  win32: [`win${arch}-unpacked`, 'Partyline.exe'],
  darwin: [`mac${arch}`, 'Partyline.app/Contents/MacOS/Partyline'],
}[process.platform];

/** Playwright drives Electron through the inspector, which the shipped app has fused off. */
async function inspectableCopy() {
  const copy = tempFolder();
  cpSync(join(PROJECT, 'release', FOLDER), copy, { recursive: true, verbatimSymlinks: true });
  await flipFuses(join(copy, PROGRAM), {
    version: FuseVersion.V1,
    resetAdHocDarwinSignature: process.platform === 'darwin',
    [FuseV1Options.EnableNodeCliInspectArguments]: true,
  });
  return join(copy, PROGRAM);
}

test('the real app hosts, removes a player, quits, and keeps its settings', async () => {
  const executablePath = await inspectableCopy();
  const data = await dataFolderWith({ 'app.announce': false });
  const settings = () => JSON.parse(readFileSync(join(data, 'settings.json'), 'utf8'));
  const { ports } = settings().services.urp;

  async function open() {
    const app = await electron.launch({ executablePath, args: [`--data-dir=${data}`] });
    const child = app.process();
    onTestFinished(() => void child.kill('SIGKILL'));
    const page = await app.firstWindow();
    await page.getByRole('button', { name: 'Start hosting' }).click();
    const status = () => page.evaluate(() => window.partyline.send({ type: 'status' }));
    await expect.poll(status).toMatchObject({ result: { state: 'running' } });
    const go = (name: string) => page.getByRole('navigation').getByRole('link', { name }).click();
    return { app, child, page, go, player: await UrpPeer.connect(ports.tcp) };
  }

  const { app, child, page, go, player } = await open();
  expect(page.url()).toMatch(/^partyline:\/\/dashboard\//);
  expect(await page.evaluate(() => typeof require)).toBe('undefined');
  // The worker reads these from inside app.asar.
  for (const path of ['', 'client.js']) {
    const response = await fetch(`http://127.0.0.1:${ports.webSocket}/${path}`, {
      headers: { connection: 'close' },
    });
    expect([response.status, (await response.text()).length > 0]).toEqual([200, true]);
  }
  await go('Players');
  await page.getByRole('button', { name: `Remove Player ${player.uid}` }).click();
  await player.client.closed;
  await go('Settings');
  await page.getByRole('textbox', { name: 'Party name' }).fill('Friday night');
  await page.keyboard.press('Enter');
  await expect.poll(() => settings().brand).toBe('Friday night');
  await app.close();
  await expect.poll(() => child.exitCode).toBe(0);

  expect((await open()).player.brand).toBe('Friday night');
}, 180_000);
