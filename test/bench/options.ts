import { Command, InvalidArgumentError, Option } from 'commander';
import { helpList, positiveInteger, positiveNumber } from '../support/arguments.ts';
import type { Scenario } from '../support/stage.ts';
import { HOUSE_SCENARIOS } from './house/scenarios.ts';
import { partylineWithDashboard, SERVERS, TRANSPORTS, type Contender, type Transport } from './servers.ts';
import { GROWTH, GROWTH_SUMMARY, WORKLOADS, type Workload } from './workloads.ts';

export interface Plan {
  readonly scenarios: readonly Scenario[];
  readonly workloads: readonly Workload[];
  readonly contenders: readonly Contender[];
  readonly transports: readonly Transport[];
  readonly rounds: number;
  readonly seconds: number;
  readonly electron?: true;
}

interface Options extends Pick<Plan, 'transports' | 'rounds' | 'seconds' | 'electron'> {
  readonly workloads: string[];
  readonly servers: string[];
  readonly dashboard?: true | 'live';
}

const CHOICES = [...WORKLOADS, { name: 'growth', summary: GROWTH_SUMMARY }, ...HOUSE_SCENARIOS];

const EXAMPLES = `
Examples:
  npm run bench -- --workloads flood,ping --transports tcp --rounds 1
  npm run bench -- --workloads party,hall --servers partyline --dashboard
  npm run bench -- --workloads full-house,tcp-flood

It exits with 1 if Partyline loses or disorders a message, cannot finish a trial, or misses a party's limit.`;

function listOption(name: string, known: readonly string[]): Option {
  return new Option(`--${name} <list>`, `any of ${known.join(',')}`)
    .default(known, 'all')
    .argParser((text) => {
      // PowerShell turns an unquoted list's commas into spaces.
      const chosen = [...new Set(text.split(/[, ]+/))];
      if (chosen.every((item) => known.includes(item))) return chosen;
      throw new InvalidArgumentError(`Choose from ${known.join(', ')}.`);
    });
}

export function readPlan(): Plan {
  const { workloads, servers, dashboard, ...rest } = new Command('npm run bench --')
    .description(
      'Measures the built Partyline on loopback, beside NATS, Mosquitto and Bun where they are installed.',
    )
    .addOption(
      listOption(
        'workloads',
        CHOICES.map(({ name }) => name),
      ),
    )
    .addOption(listOption('servers', Object.keys(SERVERS)))
    .addOption(listOption('transports', Object.keys(TRANSPORTS)))
    .option('--rounds <number>', 'each figure is the median of this many trials', positiveInteger, 3)
    .option('--seconds <number>', 'how long each trial measures', positiveNumber, 3)
    .option('--electron', 'run Partyline on the runtime of Electron, as the desktop app does')
    .addOption(
      new Option(
        '--dashboard [live]',
        'also run Partyline with a dashboard that watches players and groups; "live" refreshes it five times a second',
      ).choices(['live']),
    )
    .addHelpText('after', `${helpList('Workloads', CHOICES)}\n${EXAMPLES}`)
    .parse()
    .opts<Options>();
  const contenders = servers.flatMap((name) => SERVERS[name] ?? []);
  if (dashboard)
    contenders.splice(servers.indexOf('partyline') + 1, 0, partylineWithDashboard(dashboard === 'live'));
  return {
    ...rest,
    contenders,
    workloads: workloads.flatMap((name) =>
      name === 'growth' ? GROWTH : WORKLOADS.filter((workload) => workload.name === name),
    ),
    scenarios: HOUSE_SCENARIOS.filter(({ name }) => workloads.includes(name)),
  };
}
