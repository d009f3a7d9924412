import { expect, test } from 'vitest';
import { graveyard } from '#engine/services/graveyard/service.ts';
import { connectTcp } from '#test/support/stream-client.ts';
import { hostGame, see, SLOW, type Phone } from './play.ts';

/** On an upright phone, where the board stands on end beside the ladder of ranks. */
const tapSquare = (phone: Phone, square: number) =>
  phone.tapAt((0.6 + Math.floor(square / 8)) / 5, (0.6 + (square % 8)) / 8.2);

test('two guests find each other, come back to their seats, and go on to another game', SLOW, async () => {
  const party = await hostGame(graveyard);
  const ann = await party.phone('Ann');
  await ann.choose('Play the Gravedigger');
  await see(ann.status).toHaveText('Your turn');
  await tapSquare(ann, 9);
  await see(ann.page.getByText(/^You are \w+\. Tap a grave/)).toBeVisible();

  const bo = await party.phone('Bo');
  await ann.choose('Play Bo');
  await see(bo.status).toHaveText('Your turn');
  await tapSquare(bo, 0);
  await see(ann.status).toHaveText('Your turn');
  await ann.lock({ dropsConnection: false });
  await see(bo.status).toHaveText('Waiting for Ann to come back');
  await ann.unlock();
  await see(bo.status).toHaveText('Ann to move');
  await ann.reload();
  await see(ann.status).toHaveText('Your turn');
  await tapSquare(ann, 31);
  await see(bo.status).toHaveText('Your turn');

  await bo.choose('Give up');
  await bo.choose('Yes, give up');
  await see(ann.prompt).toContainText('You win!');
  await see(bo.prompt).toContainText('Ann wins');
  expect((await party.lobby()).standings).toMatchObject([
    { name: 'Ann', wins: 1 },
    { name: 'Bo', wins: 0 },
  ]);
  for (const phone of [ann, bo]) await phone.choose('Play again');
  await see(ann.scores).toContainText('Bo');
  await see(ann.prompt).toBeHidden();
});

test('a guest beats a native client, whose only piece it takes', SLOW, async () => {
  const party = await hostGame(graveyard, { 'services.graveyard.enabled': true });
  async function ask(request: string) {
    const client = await connectTcp(party.gamePort('tcp'));
    client.socket.end(request);
    return String(await client.readToEnd());
  }
  const spell = (square: number) => `${square % 8}${Math.floor(square / 8)}`;
  const layout = `VL${'S'.repeat(30)}:O${'P'.repeat(31)}`;
  const ann = await party.phone('Ann');
  await see(ann.prompt).toContainText('Waiting for an opponent');
  expect(await ask(`E:1:crypt:party:${layout}`)).toBe('F:1:crypt:party');
  expect(await ask('K:1:crypt:party')).toBe(`H:1:crypt:party:${layout}`);

  async function raise(square: number) {
    await see(ann.status).toContainText('to move');
    await ask(`C:1:crypt:party:${spell(square)}:${spell(square)}`);
    await see(ann.status).toHaveText('Your turn');
  }
  /** The real client polls for the move, and then sends it back as its own. */
  async function reply(from: number, to: number) {
    for (const square of new Set([from, to])) await tapSquare(ann, square);
    const move = `${spell(from)}:${spell(to)}`;
    await expect.poll(() => ask('B:1:crypt:party')).toBe(`D:1:crypt:party:${move}:2`);
    expect(await ask(`C:1:crypt:party:${move}`)).toBe('A');
  }

  await raise(0);
  await reply(1, 1);
  await raise(2);
  await tapSquare(ann, 0);
  await see(ann.page.getByText('The Vampire takes a 6 or less.')).toBeVisible();
  await reply(1, 0);
  for (let square = 3; square < 31; square += 2) {
    await raise(square);
    await reply(square + 1, square + 1);
  }
  await raise(31);
  await reply(0, 1);
  await see(ann.prompt).toContainText('You win!');
  await see(ann.prompt).toContainText('had no move left');
});
