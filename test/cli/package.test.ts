import { execSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dataFolderWith, launch } from '../support/cli.ts';
import { DIST, PROJECT, tempFolder } from '../support/folders.ts';
import { UrpPeer } from '../support/urp-peer.ts';

const npm = (command: string, cwd: string) =>
  execSync(`npm ${command}`, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();

test('the packed tarball installs as one package, and relays outside the checkout', async () => {
  // Packed from a copy without scripts, since `prepare` would rebuild under the other tests' feet.
  const manifest = JSON.parse(readFileSync(join(PROJECT, 'package.json'), 'utf8'));
  const source = tempFolder({ 'package.json': JSON.stringify({ ...manifest, scripts: {} }) });
  cpSync(DIST, join(source, 'dist'), { recursive: true });
  const tarball = join(source, npm('pack --loglevel=error', source));
  const consumer = tempFolder({ 'package.json': '{}' });
  npm(`install --offline --no-audit "${tarball}"`, consumer);

  expect(readdirSync(join(consumer, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'partyline',
  ]);
  expect(npm('exec --offline -- partyline --version', consumer)).toBe(manifest.version);
  const cli = join(consumer, 'node_modules/partyline', manifest.bin.partyline);
  const { output } = launch(['serve', '--json', '--data-dir', await dataFolderWith()], cli);
  await expect.poll(() => output.stdout).toContain('\n');
  const { ports } = JSON.parse(output.stdout.split('\n')[0]);
  await (await (await UrpPeer.connect(ports.urp.tcp)).make()).expectNothingMore();
}, 120_000);
