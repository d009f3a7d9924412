import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { followDashboard } from '#test/support/bridge-client.ts';
import { scratchFolder } from '#test/support/child.ts';
import { median, MIB } from '#test/support/figures.ts';
import { Game } from '../game.ts';
import { Party } from '../party.ts';
import { TRANSPORTS } from '#test/support/peer.ts';
import type { Scenario, Stage } from '#test/support/stage.ts';
import { Download, upload } from '../transfer.ts';

/** Longer than every timeout. */
const SLEEP_SECONDS = 50;
/** More than the system's buffers take, so that some waits in the relay. */
const QUEUED_BYTES = 64 * MIB;
const HOUR_MS = 3_600_000;

export const sleep: Scenario = {
  name: 'sleep',
  summary: `the host stands still for ${SLEEP_SECONDS} s, with queues and half-sent packets pending`,
  mostSeconds: () => SLEEP_SECONDS + 70,
  obstacle: () =>
    process.platform === 'win32' ? 'Windows has no signal that suspends a process' : undefined,
  async run(stage) {
    // Two parties, because a queue that empties is a true spike in the rates.
    const [steady, burdened] = await Promise.all([Party.start(stage), Party.start(stage)]);
    const game = await Game.start(stage, steady);
    const checkRates = await watchRates(stage, steady);
    await stage.wait(4000);
    const finishPending = await leavePending(stage, burdened);

    await game.pause();
    for (const { served } of [steady, burdened]) served.child.signal('SIGSTOP');
    await stage.wait(SLEEP_SECONDS * 1000);
    for (const { served } of [steady, burdened]) served.child.signal('SIGCONT');
    game.isPaused = false;

    // A laptop's network takes a moment to come back.
    await stage.wait(3000);
    await finishPending();
    await game.checkPlayedOn();
    checkRates();
  },
};

export const clockJump: Scenario = {
  name: 'clock-jump',
  summary: 'the date that the process sees jumps a day ahead, and then two days back',
  mostSeconds: () => 70,
  async run(stage) {
    const offsetFile = join(scratchFolder(), 'offset');
    writeFileSync(offsetFile, '0');
    const shifter = new URL('../shifted-date.mjs', import.meta.url);
    shifter.searchParams.set('file', offsetFile);
    const start = (): Promise<Party> => Party.start(stage, { nodeOptions: ['--import', shifter.href] });
    const [steady, burdened] = await Promise.all([start(), start()]);
    const game = await Game.start(stage, steady);
    const checkRates = await watchRates(stage, steady);
    await stage.wait(4000);

    for (const hours of [24, -24]) {
      const finishPending = await leavePending(stage, burdened);
      writeFileSync(offsetFile, String(hours * HOUR_MS));
      await stage.wait(3000);
      stage.exactly('the engine’s date is off by', await hoursAhead(stage, steady), hours, 'h');
      await finishPending();
    }
    await game.checkPlayedOn();
    checkRates();
  },
};

/** By the time that the log gives to a user's leaving. */
async function hoursAhead(stage: Stage, party: Party): Promise<number> {
  const passer = await party.connect();
  passer.link.socket.destroy();
  await stage.until(() => !!party.departureOf(passer), 5);
  const time = party.served.log.find(({ userId }) => userId === passer.uid)?.time ?? NaN;
  return Math.round((time - Date.now()) / HOUR_MS);
}

/** Starts all that has a timeout. Returns the way to finish it, and to check that nothing was lost. */
async function leavePending(stage: Stage, party: Party): Promise<() => Promise<void>> {
  const finishers = await Promise.all(
    TRANSPORTS.map(async ({ door, title }) => {
      const [sender, reader] = await party.group(door, door);
      const [halfSender, hearer] = await party.group(door, door);
      const silent = await party.connect(door);
      const download = new Download(reader);
      reader.link.pause();
      stage.meanwhile(upload(sender, QUEUED_BYTES));
      const message = Buffer.from('sent in two halves');
      const packet = halfSender.broadcastOf(message);
      let isHeard = false;
      hearer.onText = (data) => (isHeard = data.equals(message));
      await halfSender.write(packet.subarray(0, -5));

      return async () => {
        reader.link.resume();
        await halfSender.write(packet.subarray(-5));
        await stage.until(() => isHeard && download.intactBytes === QUEUED_BYTES, 15);
        stage.exactly(
          `${title}, queued and then delivered`,
          download.intactBytes / MIB,
          QUEUED_BYTES / MIB,
          'MiB',
        );
        stage.check(`${title}, the half-sent packet arrives whole`, isHeard);
        party.checkNoneDropped(`${title},`, [sender, reader, halfSender, hearer, silent]);
      };
    }),
  );
  await stage.wait(1500);
  stage.atLeast('waiting in the relay', (await party.metric('held_bytes')) / MIB, 1, 'MiB');
  return async () => void (await Promise.all(finishers.map((finish) => finish())));
}

/** Returns the way to check the rates that a dashboard was shown. */
async function watchRates(stage: Stage, { served }: Party): Promise<() => void> {
  const rates: number[] = [];
  await followDashboard(served.dashboard, { users: false, rooms: [] }, ({ traffic }) =>
    rates.push(...traffic.map((sample) => sample.bytesOutPerSecond)),
  );
  return () => {
    const usual = median(rates.filter((rate) => rate > 0));
    stage.atMost('highest rate shown', Math.max(...rates) / usual, 2, 'times the usual');
  };
}
