// `npm run bench`
import { codeOf, messageOf } from '#shared/failure.ts';
import { formatNumber, plural } from '#shared/text.ts';
import { formatFigure, warnIfBusy } from '../support/figures.ts';
import { playAll } from '../support/play-scenarios.ts';
import { serveOnElectron } from './electron.ts';
import { readPlan } from './options.ts';
import { describeEntry, describeMachine, printReport, type Result } from './report.ts';
import { runTrial, WARM_UP_MS } from './trial.ts';
import { HEADLINES } from './workloads.ts';

const { workloads, scenarios, transports, contenders, rounds, seconds, electron } = readPlan();

/** Adds a round to the result, and says how it went. */
async function playRound(result: Result): Promise<string> {
  const { headline } = result.workload;
  try {
    const figures = await runTrial(result, seconds);
    const { lost, disordered } = figures;
    result.rounds.push(figures);
    if (lost + disordered > 0)
      throw new Error(`${formatNumber(lost)} lost, ${formatNumber(disordered)} out of order`);
    return `${formatFigure(figures[headline])} (${HEADLINES[headline].label})`;
  } catch (error) {
    const fault =
      codeOf(error) === 'EMFILE' ? 'too few files may be open here (raise ulimit -n)' : messageOf(error);
    result.faults.push(fault);
    return `failed: ${fault}`;
  }
}

console.log(describeMachine());
if (electron) console.log(`Partyline runs on ${serveOnElectron()}.`);
warnIfBusy();
if (workloads.length > 0)
  console.log(
    `Median of ${plural(rounds, 'round')} of ${seconds} s, each on a new server warmed up for ${WARM_UP_MS / 1000} s.`,
  );
for (const { title, absence } of contenders) if (absence) console.log(`${title} is left out: ${absence}.`);

const present = contenders.filter((contender) => !contender.absence);
if (present.length === 0) process.exit(1);

const heats = workloads.flatMap((workload) =>
  transports.map((transport) =>
    present
      .filter(({ only }) => !only || only === transport)
      .map((contender): Result => ({ workload, transport, contender, rounds: [], faults: [] })),
  ),
);
// The servers take turns within a round, so that a slow spell of the machine falls on all of them.
const trials = heats.flatMap((heat) => Array.from({ length: rounds }, () => heat).flat());
for (const [index, result] of trials.entries()) {
  process.stderr.write(`[${index + 1}/${trials.length}] ${describeEntry(result)}: `);
  process.stderr.write(`${await playRound(result)}\n`);
}

if (trials.length > 0) printReport(heats.flat());
const hasFaults = trials.some(({ contender, faults }) => contender.isPartyline && faults.length > 0);
const havePassed = scenarios.length === 0 || (await playAll(scenarios, {}));
// The timers that bound the scenarios are still running.
process.exit(havePassed && !hasFaults ? 0 : 1);
