import { expect, test } from 'vitest';
import { snowfight } from '#engine/services/snowfight/service.ts';
import { Assembler } from '#shared/games/snowfight/assembler.ts';
import { readNews, writeMessage } from '#shared/games/snowfight/client-messages.ts';
import { packetsOf, readPacket, seasoningOf, writePacket } from '#shared/games/snowfight/packets.ts';
import { hostParty, until } from '#test/support/party.ts';
import { SALT } from './fighter.ts';

async function camp(values = {}) {
  const party = await hostParty(values, [snowfight]);

  async function page(name: string) {
    const socket = await party.open('/play/snowfight', name);
    const assembler = new Assembler();
    let sequence = 0;
    const self = {
      socket,
      roll: undefined,
      world: new Map(),
      names: () => self.roll.entrants.map((entrant) => entrant.name).sort(),
      /** Returns once the host has heard it, and this page what was sent before. */
      async say(message) {
        for (const packet of packetsOf(writeMessage(message), sequence++, 0))
          socket.send(writePacket(packet));
        for (let trip = 0; trip < 2; trip++) {
          await new Promise((resolve) => socket.once('pong', resolve).ping());
          party.clock.advance(0);
        }
      },
      enter: () => self.say({ type: 'init', channel: 0 }),
    };
    socket.send(SALT);
    await until(() => expect(socket.frames).toHaveLength(1));
    socket.send(seasoningOf(SALT, socket.frames[0]));
    socket.on('message', (datagram) => {
      const payload = assembler.add(readPacket(datagram));
      const news = payload && readNews(payload);
      if (news?.type === 'roll') self.roll = news.roll;
      for (const sighting of news?.sightings ?? []) self.world.set(sighting.id, sighting);
    });
    await self.say({ type: 'hello' });
    return self;
  }

  async function pass(seconds: number, ...pages) {
    for (let second = 0; second < seconds; second++) {
      party.clock.advance(1000);
      for (const each of pages) await each.say({ type: 'ping', channel: 0 });
    }
  }

  async function drop(leaver) {
    const expected = party.engine.report().services[1].users - 1;
    leaver.socket.terminate();
    await until(() => expect(party.engine.report().services[1].users).toBe(expected));
  }

  return { ...party, page, pass, drop, islands: () => [...party.engine.rooms('snowfight')] };
}

test('bots beat a lone guest who does nothing, and the result counts', async () => {
  const party = await camp();
  const ann = await party.page('Ann');
  expect(ann.roll.stage).toBe('idle');
  await ann.enter();
  expect(ann.roll).toMatchObject({ stage: 'countdown', msLeft: 3000 });
  expect(ann.names()).toEqual(['Ann', 'Flurry', 'Icicle', 'Slush']);
  while (ann.roll.stage !== 'over') await party.pass(1, ann);
  expect(ann.roll.entrants.map(({ place }) => place)).toEqual([1, 2, 3, 4]);
  expect(ann.roll.entrants[0]).toMatchObject({ isBot: true });
  expect((await party.lobby()).standings).toMatchObject([{ name: 'Ann', games: 1, wins: 0 }]);
  expect(party.islands()).toEqual([]);
});

test('the countdown waits for other guests, who take the places of bots', async () => {
  const party = await camp();
  const [ann, bob] = [await party.page('Ann'), await party.page('Bob')];
  await ann.enter();
  expect(ann.roll.msLeft).toBe(8000);
  await bob.enter();
  await bob.enter();
  expect(bob.roll.msLeft).toBe(3000);
  expect(bob.names()).toEqual(['Ann', 'Bob', 'Flurry', 'Slush']);
});

test('a lone guest’s fight waits for them to come back, but not for ever', async () => {
  const party = await camp();
  const ann = await party.page('Ann');
  await ann.enter();
  await party.drop(ann);
  await party.pass(25);
  const again = await party.page('Ann');
  expect(again.roll).toMatchObject({ stage: 'fight', msLeft: 120_000, you: ann.roll.you });
  await party.drop(again);
  await party.pass(31);
  expect(party.islands()).toEqual([]);
  expect((await party.lobby()).standings).toEqual([]);
});

test('a fight that nobody presses ends after two minutes', async () => {
  const party = await camp({ 'services.snowfight.maxPlayers': 2 });
  const [ann, bob] = [await party.page('Ann'), await party.page('Bob')];
  await ann.enter();
  await bob.enter();
  expect(bob.names()).toEqual(['Ann', 'Bob']);
  await party.pass(122, ann, bob);
  expect(ann.roll.stage).toBe('fight');
  await party.pass(2, ann, bob);
  expect(ann.roll.stage).toBe('over');
});

test('a guest whose opponent has gone gets a bot', async () => {
  const party = await camp({ 'services.snowfight.maxPlayers': 2 });
  const [ann, bob] = [await party.page('Ann'), await party.page('Bob')];
  await ann.enter();
  await bob.enter();
  await party.drop(bob);
  await party.pass(31, ann);
  expect(ann.names()).toEqual(['Ann', 'Flurry']);
});
