import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { openDashboard, see } from './dashboard.ts';

test('activity is filtered by kind and by words, and what is shown can be saved', async () => {
  const { host, page, button, join, rows } = await openDashboard({}, { at: 'Activity' });
  await join();
  await see(rows('Activity')).toContainText(['Player 1', 'Hosting started']);
  for (const text of ['The café is full.', 'The oven is cold.', 'The oven is cold.'])
    host.log.record('problem', text);

  await button('Problems').click();
  await see(rows('Activity')).toContainText(['The oven is cold. (2 times)', 'The café is full.']);
  const [download] = await Promise.all([page.waitForEvent('download'), button('Save to a file').click()]);
  expect(await readFile(await download.path(), 'utf8')).toMatch(
    /^\S+Z {2}problem {2}The café is full\.\n\S+Z {2}problem {2}The oven is cold\. \(2 times\)\n$/,
  );

  await page.getByRole('searchbox').fill('CAFE');
  await see(rows('Activity')).toHaveText([/The café is full/]);
});
