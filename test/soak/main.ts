// `npm run soak`
import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Argument, Command } from 'commander';
import { printTable } from '#cli/output.ts';
import { messageOf } from '#shared/failure.ts';
import { formatDuration } from '#shared/text.ts';
import { helpList, positiveInteger, positiveNumber } from '../support/arguments.ts';
import { warnIfBusy } from '../support/figures.ts';
import { SCENARIOS } from './scenarios/index.ts';
import { Stage, stopwatch, type Options, type Scenario } from './stage.ts';

const FAILED = 'FAILED';

const EXAMPLES = `
Examples:
  npm run soak -- stalled-member slow-readers
  npm run soak -- churn --minutes 1 --seed 7

It exits with 1 if any scenario fails. One that this computer cannot run is skipped, with the reason.`;

async function play(scenario: Scenario, options: Options): Promise<string> {
  console.log(`\n${scenario.name}: ${scenario.summary}`);
  const stage = new Stage(options);
  const obstacle = scenario.obstacle?.();
  if (obstacle) {
    stage.note(`Skipped: ${obstacle}.`);
    return `skipped: ${obstacle}`;
  }
  const seconds = scenario.mostSeconds(options);
  const timeUp = sleep(seconds * 1000).then(() =>
    stage.check(`It did not finish within ${seconds} s.`, false),
  );
  await Promise.race([scenario.run(stage), timeUp]).catch((error: unknown) =>
    stage.check(messageOf(error), false),
  );
  const outcome = stage.hasFailed ? FAILED : 'passed';
  await stage.end();
  return outcome;
}

const command = new Command('npm run soak --')
  .description('Puts the built Partyline through long and rough use, and checks that it stays up.')
  .addArgument(new Argument('[scenarios...]').choices(SCENARIOS.map(({ name }) => name)))
  .option('--minutes <number>', 'how long the churn lasts', positiveNumber, 10)
  .option('--seed <number>', 'repeats the choices of an earlier churn (default: a new one)', positiveInteger)
  .option('--fuzz-runs <number>', 'how many inputs each property is tried with', positiveInteger, 50_000)
  .option('--fuzz-seconds <number>', 'how long each property is tried at most', positiveInteger, 15)
  .addHelpText('after', `${helpList('Scenarios (all, unless some are named)', SCENARIOS)}\n${EXAMPLES}`)
  .parse();

const options = { seed: randomInt(1, 1_000_000), ...command.opts<Omit<Options, 'seed'>>() };
const chosen = SCENARIOS.filter(({ name }) => command.args.length === 0 || command.args.includes(name));
warnIfBusy();
const rows: string[][] = [];
for (const scenario of chosen) {
  const elapsed = stopwatch();
  const outcome = await play(scenario, options);
  rows.push([scenario.name, formatDuration(elapsed() * 1000), outcome]);
}
console.log();
printTable(rows);
// The timers that bound the scenarios are still running.
process.exit(rows.some((row) => row.includes(FAILED)) ? 1 : 0);
