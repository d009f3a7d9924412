import { expect, test } from 'vitest';
import { hex } from '#test/support/bytes.ts';
import { cellPacket, error, HELLO, hostMazeRacer, JOIN, move, READY, START, TIMEOUT } from './host.ts';

const badMove = (cell) => cellPacket(0x06, cell);
const opponentMove = (cell) => cellPacket(0x0c, cell);

test('a whole race, byte for byte', async () => {
  const host = await hostMazeRacer();
  const { racers, mazes, way } = await host.racing();
  expect(mazes[0].subarray(0, 7)).toEqual(hex('08 000000ca 0a 14'));
  expect(mazes[1]).toEqual(mazes[0]);
  host.clock.advance(12_000);
  racers[1].write(Buffer.concat([...way, way.at(-2)].map(move)));
  expect(await racers[1].readToEnd()).toEqual(hex('07 00000001 01'));
  expect(await racers[0].readToEnd()).toEqual(
    Buffer.concat([...way.map(opponentMove), hex('07 00000001 00')]),
  );
  expect(host.log).toContain('Player 2 won maze race 1 in 12 s.');
  expect([host.rooms(), host.users()]).toEqual([[], []]);
});

test('a bad move is put right, and the move that the real client sends in answer is ignored', async () => {
  const { racers, way } = await (await hostMazeRacer()).racing();
  racers[0].write(Buffer.concat([[0xff, 0], [0, 0], [1, 1], way[0], [9, 19], way[0], way[1]].map(move)));
  expect(await racers[1].read(14)).toEqual(Buffer.concat([way[0], way[1]].map(opponentMove)));
  racers[0].write(hex('04 00000000'));
  expect(await racers[0].readToEnd()).toEqual(Buffer.concat([[0, 0], [0, 0], way[0]].map(badMove)));
});

test('the dashboard shows the walls, the exit and how far each racer has to go', async () => {
  const host = await hostMazeRacer();
  const { racers, mazes, way } = await host.racing();
  racers[0].write(move(way[0]));
  await racers[1].read(7);
  const [{ state, members, scene }] = host.rooms();
  expect(state).toBe('Racing');
  expect(members.map(({ detail }) => parseInt(detail))).toEqual([way.length - 1, way.length]);
  expect(scene.walls).toEqual([...mazes[0].subarray(7)].map((open) => 15 - open));
  expect(scene.palette[scene.cells[199]]).toBe('goal');
  expect(scene.markers.map(({ x, y }) => [y, x].map(Math.floor))).toEqual([way[0], [0, 0]]);
});

test('the maze has the size in the settings, and a racer may be ready before it comes', async () => {
  const host = await hostMazeRacer({ 'services.maze-racer.rows': 6, 'services.maze-racer.columns': 7 });
  const eager = Buffer.concat([JOIN, READY]);
  const [racer] = [await host.greeted(eager), await host.greeted(eager)];
  expect((await racer.read(49)).subarray(0, 7)).toEqual(hex('08 0000002c 06 07'));
  expect(await racer.read(5)).toEqual(START);
});

test.each([
  ['another version', hex('02 00000001 01'), error(2)],
  ['a join before the hello', JOIN, error(1)],
  ['an unknown opcode', hex('63 00000000'), error(1)],
  ['a hello with no version', hex('02 00000000'), error(1)],
  ['an enormous length', hex('02 ffffffff'), error(1)],
  ['a second hello', Buffer.concat([HELLO, HELLO]), Buffer.concat([hex('0d 00000000'), error(1)])],
])('%s is refused', async (_what, sent, expected) => {
  const client = await (await hostMazeRacer()).connect();
  client.write(sent);
  expect(await client.readToEnd()).toEqual(expected);
});

test.each([
  ['a move before the start', 'paired', move([0, 1])],
  ['a join during the race', 'racing', JOIN],
])('%s ends the race for both', async (_what, stage, packet) => {
  const { racers } = await (await hostMazeRacer())[stage]();
  racers[0].write(packet);
  expect([await racers[0].readToEnd(), await racers[1].readToEnd()]).toEqual([error(1), error(0)]);
});

test.each(['connect', 'greeted'])('a client that stalls after %s is timed out', async (stage) => {
  const host = await hostMazeRacer();
  const client = await host[stage]();
  await expect.poll(host.users).toHaveLength(1);
  host.clock.advance(29_999);
  expect(host.users()).toHaveLength(1);
  host.clock.advance(1);
  expect(await client.readToEnd()).toEqual(TIMEOUT);
});

test('both are timed out if one never gets ready', async () => {
  const host = await hostMazeRacer();
  const { racers } = await host.paired();
  racers[0].write(READY);
  await expect.poll(() => host.users()[0].bytesIn).toBe(16);
  host.clock.advance(30_000);
  for (const racer of racers) expect(await racer.readToEnd()).toEqual(TIMEOUT);
});

test('a race is timed out 20 s after the last move of either racer', async () => {
  const host = await hostMazeRacer();
  const { racers } = await host.racing();
  host.clock.advance(19_000);
  racers[0].write(move([5, 5]));
  await racers[0].read(7);
  host.clock.advance(19_999);
  expect(host.rooms()).toHaveLength(1);
  host.clock.advance(1);
  for (const racer of racers) expect(await racer.readToEnd()).toEqual(TIMEOUT);
});
