// Here the page has a bridge of the test's own, as it has one from the desktop app, to feed it a crowd.
import { expect, test } from 'vitest';
import { aboutHost } from '#host/about.ts';
import { openDashboard, see } from './dashboard.ts';

const player = (id: number, more = {}) => ({
  ...{ id, service: 'urp', address: `10.0.${id >> 8}.${id & 255}`, via: 'TCP', connectedMs: 1e7 - id },
  ...{ bytesIn: 0, bytesOut: 0, fallingBehind: false, ...more },
});
const crowd = (first: number, count = 5000) =>
  Array.from({ length: count }, (_, index) => player(first + index));

async function openCrowd({ at = 'Players', platform = 'linux' } = {}) {
  const dashboard = await openDashboard({}, { at });
  const { host, page } = dashboard;
  const base = { overview: host.overview, traffic: [], activity: [] };
  await page.addInitScript(
    (first) => {
      window.sent = [];
      window.partyline = {
        send: async (command) => (window.sent.push(command), { ok: true }),
        subscribe: (listener) => (window.post = listener)(first),
      };
    },
    { ...base, settings: host.settings, about: { ...aboutHost('desktop', 'data'), platform } },
  );
  await page.reload();
  return {
    ...dashboard,
    show: (users) =>
      page.evaluate(
        (json) => window.post(JSON.parse(json)),
        JSON.stringify({ ...base, users, overview: { ...base.overview, users: users.length } }),
      ),
    sent: (type) => page.evaluate((type) => window.sent.filter((command) => command.type === type), type),
  };
}

test('of 5,000 players only those in sight are drawn, and the last can be reached', async () => {
  const { page, button, rows, show } = await openCrowd();
  await show(crowd(1));
  await see(page.getByRole('table')).toHaveAttribute('aria-rowcount', '5001');
  expect(await rows('Connected players').count()).toBeLessThan(30);
  await page.getByRole('group', { name: 'Connected players' }).press('End');
  await see(button('Remove Player 5000')).toBeInViewport();
});

test('Remove hits the player who was aimed at, whoever comes and goes meanwhile', async () => {
  const { page, button, show, sent } = await openCrowd();
  await show(crowd(1));
  await button('Remove Player 5').hover();
  await show([player(5), ...crowd(3000)]);
  await page.mouse.down();
  await show([player(9000, { connectedMs: 1e9 }), player(5), ...crowd(4000)]);
  await page.mouse.up();
  expect(await sent('kick')).toEqual([{ type: 'kick', id: 5 }]);

  // A second click finds the place empty, and not taken by the next player.
  await show(crowd(4000));
  await page.mouse.down();
  await page.mouse.up();
  expect(await sent('kick')).toHaveLength(1);

  await page.mouse.move(0, 0);
  await show(crowd(4000));
  await see(button('Remove Player 4000')).toBeInViewport();
});

test('a scrolled list stays on the same players when others leave above them', async () => {
  const { page, button, show } = await openCrowd();
  await show(crowd(1));
  await page
    .getByRole('group', { name: 'Connected players' })
    .evaluate((list) => (list.scrollTop = 56 * 2000));
  const place = await button('Remove Player 2003').boundingBox();
  await show(crowd(1501));
  await see(page.getByRole('main')).toContainText('5,000 players');
  expect(await button('Remove Player 2003').boundingBox()).toEqual(place);
});

test('when the crowd goes home, a scrolled list shows those who stay', async () => {
  const { page, button, show } = await openCrowd();
  await show(crowd(1));
  await page
    .getByRole('group', { name: 'Connected players' })
    .evaluate((list) => (list.scrollTop = 56 * 4000));
  await see(button('Remove Player 4003')).toBeInViewport();
  await show(crowd(1, 3));
  expect(await button('Remove Player 1').count()).toBe(1);
});

test('a player who is falling behind is marked', async () => {
  const { rows, show } = await openCrowd();
  await show([player(1), player(2, { fallingBehind: true })]);
  await see(rows('Connected players').filter({ hasText: 'Falling behind' })).toHaveText([/Player 2/]);
});

test('Home does not ask for the names of a crowd', async () => {
  const { show, sent } = await openCrowd({ at: 'Home' });
  await show(crowd(1));
  await expect.poll(async () => (await sent('watch')).at(-1)).toMatchObject({ users: false });
});

test.each([
  ['win32', 'Windows Firewall'],
  ['darwin', 'System Settings'],
  ['linux', /for port in \d+\/tcp.*ufw allow/],
])('the firewall steps on %s are that system’s own', async (platform, steps) => {
  const { page, button } = await openCrowd({ at: 'Home', platform });
  await button("Friends can't connect?").click();
  await see(page.getByRole('dialog')).toContainText(steps);
});
