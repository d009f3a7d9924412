import { expect, test } from 'vitest';
import { mazeRacer } from '#engine/services/maze-racer/service.ts';
import {
  cellPacket,
  HELLO,
  JOIN,
  move,
  READY,
  START,
  waysThrough,
} from '#test/engine/services/maze-racer/host.ts';
import { connectTcp } from '#test/support/stream-client.ts';
import { hostGame, see, SLOW } from './play.ts';

const SMALL = { 'services.maze-racer.rows': 6, 'services.maze-racer.columns': 7 };
/** In portrait the maze stands on end, so that rows run across. */
const SWIPES = { '1,0': 'right', '-1,0': 'left', '0,1': 'down', '0,-1': 'up' };

/** The way to the exit, as legs that each end at a fork. */
function legsThrough(party) {
  const [{ scene }] = party.engine.rooms('maze-racer');
  const openings = scene.walls.map((walls) => 15 & ~walls);
  const way = waysThrough(7, openings).get('5,6');
  const isFork = ([row, column]) => [1, 2, 4, 8].filter((bit) => openings[row * 7 + column] & bit).length > 2;
  const legs = [];
  for (const [at, cell] of way.entries()) {
    const from = way[at - 1] ?? [0, 0];
    if (at === 0 || isFork(from)) legs.push({ swipe: SWIPES[`${cell[0] - from[0]},${cell[1] - from[1]}`] });
    legs.at(-1).stepsLeft = way.length - at - 1;
  }
  return { way, legs };
}

const KEYS = { up: 'ArrowUp', down: 'ArrowDown', left: 'ArrowLeft', right: 'ArrowRight' };

async function run(party, phone, legs, steer = (way) => phone.swipe(way)) {
  const own = () =>
    [...party.engine.rooms('maze-racer')][0].members.find(({ name }) => name.startsWith('Ann'));
  await see(phone.status).toHaveText('Race to the flag');
  for (const { swipe, stepsLeft } of legs) {
    await steer(swipe);
    if (stepsLeft === 0) return;
    await see.poll(() => parseInt(own().detail)).toBe(stepsLeft);
  }
}

test('a lone guest beats a bot by swipes, through a reload, and meets a faster one', SLOW, async () => {
  const party = await hostGame(mazeRacer, SMALL);
  const ann = await party.phone('Ann');
  await ann.choose('Race a bot');
  await see(ann.scores).toContainText('Tortoise');
  const { legs } = legsThrough(party);
  expect(legs.length).toBeGreaterThan(1);
  await run(party, ann, legs.slice(0, 1));
  await ann.reload();
  await run(party, ann, legs.slice(1));
  await see(ann.prompt).toContainText('You win!');
  await ann.choose('Play again');
  await see(ann.prompt).toContainText('Looking for a rival');
  party.clock.advance(3000);
  await see(ann.scores).toContainText('Hedgehog');
});

test('a guest races a real client by keys, which hears only its own protocol', SLOW, async () => {
  const party = await hostGame(mazeRacer, { ...SMALL, 'services.maze-racer.enabled': true });
  const ann = await party.phone('Ann');
  await see(ann.prompt).toContainText('Looking for a rival');
  const client = await connectTcp(party.gamePort('tcp'));
  client.write(Buffer.concat([HELLO, JOIN, READY]));
  await see(ann.status).toHaveText('Race to the flag');
  expect((await client.read(5 + 49 + 5)).subarray(-5)).toEqual(START);
  const { way, legs } = legsThrough(party);
  await run(party, ann, legs.slice(0, 1), (way) => ann.page.keyboard.press(KEYS[way]));
  const steps = way.slice(0, way.length - legs[0].stepsLeft);
  expect(await client.read(7 * steps.length)).toEqual(
    Buffer.concat(steps.map((cell) => cellPacket(12, cell))),
  );
  client.write(Buffer.concat(way.map(move)));
  await see(ann.prompt).toContainText(/Player \d+ wins/);
  expect([...(await client.read(6))]).toEqual([7, 0, 0, 0, 1, 1]);
});
