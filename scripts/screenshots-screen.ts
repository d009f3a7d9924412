// Makes docs/images/screen-*.png. Scripted guests arrive, report a few results, and ride Light Trails as its bots do.
import type { Browser } from '@playwright/test';
import { joinTable } from '#client/table.ts';
import type { Host } from '#host/host.ts';
import { WELCOME } from '#shared/contract/big-screen.ts';
import { BUILT_IN } from '#shared/contract/lobby.ts';
import { steerBot } from '#shared/games/trails/bot.ts';
import { Game } from '#shared/games/trails/game.ts';
import type { Table } from '#shared/table/types.ts';
import { shoot, withParty } from './screenshots/with-party.ts';

const NAMES = ['Sam', 'Priya', 'Jonas', 'Mei', 'Noor', 'Theo', 'Lucía', 'Ben'];
/** Each game's scores, in the order of the names. */
const EARLIER_GAMES = [
  [2, 7, 1, 6, 5, 3, 4, 0],
  [6, 5, 2, 7, 1, 0, 3, 4],
  [1, 7, 5, 3, 6, 2, 0, 4],
  [5, 6, 0, 2, 1, 3, 7, 4],
];
const WIFI = { name: 'Sam’s place', password: 'purple-otter-42', isHidden: false };
const RIDE_MS = 9000;

async function stage(browser: Browser, host: Host, port: number): Promise<void> {
  const origin = `http://127.0.0.1:${port}`;
  await host.run({ type: 'change-settings', values: { 'network.shareAddress': '192.168.1.20:9691' } });
  await host.run({ type: 'change-wifi', wifi: WIFI });
  await host.run({ type: 'pick-for-screen', id: WELCOME });
  const tables: Table[] = [];
  for (const name of NAMES)
    tables.push(await joinTable({ address: origin, game: BUILT_IN.trails, code: tables[0]?.code, name }));
  for (const scores of EARLIER_GAMES)
    await tables[0]?.report(Object.fromEntries(tables.map(({ me }, seat) => [me.id, scores[seat] ?? 0])));

  const page = await browser.newPage({ viewport: { width: 1600, height: 900 } });
  await page.goto(`${origin}/screen`);
  await page.getByText('8 here').waitFor();
  await shoot(page, 'screen-welcome');

  await host.run({ type: 'change-wifi' });
  await host.run({ type: 'pick-for-screen' });
  await page.getByRole('list', { name: 'Ready to ride' }).waitFor();
  const games = tables.map(rideAt);
  games[0]?.start();
  await page.waitForTimeout(RIDE_MS);
  await shoot(page, 'screen-game');
  for (const game of games) game.close();
  await Promise.all(tables.map((table) => table.leave()));
}

function rideAt(table: Table): Game {
  let leaning = 0;
  const game: Game = new Game(table, () => {
    const arena = game.race?.arena;
    const bike = arena?.bikes[game.match?.riders.findIndex(({ id }) => id === table.me.id) ?? -1];
    const turn = arena && bike ? steerBot(arena, bike, Math.random) : 0;
    if (turn !== leaning) game.steer((leaning = turn));
  });
  return game;
}

await withParty(stage);
