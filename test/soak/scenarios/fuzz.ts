import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { JsonTestResults } from 'vitest/node';
import { formatNumber } from '#shared/text.ts';
import { Child, scratchFolder } from '#test/support/child.ts';
import { PROJECT } from '#test/support/folders.ts';
import type { Scenario, Stage } from '#test/support/stage.ts';

const VITEST = join(PROJECT, 'node_modules', 'vitest', 'vitest.mjs');
const URP_PARSERS = join('test', 'engine', 'services', 'urp', 'request-reader.test.ts');

export const fuzz: Scenario = {
  name: 'fuzz',
  summary: 'every property test, the parsers’ among them, runs long and from a new seed',
  mostSeconds: ({ fuzzSeconds }) => 600 + 150 * fuzzSeconds,
  async run(stage) {
    const files = readdirSync(join(PROJECT, 'test'), { recursive: true, encoding: 'utf8' })
      .map((name) => join('test', name))
      .filter(
        (file) =>
          file.endsWith('.test.ts') && readFileSync(join(PROJECT, file), 'utf8').includes('fast-check'),
      );
    stage.check(`URP’s parsers are among the ${files.length} files`, files.includes(URP_PARSERS));
    const { fuzzRuns, fuzzSeconds } = stage.options;
    stage.note(`Each property gets ${formatNumber(fuzzRuns)} inputs, or as many as fit in ${fuzzSeconds} s.`);
    for (const file of files.sort()) await fuzzFile(stage, file);
  },
};

async function fuzzFile(stage: Stage, file: string): Promise<void> {
  const report = join(scratchFolder(), 'report.json');
  // With threads, killing Vitest leaves no process behind.
  const options = ['--pool=threads', '--testTimeout=0', '--reporter=json', `--outputFile=${report}`];
  const { fuzzRuns, fuzzSeconds } = stage.options;
  const env = { ...process.env, FUZZ_RUNS: String(fuzzRuns), FUZZ_SECONDS: String(fuzzSeconds) };
  const vitest = new Child([process.execPath, VITEST, 'run', ...options, file], { cwd: PROJECT, env });
  vitest.output.resume();
  stage.afterwards(() => vitest.kill());
  await vitest.ended;
  if (stage.isOver || !existsSync(report)) throw new Error(`Vitest did not finish ${file}. ${vitest.errors}`);

  const { numPassedTests, numTotalTests, testResults } = JSON.parse(
    readFileSync(report, 'utf8'),
  ) as JsonTestResults;
  stage.check(
    `${relative('test', file)}: ${numPassedTests} of ${numTotalTests} passed`,
    vitest.exitCode === 0,
  );
  for (const { fullName, failureMessages } of testResults.flatMap((result) => result.assertionResults)) {
    // The message has the seed and the smallest input that fails.
    for (const message of failureMessages ?? []) stage.note(`${fullName}: ${message.split(/\n\s+at /)[0]}`);
  }
}
