import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

const DESKTOP_TESTS = 'test/desktop/**/*.test.ts';

const SUITE: TestProjectInlineConfiguration[] = [
  { extends: true, test: { name: 'core', include: ['test/**/*.test.ts'], exclude: [DESKTOP_TESTS] } },
  {
    extends: true,
    test: { name: 'desktop', include: [DESKTOP_TESTS], globalSetup: 'test/desktop/package-app.ts' },
  },
];

export default defineConfig({
  test: {
    projects: SUITE,
    setupFiles: ['test/support/setup.ts'],
    // Generous, because no test measures time: these only end one that hangs.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 15_000, interval: 10 } },
  },
});
