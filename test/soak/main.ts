// `npm run soak`
import { randomInt } from 'node:crypto';
import { Argument, Command } from 'commander';
import { helpList, positiveInteger, positiveNumber } from '../support/arguments.ts';
import { SCENARIOS } from './scenarios/index.ts';
import { playAll } from '../support/play-scenarios.ts';
import type { Options } from '../support/stage.ts';

const EXAMPLES = `
Examples:
  npm run soak -- stalled-member slow-readers
  npm run soak -- churn --minutes 1 --seed 7

It exits with 1 if any scenario fails. One that this computer cannot run is skipped, with the reason.`;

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
const havePassed = await playAll(chosen, options);
// The timers that bound the scenarios are still running.
process.exit(havePassed ? 0 : 1);
