import { cpus, release, totalmem, type } from 'node:os';
import { printTable } from '#cli/output.ts';
import { formatBytes, plural } from '#shared/text.ts';
import { formatFigure, median } from '../support/figures.ts';
import { TRANSPORTS } from './servers.ts';
import type { Entry } from './trial.ts';
import { GROWTH, HEADLINES, type Figures } from './workloads.ts';

export interface Result extends Entry {
  readonly rounds: Figures[];
  /** A clause for each round that could not finish, or that lost or disordered a message. */
  readonly faults: string[];
}

type Column = readonly [title: string, cell: (result: Result, all: readonly Result[]) => string];

const medianOf = ({ rounds }: Result, key: keyof Figures): number =>
  median(rounds.map((round) => round[key]));
const figure = (title: string, key: keyof Figures): Column => [
  title,
  (result) => formatFigure(medianOf(result, key)),
];

/** One late message in a hundred is enough to set the 99th percentile. */
const isLate = (result: Result): boolean => medianOf(result, 'lateShare') > 0.01;

const WHO: Column[] = [
  ['Workload', ({ workload }) => workload.name],
  ['Over', ({ transport }) => TRANSPORTS[transport]],
  [
    'Server',
    (result) =>
      `${result.contender.title}${isLate(result) ? ' (*)' : ''}${result.faults.length > 0 ? ' (!)' : ''}`,
  ],
];
const COST = [
  figure('CPU µs a delivery', 'cpuUsPerDelivery'),
  figure('CPU %', 'cpuPercent'),
  figure('MiB', 'memoryMib'),
];

const WORKLOAD_COLUMNS: Column[] = [
  ...WHO,
  ['Figure', ({ workload }) => HEADLINES[workload.headline].label],
  ['Result', (result) => formatFigure(medianOf(result, result.workload.headline))],
  ['To best peer', ratioToBestPeer],
  ...COST,
];

const GROWTH_COLUMNS: Column[] = [
  ...WHO,
  figure('Joining, s', 'joinSeconds'),
  figure('Median µs', 'medianDelayUs'),
  figure('99th µs', 'p99DelayUs'),
  ...COST,
  figure('KiB a player', 'kibPerPlayer'),
];

export function describeMachine(): string {
  const processor = `${plural(cpus().length, 'core')} of ${cpus()[0]?.model.trim() ?? 'an unknown processor'}`;
  return `${processor}, ${formatBytes(totalmem())}, ${type()} ${release()}, Node.js ${process.versions.node}`;
}

export function describeEntry({ workload, transport, contender }: Entry): string {
  return `${workload.name} over ${TRANSPORTS[transport]}, ${contender.title}`;
}

export function printReport(results: readonly Result[]): void {
  const isGrowth = (result: Result): boolean => GROWTH.includes(result.workload);
  printResults(
    WORKLOAD_COLUMNS,
    results.filter((result) => !isGrowth(result)),
  );
  printResults(GROWTH_COLUMNS, results.filter(isGrowth));
  console.log(
    '\nCPU and MiB are the server’s, and its CPU time is read in steps of about 10 ms.' +
      '\nOne Node.js thread plays every player. Delays include its own, and where it cannot keep a server busy' +
      '\nit sets the pace: compare the CPU time a delivery then.\n',
  );
  if (results.some(isLate))
    console.log('(*) The generator fell behind its beat, so these delays are partly its own.');
  const faults = results.flatMap((result) =>
    [...new Set(result.faults)].map((fault) => `(!) ${describeEntry(result)}: ${fault}.`),
  );
  console.log(faults.join('\n') || 'Nothing was lost or out of order.');
}

function printResults(columns: readonly Column[], results: readonly Result[]): void {
  if (results.length === 0) return;
  console.log();
  printTable([
    columns.map(([title]) => title),
    ...results.map((result) => columns.map(([, cell]) => cell(result, results))),
  ]);
}

function ratioToBestPeer(result: Result, all: readonly Result[]): string {
  const { workload, transport, contender } = result;
  const peers = all
    .filter(
      (other) => other.workload === workload && other.transport === transport && !other.contender.isPartyline,
    )
    .map((peer) => medianOf(peer, workload.headline))
    .filter(Number.isFinite);
  const ratio = medianOf(result, workload.headline) / HEADLINES[workload.headline].best(...peers);
  return contender.isPartyline && peers.length > 0 && Number.isFinite(ratio) ? `${ratio.toFixed(2)}x` : '';
}
