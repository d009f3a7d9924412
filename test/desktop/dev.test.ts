import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../support/browser.ts';
import { dataFolderWith } from '../support/cli.ts';
import { PROJECT } from '../support/folders.ts';

test.skipIf(process.platform === 'win32')(
  '`npm run dev` serves the dashboard from its sources, with a real host behind it',
  async () => {
    const args = ['--import', 'tsx', 'scripts/dev.ts', '--data-dir', await dataFolderWith()];
    const child = spawn(process.execPath, args, { cwd: PROJECT });
    // Comes only when the host, which shares the output, has gone too.
    const closed = once(child, 'close');
    onTestFinished(() => void child.kill());
    let output = '';
    child.stdout.on('data', (text) => (output += text));
    await expect.poll(() => output, { timeout: 45_000 }).toMatch(/Open \S+\n/);

    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const hotReload = page.waitForEvent('console', {
      predicate: (line) => line.text() === '[vite] connected.',
      timeout: 90_000,
    });
    await page.goto(/Open (\S+)/.exec(output)[1], { waitUntil: 'commit' });
    await hotReload;
    await page.getByRole('button', { name: 'Stop hosting' }).waitFor({ timeout: 90_000 });
    child.kill('SIGTERM');
    await closed;
  },
  180_000,
);
