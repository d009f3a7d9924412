import { expect, test } from 'vitest';
import { bomberman } from '#engine/services/bomberman/service.ts';
import { Arena } from '#shared/games/bomberman/arena.ts';
import { packetLength, readReply, writeRequest } from '#shared/games/bomberman/codec.ts';
import { hostParty, until } from '#test/support/party.ts';

async function yard(values = {}) {
  const party = await hostParty(values, [bomberman]);

  async function page(name: string) {
    const socket = await party.open('/play/bomberman', name, { port: 'gateway' });
    const self = {
      socket,
      replies(type: string) {
        const replies = [];
        for (
          let rest = Buffer.concat(socket.frames);
          rest.length > 0;
          rest = rest.subarray(packetLength(rest))
        )
          replies.push(readReply(rest.subarray(0, packetLength(rest))));
        return replies.filter((reply) => reply?.type === type);
      },
      /** Sends what is given, and gives the latest roll once the host has answered. */
      async roll(request?) {
        if (request) socket.send(writeRequest(request));
        for (let trip = 0; trip < 2; trip++)
          await new Promise((resolve) => socket.once('pong', resolve).ping());
        return self.replies('roll').at(-1).roll;
      },
    };
    return self;
  }

  async function drop({ socket }) {
    const expected = party.engine.report().services[1].users - 1;
    socket.terminate();
    await until(() => expect(party.engine.report().services[1].users).toBe(expected));
  }

  return { ...party, page, drop, parties: () => [...party.engine.rooms('bomberman')] };
}

const namesIn = ({ entrants }) => entrants.map(({ name }) => name);

test('guests meet in one party, and bots take the free corners', async () => {
  const party = await yard();
  const [ann, bob] = [await party.page('Ann'), await party.page('Bob')];
  expect(namesIn(await ann.roll())).toEqual(['Ann', 'Bob']);
  const roll = await bob.roll({ type: 'begin', withBots: true });
  expect(roll).toMatchObject({ seat: 1, match: { countdownMs: 3000 } });
  expect(namesIn(roll)).toEqual(['Ann', 'Bob', 'Fizz', 'Cinder']);
  expect(await (await party.page('Cy')).roll()).toMatchObject({ seat: 0, elsewhere: ['Ann', 'Bob'] });
});

test('a guest who comes back gets the seat, and the board that the turns have made', async () => {
  const party = await yard();
  const [ann, bob] = [await party.page('Ann'), await party.page('Bob')];
  const arena = Arena.of((await ann.roll({ type: 'begin', withBots: true })).match.board);
  await party.drop(bob);
  party.clock.advance(9000);
  const { seat, match } = await (await party.page('Bob')).roll();
  await ann.roll();
  for (const { actions } of ann.replies('turn')) arena.play(actions);
  expect(seat).toBe(1);
  expect(match.board).toEqual(arena.board);
  expect(arena.bombers[2].razed).toBeGreaterThan(0);
});

test('a lone guest’s match waits for them, but not for ever', async () => {
  const party = await yard();
  const ann = await party.page('Ann');
  await ann.roll({ type: 'begin', withBots: false });
  await party.drop(ann);
  party.clock.advance(29_000);
  const again = await party.page('Ann');
  expect((await again.roll()).match).toMatchObject({ nextTurn: 1, countdownMs: 3000 });
  await party.drop(again);
  party.clock.advance(30_000);
  expect(party.parties()).toEqual([]);
});

test('a match that nobody presses is judged after 600 turns, and another can follow', async () => {
  const party = await yard({ 'services.bomberman.players': 2, 'services.bomberman.turnMs': 20 });
  const [ann, bob] = [await party.page('Ann'), await party.page('Bob')];
  for (let second = 0; second < 16; second++) {
    await Promise.all([ann.roll(), bob.roll()]);
    party.clock.advance(1000);
  }
  expect((await ann.roll()).match).toMatchObject({ outcome: 'draw', nextTurn: 601 });
  expect((await party.lobby()).standings).toMatchObject([{ games: 1 }, { games: 1 }]);
  expect(await ann.roll({ type: 'create' })).toMatchObject({ party: 1, lingering: 1 });
  expect((await bob.roll({ type: 'create' })).match).toMatchObject({ nextTurn: 1 });
});

test('a page outlasts a party that the operator closes', async () => {
  const party = await yard();
  const ann = await party.page('Ann');
  party.engine.closeRoom('bomberman', String((await ann.roll()).party));
  expect((await ann.roll()).seat).toBeUndefined();
  expect((await ann.roll({ type: 'create' })).seat).toBe(0);
});
