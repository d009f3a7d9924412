import { expect, test } from 'vitest';
import { WEB_SOCKET_PATH } from '#shared/urp/protocol.ts';
import { UrpPeer } from '../support/urp-peer.ts';
import { connectWebSocket } from '../support/stream-client.ts';
import { openDashboard, see } from './dashboard.ts';

const openPlayers = (values = {}) => openDashboard(values, { at: 'Players' });

test('a player is listed with role and group, is removed at once, and shows among those who left', async () => {
  const { page, button, join, rows } = await openPlayers();
  await see(page.getByText('Nobody is here yet')).toBeVisible();
  const [first, second] = [await (await join()).make(), await join()];
  await see(rows('Connected players')).toHaveText([
    new RegExp(`Player 1\\s*127.0.0.1\\s*Relay\\s*Host\\s*${first.gid}`),
    /Player 2/,
  ]);

  await button('Remove Player 2').click();
  await second.client.closed;
  await first.expectNothingMore();
  await see(rows('Recently left')).toHaveText([/Player 2.*removed/is]);
});

test('players can be searched and sorted', async () => {
  const { page, button, join, rows } = await openPlayers();
  const players = [await join(), await (await join()).make(), await join()];
  const listed = rows('Connected players');
  await button('Sort by traffic').click();
  await see(listed.first()).toContainText('Player 2');
  await button('Sort by player').click();
  await button('Sort by player').click();
  await see(listed).toContainText(['Player 3', 'Player 2', 'Player 1']);

  await page.getByRole('searchbox').fill(`HOST ${players[1].gid}`);
  await see(listed).toHaveText([/Player 2/]);
  await page.getByRole('searchbox').fill('nobody');
  await see(page.getByText('Nobody matches')).toBeVisible();
});

test('a nickname is remembered for the next player from that address', async () => {
  const { button, join, type } = await openPlayers();
  await join();
  await button('More about Player 1').click();
  await type('Nickname', 'Sam’s laptop');
  await button('Close').click();
  await button('Remove Sam’s laptop').click();
  await see(button('Remove Sam’s laptop')).toBeHidden();
  await join();
  await see(button('Remove Sam’s laptop')).toBeVisible();
});

test.each([
  ['Ban for an hour', /127.0.0.1 until /],
  ['Ban for good', /127.0.0.1 for good/],
])('“%s” keeps a device out until the ban is lifted', async (action, listing) => {
  const { page, button, go, join } = await openPlayers();
  const player = await join();
  await button('More about Player 1').click();
  await button(action).click();
  await player.client.closed;
  await expect(join()).rejects.toThrow();

  await go('Settings');
  await see(page.getByRole('region', { name: 'Who can join' })).toContainText(listing);
  await button('Lift the ban on 127.0.0.1').click();
  await see(page.getByText('Nobody is banned')).toBeVisible();
  await expect.poll(() => join().then(Boolean, () => false)).toBe(true);
});

test('a guest’s name is shown as text everywhere', async () => {
  const name = '<img src=x onerror=alert(1)>';
  const { host, page, button, go } = await openDashboard();
  const url = `ws://127.0.0.1:${host.settings.services.urp.ports.webSocket}${WEB_SOCKET_PATH}`;
  const guest = await UrpPeer.greeted(await connectWebSocket(`${url}?name=${encodeURIComponent(name)}`));
  await guest.make();
  for (const place of ['Home', 'Groups', 'Activity', 'Players']) {
    await go(place);
    await see(page.getByRole('main')).toContainText(name);
    await see(page.locator('main img')).toHaveCount(0);
  }
  await button(`Remove ${name}`).click();
  await guest.client.closed;
});

test('a guest is one person, shown with their colour and what they are playing, or as away', async () => {
  const { host, page, go, rows, guest } = await openDashboard();
  const [ben] = [await guest('Ben'), await guest('Ada'), await guest('Ada', '/play/maze-racer')];
  const here = page.getByRole('region', { name: 'Who is here' }).getByRole('listitem');
  await see(here.locator('p')).toHaveText(['Ben · In the lobby', 'Ada · Maze Racer']);
  const [{ guest: looks }] = await host.run({ type: 'users' });
  await see(here.first().locator('.badge')).toHaveCSS('--tone', looks.color);

  ben.send(Uint8Array.of(1));
  await see(here.locator('p')).toHaveText(['Ada · Maze Racer', 'Ben · Away']);
  await go('Players');
  await see(rows('Connected players')).toContainText([/Ben.*In the lobby\s*Away/, /Ada.*Maze Racer/]);
});
