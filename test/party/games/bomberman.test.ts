import { expect, test } from 'vitest';
import { bomberman } from '#engine/services/bomberman/service.ts';
import { action, BOMB, DOWN, readPacket, RIGHT } from '#test/engine/services/bomberman/host.ts';
import { connectTcp } from '#test/support/stream-client.ts';
import { LAPTOP, open } from '../phones.ts';
import { hostGame, see, SLOW } from './play.ts';

test('a lone guest plays robots to a result, through a lock, and plays again', SLOW, async () => {
  const party = await hostGame(bomberman);
  const ann = await party.phone('Ann');
  await ann.choose('Start');
  await see(ann.scores).toContainText('Fizz');
  await ann.lock();
  await ann.unlock();
  await ann.reload();
  await see(ann.scores).toContainText('Wick');
  expect([...party.engine.rooms('bomberman')]).toHaveLength(1);

  // She stands on her own bomb.
  while ((await party.lobby()).standings.length === 0) {
    await ann.press('Bomb');
    party.clock.advance(1000);
  }
  await see(ann.prompt).toContainText(/wins|A draw/);
  await ann.choose('Play again');
  await see(ann.prompt).toBeHidden();
  await see(ann.status).toHaveText('Be the last one standing');
});

test('a real client finds a guest’s party in the lobby, and they play it out', SLOW, async () => {
  const party = await hostGame(bomberman, { 'services.bomberman.enabled': true });
  const ann = await party.phone('Ann');
  await expect.poll(() => party.log.join()).toContain('opened Bomberman party');
  const lobby = await connectTcp(party.gamePort('tcp'));
  await expect.poll(party.users).toContainEqual(expect.objectContaining({ role: 'In the lobby' }));
  party.clock.advance(500);
  const native = await connectTcp((await readPacket(lobby)).readUInt16LE(17));
  await ann.choose('Start without robots');
  const start = await readPacket(native);
  expect([start[4], start.readUInt32LE(5), start.readUInt32LE(9)]).toEqual([32, 1, 2]);
  party.clock.advance(3000);

  /** Plays turns until the real client hears of this action by this seat. */
  async function playUntil(seat: number, code: number) {
    do {
      await ann.page.evaluate(() => new Promise(requestAnimationFrame));
      party.clock.advance(200);
    } while ((await readPacket(native))[13 + seat] !== code);
  }
  await ann.stick(1, 0);
  await playUntil(0, RIGHT);
  await ann.stick(0, 0);
  native.write(action(DOWN));
  await playUntil(1, DOWN);
  native.write(action(BOMB));
  await playUntil(1, BOMB);
  party.clock.advance(2400);
  await see(ann.prompt).toContainText('You win!');
  expect((await party.lobby()).standings).toMatchObject([{ name: 'Ann', wins: 1 }]);
});

test('two guests play on the big screen, and the rematch waits for both', SLOW, async () => {
  const party = await hostGame(bomberman, { 'services.bomberman.players': 2 });
  const ann = await party.phone('Ann');
  await see(ann.prompt).toContainText('Who is in?');
  const bob = await party.phone('Bob');
  await see(bob.scores).toContainText('Ann');
  const screen = await open(party.url('/screen'), LAPTOP);
  const stop = party.run(0.2);
  await see(screen.getByRole('region', { name: 'Bomberman' })).toContainText('Bob');
  stop();
  while ((await party.lobby()).standings.length === 0) {
    await bob.press('Bomb');
    party.clock.advance(1000);
  }
  await screen.close();
  await see(ann.prompt).toContainText('1 win');
  await ann.choose('Play again');
  await see(ann.prompt).toContainText('Wait for Bob');
  await bob.choose('Play again');
  await see(ann.prompt).toBeHidden();
});
