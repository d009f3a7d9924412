import { expect, test } from 'vitest';
import { graveyard } from '#engine/services/graveyard/service.ts';
import { chooseStep } from '#shared/games/graveyard/gravedigger.ts';
import { decodeSitting, encodeKeepalive, encodeMove } from '#shared/games/graveyard/page-codec.ts';
import { legalSteps, moveOf } from '#shared/games/graveyard/rules.ts';
import { hostParty, until } from '#test/support/party.ts';
import { hostGraveyard, LAYOUT } from './host.ts';

async function hostGuests() {
  const party = await hostParty({}, [graveyard]);
  async function enter(name: string) {
    const socket = await party.open('/play/graveyard', name);
    const lines = () => String(Buffer.concat(socket.frames)).split('\n').slice(0, -1);
    const page = {
      socket,
      lines,
      sitting: () => decodeSitting(lines().findLast((line) => line.startsWith('V'))),
      /** Returns once the host has dealt with it. */
      async say(line: string) {
        const answered = () => lines().filter((each) => each === 'M').length;
        const before = answered();
        socket.send(`${line}\n?\n`);
        await until(() => expect(answered()).toBe(before + 1));
      },
    };
    await page.say('N:enter');
    return page;
  }
  return { ...party, enter };
}

test('guests are paired, listed by name, and shown nothing that is buried', async () => {
  const party = await hostGuests();
  const [ann, bo] = [await party.enter('Ann'), await party.enter('Bo')];
  expect(party.users()).toMatchObject(
    ['Ann', 'Bo'].map((name) => ({ name, via: 'Browser', doing: 'Graveyard' })),
  );
  const screen = await party.open('/party/watch/graveyard', 'Screen');
  await bo.say(encodeMove(bo.sitting().header, moveOf([5, 5])));
  expect(bo.sitting().game.moves).toBe(0);
  await ann.say(encodeMove(ann.sitting().header, moveOf([0, 0])));
  party.clock.advance(100);
  await until(() => expect(JSON.parse(String(screen.frames.at(-1))).board).toMatch(/^[A-Z]\?{31}$/));
  expect([...ann.lines(), ...bo.lines(), ...screen.frames].join()).not.toMatch(/[LVZGSWP]{8}/);
  expect(String(screen.frames)).not.toContain(ann.sitting().header.password);
});

test('a guest who stays away loses, and one who only waited is forgotten at once', async () => {
  const party = await hostGuests();
  const [ann, bo, cy] = [await party.enter('Ann'), await party.enter('Bo'), await party.enter('Cy')];
  await ann.say(encodeMove(ann.sitting().header, moveOf([0, 0])));
  party.clock.advance(10_000);
  await bo.say(encodeMove(bo.sitting().header, moveOf([1, 1])));
  for (const { socket } of [ann, cy]) socket.close();
  await until(async () => expect((await party.lobby()).services[0].names).toEqual(['Ann', 'Bo']));
  for (let seconds = 0; seconds <= 50; seconds += 3) {
    await bo.say(encodeKeepalive(bo.sitting().header));
    party.clock.advance(3000);
  }
  await until(() => expect(bo.sitting().game.outcome).toEqual({ cause: 'left', winner: 2 }));
  expect((await party.lobby()).standings[0]).toMatchObject({ name: 'Bo', wins: 1 });
});

test('a game with the bot ends, and the bot beats one who takes the first move on offer', async () => {
  const party = await hostGuests();
  const ann = await party.enter('Ann');
  await ann.say('N:bot');
  for (let { header, game } = ann.sitting(); !game.outcome; { header, game } = ann.sitting()) {
    const step = game.turn === 2 ? chooseStep(game, () => 0) : legalSteps(game.board, 1)[0];
    await ann.say(encodeMove({ ...header, seat: game.turn }, moveOf(step)));
  }
  expect(ann.sitting().game.outcome.winner).toBe(2);
  expect((await party.lobby()).standings).toMatchObject([{ name: 'Ann', games: 1, wins: 0 }]);
});

test('a guest joins no game that has a password of its own', async () => {
  const party = await hostGuests();
  const native = await party.open('/play/graveyard', 'Native');
  native.send(`E:1:n:secret:${LAYOUT}\n`);
  await until(() => expect(String(native.frames)).toBe('F:1:n:secret\n'));
  expect((await party.enter('Ann')).sitting().game.players).toHaveLength(1);
});

test('the messages of a page are malformed on the game’s own port', async () => {
  expect(await (await hostGraveyard()).ask('N:enter')).toBe('M');
});
