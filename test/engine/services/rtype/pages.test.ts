import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { rtype } from '#engine/services/rtype/service.ts';
import { OPCODE } from '#shared/games/rtype/rtgp.ts';
import { hostParty, until } from '#test/support/party.ts';
import { hostArcade, ONE_EASY_LEVEL } from './arcade.ts';
import { RtgpClient, rtgpPacket } from './rtgp-client.ts';

async function hostPages(values = {}) {
  const party = await hostParty({ ...ONE_EASY_LEVEL, ...values }, [rtype]);

  /** A page that has asked for a seat. Each `send` resolves when the host has dealt with it. */
  async function board(name: string) {
    const socket = await party.open('/play/rtype', name);
    const heard = (opcode: number) => socket.frames.filter((frame) => frame[1] === opcode);
    socket.send(rtgpPacket(OPCODE.connect));
    await until(() => expect(heard(OPCODE.accept)).toHaveLength(1));
    const id = heard(OPCODE.accept)[0].readUInt32BE(16);
    let sequence = 0;
    const view = () => JSON.parse(heard(OPCODE.view).at(-1).subarray(16).toString());
    async function send(type: keyof typeof OPCODE, ...payload: number[]) {
      const pongs = heard(OPCODE.pong).length;
      socket.send(rtgpPacket(OPCODE[type], Buffer.from(payload), { id, sequence: ++sequence, flags: 2 }));
      socket.send(rtgpPacket(OPCODE.ping, undefined, { id }));
      while (heard(OPCODE.pong).length === pongs && socket.readyState === socket.OPEN) await nextTurn();
    }
    async function leave() {
      await send('disconnect');
      await socket.closed;
    }
    await send('board');
    return { heard, send, leave, view, me: () => view().pilots.find((pilot) => pilot.id === id) };
  }

  async function pass(seconds: number, ...pages) {
    for (let left = seconds; left > 0; left--) {
      party.clock.advance(1000);
      for (const page of pages) await page.send('pong');
    }
  }

  return { ...party, board, pass };
}

const namesIn = ({ pilots }) => pilots.map(({ name }) => name);

test('four guests make a team with no code, a fifth begins another, and past the limit one is sent away', async () => {
  const { board } = await hostPages({ 'limits.maxGroups': 2 });
  const pages = [];
  for (const name of 'ABCDEFGHI') pages.push(await board(name));
  expect([namesIn(pages[3].view()), namesIn(pages[4].view())]).toEqual([
    [...'ABCD'],
    expect.arrayContaining(['E']),
  ]);
  expect(namesIn(pages[7].view())).toEqual([...'EFGH']);
  expect([pages[8].heard(OPCODE.view).length, pages[8].heard(OPCODE.disconnect).length]).toEqual([0, 1]);
});

test('one guest can hurry the rest into an endless game, which a latecomer joins and cannot change', async () => {
  const { board, pass } = await hostPages();
  const [ann, bob] = [await board('Ann'), await board('Bob')];
  await ann.send('endless', 1);
  await ann.send('hurry');
  expect(ann.view()).toMatchObject({ phase: 'countdown', secondsToStart: 3 });
  await pass(4, ann, bob);
  expect(bob.me().isPlaying).toBe(true);

  const cy = await board('Cy');
  await cy.send('endless', 0);
  expect([cy.view().phase, cy.view().isEndless, cy.me().isPlaying]).toEqual(['playing', true, false]);
  await cy.send('ready', 1);
  expect(cy.me()).toMatchObject({ isPlaying: true, lives: 3 });
});

test('a game stands still for a minute for its only guest, who comes back no better off', async () => {
  const { board, pass } = await hostPages();
  const ann = await board('Ann');
  await ann.send('ready', 1);
  while (ann.me().lives === 3) await pass(1, ann);
  const { lives, score } = ann.me();
  const enemies = (page) => page.view().things.flatMap(([id, look]) => (look === 'ship' ? [] : [id]));
  await ann.leave();
  await pass(59);

  const back = await board('Ann');
  expect(back.me()).toMatchObject({ isPlaying: true, lives, score });
  expect(enemies(back)).toEqual(enemies(ann));
  await back.leave();
  await pass(60);
  expect((await board('Ann')).view()).toMatchObject({ phase: 'waiting', pilots: [{ lives: 3 }] });
});

test('the result counts a guest who dropped out, and spectators see what players see', async () => {
  const { board, pass, open, lobby } = await hostPages();
  const [ann, bob] = [await board('Ann'), await board('Bob')];
  const screen = await open('/party/watch/rtype', 'Screen');
  await ann.send('hurry');
  await pass(5, ann, bob);
  await bob.leave();
  while (ann.view().phase !== 'over') await pass(1, ann);
  await pass(1, ann);
  await until(() => expect(JSON.parse(String(screen.frames.at(-1)))).toEqual(ann.view()));
  expect(JSON.stringify((await lobby()).standings)).toMatch(/Ann.*Bob|Bob.*Ann/);
});

test('a client over UDP cannot board, so no view is ever sent to an address that may be forged', async () => {
  const { udp, rooms } = await hostArcade();
  const client = await RtgpClient.connect(udp);
  client.send(OPCODE.board);
  await client.ping();
  expect([client.has(OPCODE.view), rooms()[0].members]).toEqual([false, []]);
});
