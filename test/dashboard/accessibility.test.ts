import { expect, test } from 'vitest';
import { accessibilityFaults, openDashboard, see } from './dashboard.ts';

test.each([
  ['light', 1100],
  ['dark', 720],
])(
  'in %s at %i px, no page has an axe violation or scrolls sideways',
  { timeout: 180_000 },
  async (colorScheme, width) => {
    const values = { brand: 'W'.repeat(63), 'services.zappy.enabled': true };
    const { page, button, go, join } = await openDashboard(values, { hosting: false });
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await page.setViewportSize({ width, height: 700 });
    async function check(sign) {
      await see(sign).toBeVisible();
      expect(await accessibilityFaults(page)).toEqual([]);
      const tooWide = await page
        .locator('html, dialog, :has(> table)')
        .evaluateAll((all) =>
          all.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.tagName),
        );
      expect(tooWide).toEqual([]);
    }

    await check(button('Start hosting'));
    await button('Start hosting').click();
    await see(button('Stop hosting')).toBeVisible();
    await (await join()).make();
    (await join()).client.socket.end();
    await check(page.getByText('Player 1'));
    await button("Friends can't connect?").click();
    await check(page.getByRole('dialog'));
    await page.keyboard.press('Escape');
    await go('Players');
    await check(page.getByRole('table', { name: 'Recently left' }));
    await go('Groups');
    await check(page.getByRole('table'));
    await go('Games');
    await check(page.getByRole('article'));
    await go('Activity');
    await check(page.getByRole('table'));
    await go('Settings');
    await page.getByText('Details: ports').click();
    await check(page.getByRole('textbox', { name: 'Main port' }));
  },
);

test('a player can be removed with the keyboard alone, and the focus is not lost', async () => {
  const { page, button, join } = await openDashboard();
  const player = await join();
  async function tabTo(target) {
    await see(target).toBeVisible();
    for (let presses = 0; presses < 20; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) break;
      await page.keyboard.press('Tab');
    }
    await page.keyboard.press('Enter');
  }
  await page.reload();
  await tabTo(page.getByRole('link', { name: 'Players' }));
  await tabTo(button('Remove Player 1'));
  await player.client.closed;
  await see(page.getByRole('group', { name: 'Connected players' })).toBeFocused();
});
