import { expect, test } from 'vitest';
import { snowfight } from '#engine/services/snowfight/service.ts';
import { Fighter, SALT, seasoningFor } from '#test/engine/services/snowfight/fighter.ts';
import { connectUdp } from '#test/support/udp-client.ts';
import { LAPTOP, open } from '../phones.ts';
import { hostGame, see, SLOW } from './play.ts';

const distance = (one, other) => Math.hypot(one.x - other.x, one.y - other.y);

test('a lone guest fights snowmen to a result, through a reload, and plays again', SLOW, async () => {
  const party = await hostGame(snowfight);
  party.run(0);
  const ann = await party.phone('Ann');
  await ann.choose('Start');
  await see(ann.scores).toContainText('Flurry');
  await ann.reload();
  await see(ann.status).toHaveText('Get ready');
  await see(ann.scores.getByRole('listitem')).toHaveCount(4);
  const stop = party.run(3);
  await see(ann.prompt).toContainText('wins', { timeout: 60_000 });
  stop();
  party.run(0);
  expect((await party.lobby()).standings).toMatchObject([{ name: 'Ann', games: 1 }]);
  await ann.choose('Play again');
  await see(ann.status).toHaveText('Get ready');
});

test('a guest walks, pulls things up and knocks out a real client', SLOW, async () => {
  const party = await hostGame(snowfight, { 'services.snowfight.enabled': true });
  const ann = await party.phone('Ann');
  const client = await connectUdp(party.gamePort('udp'));
  client.send(seasoningFor(await client.ask(SALT)));
  const native = new Fighter(client);
  native.request('init');
  party.run(0);
  await ann.choose('Jump in');
  await see(ann.scores).toContainText('Ann');

  const guest = () => [...native.world.values()].find(({ owner }) => owner === 2);
  /** The clock moves only here, so a slow computer plays the same game. */
  async function play(milliseconds: number) {
    party.clock.advance(milliseconds);
    native.request('ping');
    await ann.page.evaluate(() => new Promise(requestAnimationFrame));
  }
  await play(50);
  await ann.stick(0, -1);
  await expect.poll(() => play(17).then(() => guest()?.movement)).toBe(1);
  await ann.stick(0, 0);

  // The real client comes close, so that no tree is in the way for long.
  for (let turn = 0; !native.last('game-over'); turn++) {
    const me = guest();
    const way = (to, from) => (to.y > from.y ? 1 : 4) | (to.x > from.x ? 8 : 2);
    native.move(distance(me, native.me) > 2.5 ? (turn % 4 ? way(me, native.me) : turn % 15) : 0);
    const [thing] = [...native.world.values()]
      .filter(({ durability }) => durability)
      .sort((a, b) => distance(a, me) - distance(b, me));
    const isFar = !me.holding && distance(thing, me) > 1.9;
    await ann.stick(isFar ? Math.sign(thing.x - me.x) : 0, isFar ? Math.sign(me.y - thing.y) : 0);
    if (me.holding && distance(me, native.me) < 4) await ann.press('Throw');
    await play(isFar ? 100 : 250);
  }
  expect(native.last('game-over').hasWon).toBe(false);
  await see(ann.prompt).toContainText('You win!');
  await see(ann.prompt).toContainText('3 hits');
});

test('two guests fight on the big screen, and one whose phone locks keeps their fighter', SLOW, async () => {
  const party = await hostGame(snowfight);
  party.run(0);
  const [ann, bob] = [await party.phone('Ann'), await party.phone('Bob')];
  await see(ann.prompt).toContainText('Bob');
  await ann.choose('Start');
  await bob.choose('Jump in');
  await see(ann.scores).toContainText('Bob');
  await bob.lock();
  await bob.unlock();
  await see(bob.page.getByRole('alert')).toBeHidden();
  await see(bob.prompt).toBeHidden();
  const screen = await open(party.url('/screen'), LAPTOP);
  party.run(0.2);
  const scores = screen.getByRole('region', { name: 'Snowfight' }).getByRole('list', { name: 'Scores' });
  await see(scores.getByRole('listitem')).toHaveText([/Ann/, /Flurry/, /Slush/, /Bob/]);
});
