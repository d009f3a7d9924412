import { expect, onTestFinished, test } from 'vitest';
import { BUILT_IN } from '#shared/contract/lobby.ts';
import { seeded } from '#shared/games/seeded.ts';
import { Game, TICK_MS } from '#shared/games/trails/game.ts';
import { ARENA } from '#shared/games/trails/shapes.ts';
import {
  expectAccessible,
  hostPhones,
  LAPTOP,
  lock,
  open,
  see,
  SIDEWAYS,
  SLOW,
  startTable,
  tap,
  touch,
  unlock,
} from '../phones.ts';
import { colorAt, scripted } from './table.ts';

test('a thumb steers, and trails that were laid while the page was hidden are drawn', SLOW, async () => {
  const party = await hostPhones();
  const table = await scripted(party, 'Ada', { game: BUILT_IN.trails });
  const referee = new Game(table, () => undefined, seeded(5));
  onTestFinished(() => referee.close());
  let now = 0;
  const ride = (ticks: number) => Array.from({ length: ticks }, () => referee.tick((now += TICK_MS)));

  const ben = await party.phone('Ben', `#${table.code}`);
  await tap(ben, 'Start with 2 players');
  const thumb = await touch(ben.getByRole('button', { name: 'Turn right' }));
  await expect.poll(() => ride(1) && referee.race.arena.bikes[1].turn).toBe(1);
  await thumb.lift();
  await expectAccessible(ben);

  await lock(ben);
  while (!referee.race.arena.hasStarted) ride(1);
  ride(36);
  await unlock(ben);
  const { x, y } = referee.race.frames[100].heads[0];
  await expect.poll(() => colorAt(ben, x / ARENA.width, y / ARENA.height)).toBe(table.me.color);
  await ben.reload();
  await expect.poll(() => colorAt(ben, x / ARENA.width, y / ARENA.height)).toBe(table.me.color);
});

test(
  'it fits a phone held sideways, outlasts its referee’s lock, and shows on the big screen',
  SLOW,
  async () => {
    const party = await hostPhones();
    const ada = await party.phone('Ada');
    const code = await startTable(ada, /^Light Trails/);
    const ben = await party.phone('Ben', `#${code}`, SIDEWAYS);
    await see(ben.getByRole('button', { name: 'Start with 2 players' })).toBeInViewport({ ratio: 1 });
    await expectAccessible(ben);
    await tap(ben, 'Start with 2 players');
    await expect.poll(async () => (await ben.locator('canvas').boundingBox()).width).toBeGreaterThan(340);
    await see(ben.locator('canvas')).toBeInViewport({ ratio: 1 });

    await lock(ada);
    await see(ben.getByText('The scores are safe')).toBeVisible();
    await unlock(ada);
    party.clock.advance(1000);
    const screen = await open(party.url('/screen'), LAPTOP);
    await see(screen.getByRole('list', { name: /scores$/i })).toContainText('Ada');
    await see(screen.getByRole('button')).toHaveCount(0);
  },
);
