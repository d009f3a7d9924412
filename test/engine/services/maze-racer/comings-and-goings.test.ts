import { describe, expect, test } from 'vitest';
import { hex } from '#test/support/bytes.ts';
import { error, hostMazeRacer } from './host.ts';

const MAZE_OPCODE = hex('08');

describe.each([
  ['says leave', (client) => client.write(hex('04 00000000'))],
  ['reports an error', (client) => client.write(error(0))],
  ['hangs up in mid-packet', (client) => client.socket.end(hex('05 0000'))],
  ['is cut off', (client) => client.reset()],
])('when a player %s', (_how, depart) => {
  test.each(['connect', 'greeted', 'queued'])('after %s, nobody is paired with them', async (stage) => {
    const host = await hostMazeRacer();
    const client = await host[stage]();
    await expect.poll(host.users).toHaveLength(1);
    depart(client);
    await expect.poll(host.users).toEqual([]);
    await host.racing();
    expect(host.rooms()).toMatchObject([{ members: [{ userId: 2 }, { userId: 3 }] }]);
  });

  test.each(['paired', 'racing'])('while %s, the opponent is told and nothing is left', async (stage) => {
    const host = await hostMazeRacer();
    const idleTimers = host.clock.pendingTimers;
    const { racers } = await host[stage]();
    depart(racers[0]);
    expect(await racers[1].readToEnd()).toEqual(error(0));
    expect([host.rooms(), host.users()]).toEqual([[], []]);
    await expect.poll(() => host.clock.pendingTimers).toBe(idleTimers);
  });
});

test('a player waits for an opponent as long as it takes', async () => {
  const host = await hostMazeRacer();
  const patient = await host.queued();
  host.clock.advance(600_000);
  await host.queued();
  expect(await patient.read(1)).toEqual(MAZE_OPCODE);
});

test('past the limit on groups players queue for the next free race, until the queue is full', async () => {
  const host = await hostMazeRacer({ 'limits.maxGroups': 1, 'limits.maxGroupSize': 2 });
  const { racers } = await host.racing();
  const waiting = [await host.queued(), await host.queued()];
  expect(await (await host.queued()).readToEnd()).toEqual(error(3));
  expect(host.rooms()).toHaveLength(1);
  racers[0].reset();
  for (const client of waiting) expect(await client.read(1)).toEqual(MAZE_OPCODE);
});

test('a full party and a ban each have their error', async () => {
  const host = await hostMazeRacer({ 'limits.maxUsers': 1 });
  await host.greeted();
  expect(await (await host.connect()).readToEnd()).toEqual(error(3));
  await host.configure({ 'access.bans': [{ address: '127.0.0.1' }] });
  expect(await (await host.connect()).readToEnd()).toEqual(error(0));
});

test.each([
  ['kicks one', (host) => host.engine.kick(1)],
  ['bans them', (host) => host.configure({ 'access.bans': [{ address: '127.0.0.1' }] })],
  ['closes the race', (host) => host.engine.closeRoom('maze-racer', '1')],
  ['turns the game off', (host) => host.configure({ 'services.maze-racer.enabled': false })],
])('both racers get one goodbye when the operator %s', async (_how, operate) => {
  const host = await hostMazeRacer();
  const { racers } = await host.racing();
  await operate(host);
  for (const racer of racers) expect(await racer.readToEnd()).toEqual(error(0));
  expect(host.rooms()).toEqual([]);
});
