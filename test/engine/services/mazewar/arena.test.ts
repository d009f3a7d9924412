import { describe, expect, test } from 'vitest';
import { mazewar } from '#engine/services/mazewar/service.ts';
import { ahead, bearing, isOpen, route, turned } from '#shared/games/mazewar/maze.ts';
import { COMMANDS } from '#shared/games/mazewar/steering.ts';
import { hostParty, until } from '#test/support/party.ts';
import { connectUdp } from '#test/support/udp-client.ts';
import { dialectOf, DIALECTS, voiceOf } from './packets.ts';

const ENABLED = { 'services.mazewar.enabled': true };
const ALICE = 1;

async function hostArena(values = {}) {
  const party = await hostParty(values, [mazewar]);
  const room = () => [...party.engine.rooms('mazewar')][0];

  async function guest(name: string) {
    const socket = await party.open('/play/mazewar', name);
    const view = () =>
      JSON.parse(
        String(Buffer.concat(socket.frames.slice(-50)))
          .trim()
          .split('\n')
          .at(-1),
      );
    /** A pong follows whatever the host had to say. */
    async function settle() {
      for (let turn = 0; turn < 2; turn++)
        await new Promise((resolve) => socket.once('pong', resolve).ping());
    }
    const give = (command) => (socket.send(Uint8Array.of(COMMANDS.indexOf(command))), settle());
    const pass = (milliseconds: number) => (party.clock.advance(milliseconds), settle());
    const scores = () => Object.fromEntries(view().rats.map(({ name, score }) => [name, score]));
    await settle();
    return { socket, view, give, pass, scores, settle };
  }

  async function native(dialect: string) {
    const [client, voice] = [await connectUdp(party.port(dialect, 'mazewar')), voiceOf(dialect, ALICE)];
    const heard = () => client.unread.map((datagram) => dialectOf(dialect).read(datagram));
    return { heard, say: (fields = {}) => client.send(voice(fields)) };
  }

  return { ...party, room, guest, native };
}

test('a lone guest plays a round against bots that hunt, with no port open, and then another', async () => {
  const arena = await hostArena();
  const ada = await arena.guest('Ada');
  expect(ada.view()).toMatchObject({ phase: 'countdown', secondsLeft: 3 });
  expect(arena.room()).toMatchObject({ title: 'Browser maze', state: '4 rats playing' });
  for (let second = 0; second < 124; second += 4) await ada.pass(4000);
  expect(ada.view().phase).toBe('over');
  expect(ada.scores().Ada).toBeLessThan(0);
  expect(ada.view().rats[0].score).toBeGreaterThan(20);
  expect(JSON.stringify((await arena.lobby()).standings)).toContain('Ada');
  expect(arena.room()).toBeUndefined();
  await ada.give('play');
  expect(ada.view().phase).toBe('countdown');
  expect(Object.values(ada.scores())).toEqual([0, 0, 0, 0]);
});

test('a guest who drops out finds the same place, score and time left', async () => {
  const arena = await hostArena();
  const ada = await arena.guest('Ada');
  await ada.pass(3100);
  await ada.give('fire');
  const { pose, secondsLeft } = ada.view();
  ada.socket.close();
  await until(() => expect(arena.room()).toBeUndefined());
  arena.clock.advance(30_000);
  const again = await arena.guest('Ada');
  expect(again.view()).toMatchObject({ pose, secondsLeft });
  expect(again.scores().Ada).toBe(-1);
});

test('a flood of steps is no faster, and a byte that is no command ends the connection', async () => {
  const ada = await (await hostArena()).guest('Ada');
  await ada.pass(3100);
  const start = ada.view().pose;
  ada.socket.send(Buffer.alloc(5000, COMMANDS.indexOf('forward')));
  await ada.settle();
  expect(route(start, [ada.view().pose]).length).toBeLessThanOrEqual(3);
  ada.socket.send(Uint8Array.of(200));
  await ada.socket.closed;
});

test('four guests need no bots, and tag each other', async () => {
  const arena = await hostArena();
  const [ada, bo] = await Promise.all(['Ada', 'Bo', 'Cy', 'Di'].map(arena.guest));
  await ada.pass(3100);
  for (let shots = 0; ada.view().tags.length === 0; await ada.pass(200)) {
    const { pose, missiles } = ada.view();
    const [{ facing }] = route(pose, [bo.view().pose]);
    const isAimed = ada.view().near.some((rat) => bearing(pose, rat) === pose.facing);
    if (missiles.length > 0) continue;
    if (isAimed) expect(++shots).toBe(1);
    await ada.give(
      isAimed
        ? 'fire'
        : facing === pose.facing
          ? 'forward'
          : facing === turned(pose.facing, 1)
            ? 'right'
            : 'left',
    );
  }
  expect(ada.view().rats.map(({ score }) => score)).toEqual([10, 0, 0, -5]);
});

