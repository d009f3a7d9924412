// Gets a browser for the tests if this machine has none.
import { spawnSync } from 'node:child_process';
import { findBrowser } from './find-browser.ts';

const isRoot = process.getuid?.() === 0;
const ways = [
  ...(isRoot
    ? ['apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium fonts-dejavu-core']
    : []),
  'npx playwright install chromium',
];

for (const command of ways) {
  if (findBrowser()) break;
  console.error(`The tests need a browser, so: ${command}`);
  spawnSync(command, {
    shell: true,
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}
if (!findBrowser()) {
  console.error(
    'No browser could be had: install Chromium, Chrome or Edge, or name one in PARTYLINE_BROWSER.',
  );
  process.exitCode = 1;
}
