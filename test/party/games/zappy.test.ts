import { expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { zappy } from '#engine/services/zappy/service.ts';
import { connectTcp } from '#test/support/stream-client.ts';
import { open } from '../phones.ts';
import { hostGame, see, SLOW, type Phone } from './play.ts';

const teamOf = ({ page }: Phone, name: string) => page.getByRole('button', { name });

test(
  'a lone guest cheers a house team through a lock and a reload, up to a win and the next game',
  SLOW,
  async () => {
    const party = await hostGame(zappy);
    const ann = await party.phone('Ann');
    await see(ann.status).toHaveText('The house bots are playing');
    await teamOf(ann, 'Lagoon').tap();
    await see(ann.page.getByRole('note')).toContainText(/Lagoon #\d+.*food/s);
    await ann.swipe('left');
    await see(ann.page.getByRole('note')).toContainText('Tap the ground');

    const watcher = new WebSocket(`${party.origin.replace('http', 'ws')}/party/watch/zappy`);
    const foodOnShow: number[] = [];
    watcher.on('message', (data) =>
      foodOnShow.push(JSON.parse(String(data)).tiles.reduce((sum, [food]) => sum + food, 0)),
    );
    await see.poll(() => (party.clock.advance(50), foodOnShow.length)).toBeGreaterThan(0);
    for (const across of [0.1, 0.3, 0.5, 0.7, 0.9])
      for (const down of [0.2, 0.8]) await ann.tapAt(across, down);
    // The land grows no more than 72 by itself.
    await see.poll(() => (party.clock.advance(50), foodOnShow.at(-1))).toBeGreaterThan(72);
    watcher.close();

    await ann.lock();
    await ann.unlock();
    await ann.reload();
    await see(teamOf(ann, 'Lagoon')).toHaveAttribute('aria-pressed', 'true');
    await ann.choose('Fast');
    await see(teamOf(ann, 'Fast')).toHaveAttribute('aria-pressed', 'true');
    const playOn = async () => (party.clock.advance(1000), ann.prompt.isVisible());
    await see.poll(playOn, { intervals: [150] }).toBe(true);
    await see(ann.prompt).toContainText(/wins!.*Level 8/s);
    party.clock.advance(9000);
    await see.poll(playOn, { intervals: [150] }).toBe(false);
  },
);

test('a phone and the big screen turn to a native bot when it joins', SLOW, async () => {
  const party = await hostGame(zappy, {
    'services.zappy.enabled': true,
    'services.zappy.teams': ['<b>été', 'two'],
  });
  const ann = await party.phone('Ann');
  await see(teamOf(ann, 'Coral')).toBeVisible();
  const bot = await connectTcp(party.gamePort('tcp'));
  bot.write(Buffer.from('<b>été\nLeft\n'));
  expect(String(await bot.read(16))).toBe('WELCOME\n9\n20 20\n');
  await see(ann.status).toContainText('Live');
  await teamOf(ann, '<b>été Level 1').tap();
  await see(ann.page.getByRole('note')).toContainText(/food\s*9/);
  party.clock.advance(1260);
  expect(await bot.readLine()).toBe('ok');
  await see(ann.page.getByRole('note')).toContainText(/food\s*8/);
  await see(teamOf(ann, 'Fast')).toBeHidden();

  const screen = await open(`${party.origin}/screen`, { viewport: { width: 960, height: 540 } });
  const scores = screen.getByRole('list', { name: 'Scores' });
  await see
    .poll(() => (party.clock.advance(100), scores.allInnerTexts()))
    .toEqual([expect.stringMatching(/<b>été\s*Level 1/)]);
});