test('spectators learn only of squeaks, and never of a cloaked rat', async () => {
  const arena = await hostArena(ENABLED);
  const ada = await arena.guest('Ada');
  (await arena.native('cloaking')).say({
    isCloaked: true,
    score: 40,
    ...ahead(ada.view().pose, ada.view().pose.facing),
  });
  await ada.settle();
  await ada.pass(3100);
  const { x, y } = ada.view().pose;
  await ada.give('back');
  const screen = await arena.open('/party/watch/mazewar', 'Screen');
  await ada.pass(100);
  await until(() => expect(JSON.parse(String(screen.frames.at(-1))).phase).toBe('playing'));
  const view = JSON.parse(String(screen.frames.at(-1)));
  expect(Object.keys(view)).toEqual(['phase', 'secondsLeft', 'squeaks', 'rats', 'missiles', 'tags']);
  expect(view.rats.map(({ squeakedAt, score }) => [squeakedAt, score])).toEqual([
    [{ x, y }, 0],
    [undefined, 0],
  ]);
  expect(ada.view().near).toEqual([]);
});

/** What a real client says when a guest's missile has reached it, given all that it has heard. */
const CONCESSIONS = {
  cafe: (last) => ({ type: 'killAccepted', shooter: last('killRequest').id }),
  hitMatrix: () => ({}),
  tagRequest: (last) => ({
    type: 'tagRequest',
    shooter: last('state').id,
    missile: last('state').missile.id,
  }),
  cloaking: (last) => ({ type: 'hitAck', shooter: last('hit').id, points: 11 }),
  versionZero: (last) => ({ type: 'tagged', missile: last('fire').missile }),
  mw: (last) => ({ type: 'taggedAck', shooter: last('tagged').id, isAccepted: true }),
  opCode: (last) => ({
    type: 'killed',
    shooter: last('heartbeat').id,
    missile: last('heartbeat').missile.id,
  }),
};
const LAST_WORDS = {
  cafe: { type: 'ack', to: ALICE },
  hitMatrix: { baseScore: 0, row: [-1, 1, -1, -1, -1, -1, -1, 1] },
  tagRequest: { type: 'tagResponse', victim: ALICE, missile: 1 },
  cloaking: { type: 'hit', victim: ALICE },
  versionZero: { type: 'taggedAck' },
  mw: { type: 'tagged', victim: ALICE, tagKey: 1 },
  opCode: { type: 'killConfirmed', victim: ALICE, missile: 1 },
};

describe.for(DIALECTS)('when the ports are opened and %s is played', (dialect) => {
  test('a guest goes on in that game, under their name, and scores a hit once', async () => {
    const arena = await hostArena();
    const ada = await arena.guest('Ada');
    await ada.pass(3100);
    await arena.configure(ENABLED);
    const { pose } = ada.view();
    const target = ahead(pose, pose.facing);
    expect(isOpen(target)).toBe(true);
    const alice = await arena.native(dialect);
    alice.say(target);
    alice.say(target);
    await ada.settle();
    await ada.pass(100);
    alice.say(target);
    await ada.settle();
    expect(ada.view().near).toMatchObject([target]);
    expect(alice.heard().map(({ name }) => name)).toContain('Ada');
    expect(arena.room().members).toHaveLength(2);

    await ada.give('fire');
    await ada.pass(160);
    const concession = CONCESSIONS[dialect]((type) =>
      alice.heard().findLast((packet) => packet.type === type),
    );
    for (let copy = 0; copy < 2; copy++) alice.say({ ...target, ...concession });
    await ada.settle();
    await ada.pass(160);
    expect(ada.scores().Ada).toBe(10);
    expect(alice.heard()).toContainEqual(expect.objectContaining(LAST_WORDS[dialect]));
    const scores = alice.heard().flatMap((packet) => dialectOf(dialect).report(packet).score ?? []);
    expect(scores.at(-1)).toBe(10);
  });
});

test('guests take the place of the house rat, and leave the eighth seat free', async () => {
  const arena = await hostArena({ ...ENABLED, 'services.mazewar.houseRat': true });
  const alice = await arena.native('cloaking');
  alice.say();
  await until(() => expect(alice.heard()).toHaveLength(1));
  const guests = [];
  for (const name of 'ABCDEFGH') guests.push(await arena.guest(name));
  alice.say();
  await guests[0].settle();
  const namesIn = (type) =>
    new Set(alice.heard().flatMap((packet) => (packet.type === type ? packet.name : [])));
  expect(namesIn('leave')).toEqual(new Set(['House rat']));
  expect(namesIn('state')).toEqual(new Set(['House rat', ...'ABCDEF']));
});
