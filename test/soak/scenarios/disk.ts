import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '#test/support/child.ts';
import { Game } from '../game.ts';
import { Party } from '../party.ts';
import type { Scenario, Stage } from '#test/support/stage.ts';

const KILLS = 25;
const MOUNT = 'mount -t tmpfs -o size=64k tmpfs "$0"';
const OLD_SETTINGS = `echo '{ "formatVersion": 1, "brand": "Old" }' > "$0/settings.json"`;

/** Runs these shell steps with a small disk of its own at `$0`, which no other process sees. */
function onOwnDisk(folder: string, ...steps: string[]): string[] {
  return [
    'unshare',
    '--map-root-user',
    '--mount',
    'sh',
    '-c',
    [MOUNT, ...steps, 'exec "$@"'].join(' && '),
    folder,
  ];
}

function lackOfMounts(): string | undefined {
  if (process.platform !== 'linux') return 'mount namespaces need Linux';
  const [program = '', ...args] = onOwnDisk(scratchFolder());
  return spawnSync(program, [...args, 'true']).status === 0
    ? undefined
    : 'this user may not mount in a namespace';
}

function storedIn(folder: string): { brand?: string; party?: { welcome?: string } } {
  return JSON.parse(readFileSync(join(folder, 'settings.json'), 'utf8')) as ReturnType<typeof storedIn>;
}

/** Hosts on a disk that these steps have spoiled. `disk` is the data folder as the process sees it. */
async function hostOnBadDisk(
  stage: Stage,
  spoil: string,
  cause: RegExp,
): Promise<{ party: Party; disk: string }> {
  const data = scratchFolder();
  const party = await Party.start(stage, { data, through: onOwnDisk(data, OLD_SETTINGS, spoil) });
  const disk = join('/proc', String(party.served.child.pid), 'root', data);
  const game = await Game.start(stage, party);

  await party.served.command({ type: 'change-settings', values: { brand: 'New' } });
  await party.served.command({ type: 'ban', address: '192.0.2.1' });
  await stage.wait(1000);
  stage.says('the operator is told', party.problem(/cannot be saved/), cause);
  stage.says('the name on disk', storedIn(disk).brand, /^Old$/);
  await game.checkPlayedOn();

  await party.served.command({ type: 'stop' });
  await party.served.command({ type: 'start' });
  party.checkNoneDropped('newcomers after a restart', await party.group('tcp', 'webSocket'));
  return { party, disk };
}

export const fullDisk: Scenario = {
  name: 'full-disk',
  summary: 'the data folder’s disk is full, and later has room again',
  mostSeconds: () => 60,
  obstacle: lackOfMounts,
  async run(stage) {
    const { party, disk } = await hostOnBadDisk(stage, '! cat /dev/zero > "$0/ballast"', /full/);
    rmSync(join(disk, 'ballast'));
    await party.served.command({ type: 'change-settings', values: { 'party.welcome': 'Hello' } });
    stage.says('the name on disk after the next save', storedIn(disk).brand, /^New$/);
  },
};

export const readOnlyDisk: Scenario = {
  name: 'read-only-disk',
  summary: 'the data folder is read-only',
  mostSeconds: () => 60,
  obstacle: lackOfMounts,
  async run(stage) {
    await hostOnBadDisk(stage, 'mount -o remount,bind,ro "$0"', /read-only/);
  },
};

export const killedSaves: Scenario = {
  name: 'killed-saves',
  summary: `the process is killed ${KILLS} times while it saves settings`,
  mostSeconds: () => 180,
  async run(stage) {
    const data = scratchFolder();
    const welcomeOf = (serial: number): string => `${serial} `.repeat(50 + (serial % 50));
    let [confirmed, intact, problems] = [0, 0, 0];

    for (let kill = 0; kill < KILLS; kill++) {
      const { served } = await Party.start(stage, { data });
      const save = async (): Promise<void> => {
        const serial = confirmed + 1;
        await served.command({
          type: 'change-settings',
          values: { brand: String(serial), 'party.welcome': welcomeOf(serial) },
        });
        confirmed = serial;
      };
      await save();
      const keepSaving = (): Promise<void> => save().then(keepSaving);
      const saving = Promise.allSettled([keepSaving()]);
      await stage.wait(randomInt(20, 200));
      await served.child.kill();
      await saving;

      const { brand, party } = storedIn(data);
      const serial = Number(brand);
      if ([confirmed, confirmed + 1].includes(serial) && party?.welcome?.trim() === welcomeOf(serial).trim())
        intact++;
      problems += served.log.length;
    }
    stage.exactly('kills that left the old settings or the new', intact, KILLS);
    stage.exactly('problems reported on starting again', problems, 0);
    stage.note(`${confirmed} saves were confirmed. The folder now has ${readdirSync(data).length} files.`);
  },
};
