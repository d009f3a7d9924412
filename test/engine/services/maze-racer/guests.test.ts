import { expect, test } from 'vitest';
import { mazeRacer } from '#engine/services/maze-racer/service.ts';
import { decodeReply, encode, packetLength } from '#shared/games/maze-racer/codec.ts';
import { hex } from '#test/support/bytes.ts';
import { hostParty, until } from '#test/support/party.ts';
import { error, HELLO, hostMazeRacer, move, READY, waysThrough } from './host.ts';

async function hostRaces() {
  const party = await hostParty({}, [mazeRacer]);
  async function guest(name: string, join = 'join-as-guest') {
    const socket = await party.open('/play/maze-racer', name);
    function heard() {
      const replies = [];
      for (let rest = Buffer.concat(socket.frames); rest.length > 0; rest = rest.subarray(packetLength(rest)))
        replies.push(decodeReply(rest.subarray(0, packetLength(rest))));
      return replies;
    }
    const last = (type: string) => heard().findLast((reply) => reply.type === type);
    const next = async (type: string) => (await until(() => expect(last(type)).toBeDefined()), last(type));
    const way = async () => waysThrough(20, (await next('maze')).maze.openings).get('9,19');
    const run = (cells) => socket.send(Buffer.concat(cells.map(move)));
    socket.send(Buffer.concat([HELLO, encode({ type: join })]));
    await next('hello-ack');
    const start = async () => (await next('maze'), socket.send(READY), next('start'));
    return { socket, heard, next, way, run, start };
  }
  return { ...party, guest };
}

test('a lone guest gets a bot that finds the exit, a slower one after losing, and a faster after winning', async () => {
  const races = await hostRaces();
  const rivals = [];
  for (const isTrying of [false, true, true]) {
    const ada = await races.guest('Ada');
    expect(await ada.next('waiting')).toMatchObject({ secondsToBot: 3, awaited: [] });
    races.clock.advance(3000);
    rivals.push((await ada.next('rival')).rival.name);
    await ada.start();
    if (isTrying) ada.run(await ada.way());
    while (!isTrying && ada.socket.readyState === ada.socket.OPEN) {
      races.clock.advance(5000);
      // The host hangs up on a socket that does not answer its pings.
      await Promise.race([
        ada.socket.closed,
        new Promise((resolve) => ada.socket.once('pong', resolve).ping()),
      ]);
    }
    expect(await ada.next('result')).toMatchObject({ hasWon: isTrying });
  }
  expect(rivals).toEqual(['Tortoise', 'Snail', 'Tortoise']);
  expect(JSON.stringify((await races.lobby()).standings)).toContain('Ada');
});

test('a guest who drops out gets their cell back, and a rematch waits for the same rival', async () => {
  const races = await hostRaces();
  const [ada, bo] = [await races.guest('Ada'), await races.guest('Bo')];
  await Promise.all([ada.start(), bo.start()]);
  const way = await ada.way();
  ada.run(way.slice(0, 1));
  const { cell } = await bo.next('opponent-move');
  const back = await races.guest('Ada');
  expect(await back.next('bad-move')).toMatchObject({ cell });
  expect(await back.next('rival')).toMatchObject({ rival: { name: 'Bo' }, isUnderWay: true });
  back.run(way.slice(1));
  expect(await bo.next('result')).toMatchObject({ hasWon: false });

  const again = await races.guest('Bo');
  expect(await again.next('waiting')).toMatchObject({ secondsToBot: 30, awaited: ['Ada'] });
  races.clock.advance(10_000);
  await races.guest('Ada');
  expect(await again.next('rival')).toMatchObject({ rival: { name: 'Ada' }, isBot: false });
});

test('a bot waits for a guest who has gone, until the standstill ends the race', async () => {
  const races = await hostRaces();
  const ada = await races.guest('Ada');
  ada.socket.send(encode({ type: 'race-bot' }));
  await ada.start();
  ada.socket.close();
  await until(() => expect(races.users()[0].guest.isAway).toBe(true));
  races.clock.advance(19_000);
  const [{ members }] = races.engine.rooms('maze-racer');
  expect(members[1].detail).toBe(members[0].detail);
  races.clock.advance(1000);
  expect([...races.engine.rooms('maze-racer')]).toEqual([]);
});

test('the plain protocol through the gateway brings no bot and no packet of our own', async () => {
  const races = await hostRaces();
  const ada = await races.guest('Ada', 'join');
  races.clock.advance(5000);
  await Promise.all([(await races.guest('Bo')).start(), ada.start()]);
  expect(ada.heard().map(({ type }) => type)).toEqual(['hello-ack', 'maze', 'start']);
});

test.for(['80', '81'])('opcode %s is as illegal as ever from a real client', async (opcode) => {
  const client = await (await hostMazeRacer()).greeted(hex(`${opcode} 00000000`));
  expect(await client.read(6)).toEqual(error(1));
});
