import { setTimeout as sleep } from 'node:timers/promises';
import { printTable } from '#cli/output.ts';
import { messageOf } from '#shared/failure.ts';
import { formatDuration } from '#shared/text.ts';
import { warnIfBusy } from './figures.ts';
import { Stage, stopwatch, type Options, type Scenario } from './stage.ts';

const FAILED = 'FAILED';

/** Prints what each finds, and says whether all passed. */
export async function playAll(scenarios: readonly Scenario[], options: Options): Promise<boolean> {
  warnIfBusy();
  const rows: string[][] = [];
  for (const scenario of scenarios) {
    const elapsed = stopwatch();
    const outcome = await play(scenario, options);
    rows.push([scenario.name, formatDuration(elapsed() * 1000), outcome]);
  }
  console.log();
  printTable(rows);
  return !rows.some((row) => row.includes(FAILED));
}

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
