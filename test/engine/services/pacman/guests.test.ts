import { expect, test } from 'vitest';
import { pacman } from '#engine/services/pacman/service.ts';
import { hostParty, until } from '#test/support/party.ts';

const heard = (socket) => String(Buffer.concat(socket.frames));

test('spectators see a game with the bot, and the opponent who comes hears none of it', async () => {
  const party = await hostParty({}, [pacman]);
  const ann = await party.open('/play/pacman', 'Ann', { port: 'gateway' });
  const screen = await party.open('/party/watch/pacman', 'Screen');
  ann.send('PRACTICE MAZE_UPDATE: One=j Two=h\nBOT SCORE: Score=30\n');
  await until(() => {
    party.clock.advance(50);
    expect(JSON.parse(String(screen.frames.at(-1)))).toMatchObject([
      { name: 'Ann', cells: expect.stringMatching(/^#\. /) },
      { name: 'Nibbles', score: 30 },
    ]);
  });

  const bo = await party.open('/play/pacman', 'Bo', { port: 'gateway' });
  ann.send('PRACTICE PACMAN_DIED\nSCORE: Score=10\n');
  await until(() => expect(heard(bo)).toBe('OPPONENT: Name=Ann\nSCORE: Score=10\n'));
  await until(() => expect(heard(ann)).toBe('OPPONENT: Name=Bo\n'));
});

test('a line with no end closes the page’s connection', async () => {
  const party = await hostParty({}, [pacman]);
  const ann = await party.open('/play/pacman', 'Ann', { port: 'gateway' });
  ann.send('A'.repeat(40_000));
  expect(await ann.closed).toBe('1000 ');
});
