import type { Reporter, TestModule } from 'vitest/node';

/** `.ci/run` installs all that the tests need, so there a skipped test is a check that has been lost. */
export default class NoSkips implements Reporter {
  onTestRunEnd(modules: readonly TestModule[]) {
    for (const module of modules) {
      for (const test of module.children.allTests('skipped')) {
        console.error(`Skipped, which is a failure here: ${module.relativeModuleId} > ${test.fullName}`);
        process.exitCode = 1;
      }
    }
  }
}
