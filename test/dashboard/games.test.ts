import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SERVICES } from '#engine/services/index.ts';
import { HELLO, JOIN, move, READY, waysThrough } from '../engine/services/maze-racer/host.ts';
import { zipOf } from '../engine/site/shelf/zips.ts';
import { tempFolder } from '../support/folders.ts';
import { busyPort } from '../support/ports.ts';
import { connectTcp } from '../support/stream-client.ts';
import { accessibilityFaults, openDashboard, see } from './dashboard.ts';

async function openGames(values = {}, options = {}) {
  const dashboard = await openDashboard(values, { at: 'Games', ...options });
  return {
    ...dashboard,
    card: (name: string) => dashboard.page.getByRole('region', { name, exact: true }),
    toggle: (name: string) => dashboard.page.getByRole('switch', { name, exact: true }),
  };
}

test('every service has a card that names its clients, links to them and says how to join', async () => {
  const { card } = await openGames();
  for (const { title, summary, clients } of SERVICES) {
    await see(card(title)).toContainText(summary);
    await see(card(title)).not.toContainText(/\{|undefined/);
    for (const { name, link } of clients.filter(({ link }) => link)) {
      const anchor = card(title).getByRole('link', { name, exact: true });
      await see(anchor).toHaveAttribute('href', link);
      await see(anchor).toHaveAttribute('target', '_blank');
    }
  }
  await see(card('Pacman').getByRole('code')).toHaveText('python3 pacman.py -c 127.0.0.1 -p PASSWORD');
});

test('a card leads with the browser, where a game is played with none of its own ports', async () => {
  const { host, card, toggle, button, guest } = await openGames();
  const link = card('Maze Racer').getByRole('link', { name: /\/play\/maze-racer\/$/ });
  await see(card('Maze Racer').getByRole('heading', { level: 3 }).first()).toHaveText('Play in the browser');
  expect((await fetch(await link.getAttribute('href'))).status).toBe(200);
  await see(card('Vilundo').getByRole('heading', { name: 'Accounts' })).toBeVisible();

  await guest('Ada', '/play/maze-racer');
  await see(card('Maze Racer')).toContainText('On · 1 player');
  await see(toggle('Maze Racer')).not.toBeChecked();
  await toggle('Maze Racer in the browser').click();
  await button('Take it off').click();
  await see(link).toHaveCount(0);
  expect(host.settings.services['maze-racer']).toMatchObject({ inBrowser: false, enabled: false });
});

test('a card warns of a port that its client cannot follow, until the port is put back', async () => {
  const { host, card } = await openGames({ 'services.graveyard.ports.tcp': 6414 });
  await see(card('Graveyard')).toContainText('Graveyard can use no port but 6413');
  await card('Graveyard').getByRole('button', { name: 'Go back to port 6413' }).click();
  await see(card('Graveyard')).not.toContainText('can use no port');
  expect(host.settings.services.graveyard.ports.tcp).toBe(6413);
});

test('a game is turned on, its busy port is moved, and the relay notices nothing', async () => {
  const { host, card, toggle, button, join } = await openGames({
    'services.maze-racer.ports.tcp': await busyPort(),
  });
  const player = await (await join()).make();
  await toggle('Maze Racer').check();
  await see(card('Maze Racer').getByRole('alert')).toContainText('is in use');
  await button(/^Use port/).click();
  await see(card('Maze Racer')).toContainText('On · 0 players');
  const port = host.settings.services['maze-racer'].ports.tcp;
  await see(card('Maze Racer').getByRole('code')).toContainText(String(port));
  await connectTcp(port);
  await player.expectNothingMore();
});

test('a game’s caution is read before it is turned on', async () => {
  const { host, page, toggle, button } = await openGames();
  await toggle('Pacman').click();
  await see(page.getByRole('dialog')).toContainText(SERVICES.find(({ id }) => id === 'pacman').caution);
  await button('Cancel').click();
  await see(toggle('Pacman')).not.toBeChecked();
  expect(host.settings.services.pacman.enabled).toBe(false);
});

test('a game’s settings are drawn from its schema, and say when they need a restart', async () => {
  const { host, page, button, type } = await openGames({ 'services.zappy.enabled': true });
  await page.getByText('Zappy Settings').click();
  await see(await type('Teams', 'two words')).toHaveAccessibleDescription(/without spaces/);
  await type('Teams', 'owls');
  await see(button('Remove owls')).toBeVisible();
  await type('World width', '12');
  await expect
    .poll(() => host.settings.services.zappy)
    .toMatchObject({ width: 12, teams: ['team1', 'team2', 'owls'] });
  await button('Restart now').click();
  await see(page.getByRole('article')).toContainText('owls: 10 free places');

  await page.getByText('Mazewar Settings').click();
  const adapter = page.getByRole('checkbox', { name: /127\.0\.0\.1/ });
  await adapter.check();
  await expect
    .poll(() => host.settings.services.mazewar.adapters)
    .toEqual([host.overview.addresses[0].adapter]);
});

test('a race is drawn live, and can be closed', async () => {
  const { host, page, button } = await openGames({ 'services.maze-racer.enabled': true });
  const port = host.settings.services['maze-racer'].ports.tcp;
  const racers = [await connectTcp(port), await connectTcp(port)];
  for (const racer of racers) racer.write(Buffer.concat([HELLO, JOIN]));
  const [maze] = await Promise.all(racers.map((racer) => racer.read(212)));
  for (const racer of racers) racer.write(READY);
  await racers[0].read(5);

  const canvas = page.getByRole('img', { name: /^Live view of Race/ }).locator('canvas');
  const colourAt = ([row, column]) =>
    canvas.evaluate(
      (canvas, [x, y]) => [
        ...canvas.getContext('2d').getImageData(x * canvas.width, y * canvas.height, 1, 1).data,
      ],
      [(column + 0.5) / 20, (row + 0.5) / 10],
    );
  const [step] = waysThrough(20, maze.subarray(12)).get('9,19');
  await expect.poll(() => colourAt([9, 19])).toEqual([0x6f, 0xd6, 0xa0, 255]);
  const floor = await colourAt(step);
  racers[0].write(move(step));
  await expect.poll(() => colourAt(step)).not.toEqual(floor);
  expect(await accessibilityFaults(page)).toEqual([]);

  await button(/^Close Race/).click();
  await button('Close it').click();
  await racers[1].closed;
});

test('a register is edited through its forms, and a secret is shown once', async () => {
  const { page, button, rows, type } = await openGames({ 'services.vilundo.enabled': true });
  const dialog = page.getByRole('dialog');
  await button('Add an account').click();
  await type('Name', 'Zoë');
  await see(dialog.getByRole('alert')).toContainText('Name must use only English letters');
  await dialog.getByRole('combobox', { name: 'Privilege' }).selectOption('moderator');
  expect(await accessibilityFaults(page)).toEqual([]);
  await type('Name', 'Zoe');
  await see(dialog.getByRole('code')).toHaveText(/^[0-9a-f]{32}$/);
  const secret = await dialog.getByRole('code').innerText();
  await see(dialog.getByRole('img', { name: `/play/vilundo/#pass=1.${secret}` })).toBeVisible();
  await button('Done').click();
  await see(rows('Accounts')).toHaveText([/Zoe.*Moderator/is]);
  expect(await page.content()).not.toContain(secret);

  await button('Change Zoe').click();
  await button('Delete').click();
  await see(dialog).toContainText('Delete this account?');
  await button('Delete').click();
  await see(page.getByText('Add an account for each friend')).toBeVisible();
});

test('the party page has a switch and a welcome text', async () => {
  const { host, page, toggle } = await openGames();
  await page.getByRole('textbox', { name: 'Welcome text' }).fill('Pizza at eight.\nShoes off.');
  await toggle('Party page').uncheck();
  await expect
    .poll(() => host.settings.party)
    .toEqual({ enabled: false, welcome: 'Pizza at eight.\nShoes off.' });
});

test('a folder becomes a game on the shelf, which can be opened', async () => {
  const opened = [];
  const { host, page, button } = await openGames({}, { openFolder: async (path) => void opened.push(path) });
  const picture = Buffer.from([0, 255, 128, 10]);
  const folder = tempFolder({
    'Tic tac/index.html': '<h1>Hi</h1>',
    'Tic tac/art/x.png': picture,
    'Tic tac/empty.txt': '',
    'Notes/todo.txt': 'none',
  });
  async function add(name: string) {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button('Add a game').click()]);
    await chooser.setFiles(join(folder, name));
  }
  await add('Notes');
  await see(page.getByRole('status')).toContainText('“Notes” has no index.html');
  await add('Tic tac');
  await see(page.getByRole('list', { name: 'Added games' })).toContainText('Tic tac');
  const shelf = join(host.folders.data, 'games');
  expect(readFileSync(join(shelf, 'Tic tac/art/x.png'))).toEqual(picture);
  expect(readFileSync(join(shelf, 'Tic tac/empty.txt'))).toHaveLength(0);

  await button('Open the games folder').click();
  await expect.poll(() => opened).toEqual([shelf]);
});

test('a zip becomes a game under its own title, and the page says why something else is none', async () => {
  const { host, page, button } = await openGames();
  const zip = await zipOf({ 'web/Quiz.html': 'Hi', 'web/game.json': '{ "title": "Quiz night" }' });
  mkdirSync(join(host.folders.data, 'games'));
  writeFileSync(join(host.folders.data, 'games/Racer.rar'), '');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button('Add a zip').click()]);
  await chooser.setFiles({ name: 'Quiz.zip', mimeType: 'application/zip', buffer: zip });
  await see(page.getByRole('list', { name: 'Added games' })).toHaveText('Quiz night');
  await see(page.getByText('“Racer.rar” is not a folder, a zip or a page')).toBeVisible();
});
