import { formatNumber } from '#shared/text.ts';
import { median, MIB } from '#test/support/figures.ts';
import { seededRandom } from '#test/support/seeded-random.ts';
import { descriptorsOf } from '#test/support/usage.ts';
import { ChurningGroup, type Score } from '../churning-group.ts';
import { ONE_ADDRESS, Party } from '../party.ts';
import { secureSettings } from '../secure.ts';
import { stopwatch, type Scenario, type Stage } from '#test/support/stage.ts';

const CYCLES = 100;
const GROUPS = 8;
const COUNTERS = ['users', 'groups', 'connections', 'held_bytes'];
/** The heap takes a while to find its size, so the second quarter of the run is the measure for the last. */
const MOST_GROWTH_MIB = 32;

export const churn: Scenario = {
  name: 'churn',
  summary: `random joins, kicks, resets and messages in all dialects, with ${CYCLES} stops and starts`,
  mostSeconds: ({ minutes }) => minutes * 60 + 240,
  async run(stage) {
    const { minutes, seed } = stage.options;
    stage.note(`--minutes ${minutes} --seed ${seed}`);
    const { served } = await Party.start(stage, {
      settings: { ...ONE_ADDRESS, ...(await secureSettings()) },
    });
    const score: Score = { steps: 0, deliveries: 0, wrong: 0 };
    const memoryMib: number[] = [];
    const descriptors: (number | undefined)[] = [];

    for (let cycle = 1; cycle <= CYCLES; cycle++) {
      const groups = Array.from({ length: GROUPS }, (_, index) => {
        const random = seededRandom((seed * CYCLES + cycle) * GROUPS + index);
        return new ChurningGroup(stage, served, random, score);
      });
      const elapsed = stopwatch();
      await Promise.all(groups.map((group) => group.churnWhile(() => elapsed() < (minutes * 60) / CYCLES)));

      // A stop clears the counters by force, so every other cycle they have to get there by themselves.
      if (cycle % 2 === 0) {
        for (const group of groups) group.leave();
        await awaitZeros(stage, served, `everyone left in cycle ${cycle}`);
      }
      await Promise.all([
        served.command({ type: 'stop' }),
        ...groups.map((group) => group.talkUntilClosed()),
      ]);
      await served.command({ type: 'start' });
      memoryMib.push(
        ((await awaitZeros(stage, served, `restart ${cycle}`)).get('resident_memory_bytes') ?? NaN) / MIB,
      );
      descriptors.push(descriptorsOf(served.child.pid));
      if (cycle % 10 === 0) {
        stage.note(`cycle ${cycle}: ${formatNumber(score.steps)} steps, ${memoryMib.at(-1)?.toFixed(0)} MiB`);
      }
    }

    stage.atLeast('deliveries checked, with none lost', score.deliveries, CYCLES);
    stage.exactly('out of order, damaged or misdirected', score.wrong, 0);
    // Every start rightly warns of the throwaway certificate.
    const problems = served.log.filter(
      ({ kind, text }) => kind === 'problem' && !text.includes('self-signed'),
    );
    stage.exactly(`problems logged ${problems[0]?.text ?? ''}`.trim(), problems.length, 0);
    stage.note(`After each cycle these were back at zero: ${COUNTERS.join(', ')}.`);
    stage.atMost('memory growth', growthOf(memoryMib), MOST_GROWTH_MIB, 'MiB');
    if (descriptors.includes(undefined)) stage.note('Descriptors are counted on Linux only.');
    // One may be the connection that has just fetched the figures.
    else stage.atMost('growth in descriptors', growthOf(descriptors.map(Number)), 1);
  },
};

function growthOf(samples: readonly number[]): number {
  const quarter = samples.length / 4;
  return median(samples.slice(-quarter)) - median(samples.slice(quarter, 2 * quarter));
}

async function awaitZeros(
  stage: Stage,
  served: Party['served'],
  after: string,
): Promise<ReadonlyMap<string, number>> {
  let metrics: ReadonlyMap<string, number> = new Map();
  const stuck = (): string[] => COUNTERS.filter((name) => metrics.get(name) !== 0);
  await stage.until(async () => {
    metrics = await served.metrics();
    return stuck().length === 0;
  }, 10);
  if (stuck().length === 0) return metrics;
  throw new Error(
    `After ${after}, ${stuck()
      .map((name) => `${name} stayed at ${metrics.get(name)}`)
      .join(' and ')}.`,
  );
}
