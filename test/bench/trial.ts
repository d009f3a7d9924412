import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { KIB, median, MIB, percentile } from '../support/figures.ts';
import { usageOf } from '../support/usage.ts';
import { Player, type Setting } from './player.ts';
import type { Contender, RunningServer, Transport } from './servers.ts';
import { Tally } from './tally.ts';
import { startTraffic } from './traffic.ts';
import type { Figures, Workload } from './workloads.ts';

export const WARM_UP_MS = 1000;
const JOIN_PATIENCE_MS = 30_000;
/** Mosquitto leaves a lone WebSocket handshake waiting for its next tick, so one at a time would take minutes. */
const GROUPS_ENTERING_AT_ONCE = 50;
/** A message that has not arrived this long after the last one was sent is lost. */
const DRAIN_PATIENCE_MS = 10_000;

export interface Entry {
  readonly workload: Workload;
  readonly transport: Transport;
  readonly contender: Contender;
}

/** One workload against a server that is started for it alone. Rejects with a clause. */
export async function runTrial({ workload, transport, contender }: Entry, seconds: number): Promise<Figures> {
  const server = await contender.start(transport);
  const tally = new Tally(workload.groups * workload.groupSize);
  const players = seat({ workload, tally, protocol: contender.protocol, endpoint: server.endpoint });
  try {
    return await Promise.race([
      measure(server, players, workload, tally, seconds),
      once(tally.failure, 'abort').then(() => Promise.reject(tally.failure.reason)),
    ]);
  } finally {
    tally.fail('the trial is over');
    for (const player of players) player.hangUp();
    await server.stop();
  }
}

function seat(setting: Setting): Player[] {
  const { groups, groupSize } = setting.workload;
  return Array.from({ length: groups }, (_, number) => {
    const group = { topic: `g${String(number).padStart(4, '0')}` };
    return Array.from(
      { length: groupSize },
      (_, place) => new Player(number * groupSize + place, group, setting),
    );
  }).flat();
}

async function enterAll(players: readonly Player[], groupSize: number): Promise<void> {
  const waiting = [...players];
  const usher = async (): Promise<void> => {
    while (waiting.length > 0) for (const player of waiting.splice(0, groupSize)) await player.enter();
  };
  await Promise.all(Array.from({ length: GROUPS_ENTERING_AT_ONCE }, usher));
}

async function measure(
  server: RunningServer,
  players: readonly Player[],
  workload: Workload,
  tally: Tally,
  seconds: number,
): Promise<Figures> {
  const wait = (milliseconds: number): Promise<void> =>
    sleep(milliseconds, undefined, { signal: tally.failure });
  const read = async () => ({
    ...(await usageOf(server.pid)),
    time: performance.now(),
    deliveries: tally.deliveries,
    sentLate: tally.sentLate,
  });

  const empty = await read();
  const patience = setTimeout(
    () => tally.fail(`joining took over ${JOIN_PATIENCE_MS / 1000} s`),
    JOIN_PATIENCE_MS,
  ).unref();
  await enterAll(players, workload.groupSize);
  clearTimeout(patience);
  const joinSeconds = (performance.now() - empty.time) / 1000;

  const stopTraffic = startTraffic(players, workload, tally);
  tally.failure.addEventListener('abort', stopTraffic);
  await wait(WARM_UP_MS);
  const first = await read();
  tally.takeDelaysMs();
  await wait(seconds * 1000);
  const last = await read();
  stopTraffic();

  const owed = players.reduce((sum, player) => sum + player.sent, 0) * (workload.groupSize - 1);
  while (tally.deliveries < owed && performance.now() < last.time + DRAIN_PATIENCE_MS) await wait(10);
  await server.confirm?.(players.length);

  const delaysMs = tally.takeDelaysMs();
  const elapsed = (last.time - first.time) / 1000;
  const deliveries = last.deliveries - first.deliveries;
  const cpuSeconds = last.cpuSeconds - first.cpuSeconds;
  return {
    deliveriesPerSecond: deliveries / elapsed,
    mibPerSecond: (deliveries * workload.messageBytes) / MIB / elapsed,
    medianDelayUs: median(delaysMs) * 1000,
    p99DelayUs: percentile(delaysMs, 0.99) * 1000,
    cpuUsPerDelivery: (cpuSeconds * 1e6) / deliveries,
    cpuPercent: (cpuSeconds * 100) / elapsed,
    memoryMib: last.memoryBytes / MIB,
    kibPerPlayer: (last.memoryBytes - empty.memoryBytes) / KIB / players.length,
    joinSeconds,
    lateShare: ((last.sentLate - first.sentLate) * (workload.groupSize - 1)) / deliveries,
    lost: Math.max(owed - tally.deliveries, 0),
    disordered: tally.disordered,
  };
}
