import { expect, test } from 'vitest';
import { pacman } from '#engine/services/pacman/service.ts';
import { connectTcp } from '#test/support/stream-client.ts';
import { hostGame, see, SLOW, type Phone } from './play.ts';

/** The round's clock is the phone's own. */
const skip = (phone: Phone, seconds: number) =>
  phone.page.evaluate((seconds) => {
    const now = performance.now.bind(performance);
    performance.now = () => now() + seconds * 1000;
  }, seconds);

async function scoreAndRunOutTheClock(phone: Phone) {
  await see(phone.status).toContainText('Your reef');
  await phone.swipe('left');
  await see(phone.scores.getByRole('listitem').first()).toContainText(/[1-9]0/);
  await skip(phone, 100);
}

test('a lone guest plays the bot, and then the next guest to come', SLOW, async () => {
  const party = await hostGame(pacman);
  const standings = async () => (await party.lobby()).standings;
  const ann = await party.phone('Ann');
  await ann.choose('Play Nibbles meanwhile');
  await scoreAndRunOutTheClock(ann);
  await see(ann.prompt).toContainText('Play again');
  await expect.poll(standings).toMatchObject([{ name: 'Ann', games: 1 }]);

  const bo = await party.phone('Bo');
  await see(ann.scores).toContainText('Bo');
  await scoreAndRunOutTheClock(bo);
  await see(bo.prompt).toContainText('You win!');
  await see(ann.prompt).toContainText('Bo wins');
  expect(await standings()).toContainEqual(expect.objectContaining({ name: 'Bo', wins: 1 }));

  await bo.choose('Play again');
  await see(ann.prompt).toContainText('Bo wants another round.');
  await ann.choose('Play again');
  await see(bo.prompt).toBeHidden();

  await bo.lock({ dropsConnection: false });
  await see(ann.prompt).toContainText('The game with Bo has ended.');
  await bo.unlock();
  await see(ann.prompt).toBeHidden();
});

test('a guest plays a native client of the text design, which sees only that design', SLOW, async () => {
  const party = await hostGame(pacman, { 'services.pacman.enabled': true });
  const native = await connectTcp(party.gamePort('textTcp'));
  const row = (inside: string) => `k${inside.repeat(26)}l`;
  const cells = [...('b'.repeat(28) + row('h')).padEnd(812, 'b')];
  native.write(`MAZE_UPDATE: ${cells.map((cell) => `One=${cell}`).join(' ')}\nSCORE: Score=5000\n`);
  const ann = await party.phone('Ann');
  await see(ann.scores).toContainText('5000');
  expect(await native.readLine()).toMatch(/^MAZE_UPDATE: One=j Two=j .* EightHundredTwelve=j$/);

  native.write('PACMAN_ARRIVED: XPos=20 YPos=280 Direction=2\n');
  await see(ann.status).toContainText('You are being raided!');
  await ann.swipe('left');
  await expect
    .poll(() => String(native.unread))
    .toContain('EAT: XPos=12 YPos=19 Local=0\nSCORE_UPDATE: Score=10\n');
  native.write('STATUS_UPDATE: StatusUpdate=4\n');
  await see(ann.prompt).toContainText(/Player \d+ wins/);
  await expect.poll(() => String(native.unread)).toContain('STATUS_UPDATE: StatusUpdate=4\n');
  const types = new Set(String(native.unread).match(/^[A-Z_]+/gm));
  types.delete('PACMAN_DIED');
  expect([...types].sort()).toEqual([
    'EAT',
    'GHOST_UPDATE',
    'PACMAN_UPDATE',
    'SCORE_UPDATE',
    'STATUS_UPDATE',
  ]);
});
