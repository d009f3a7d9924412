import { expect, test } from 'vitest';
import { mazewar } from '#engine/services/mazewar/service.ts';
import { ahead } from '#shared/games/mazewar/maze.ts';
import { dialectOf, voiceOf } from '#test/engine/services/mazewar/packets.ts';
import { connectUdp } from '#test/support/udp-client.ts';
import { hostGame, see, SLOW } from './play.ts';

const FACINGS = { 0: 'west', 90: 'north', 180: 'east', 270: 'south' };

async function annInTheMaze(values = {}) {
  const party = await hostGame(mazewar, values);
  const ann = await party.phone('Ann');
  await see(ann.status).toHaveText('Get ready');
  const pose = () => {
    const markers = [...party.engine.rooms('mazewar')].flatMap(({ scene }) => scene.markers);
    const { x, y, heading } = markers.find(({ label }) => label === 'Ann');
    return { x: x - 0.5, y: y - 0.5, facing: FACINGS[heading] };
  };
  return { party, ann, pose };
}

test('a lone guest walks, turns and fires, keeps her place, and plays to a result', SLOW, async () => {
  const { party, ann, pose } = await annInTheMaze();
  party.clock.advance(3100);
  await see(ann.status).toHaveText('2:00 left');
  const start = pose();
  await ann.stick(0, -1);
  await see.poll(() => pose()).not.toMatchObject({ x: start.x, y: start.y });
  await ann.stick(0, 0);
  await ann.press('Fire');
  await see(ann.scores).toContainText(/Ann\s*-1/);
  const { facing } = pose();
  await ann.swipe('left');
  await see.poll(() => pose().facing).not.toBe(facing);

  const place = pose();
  await ann.lock();
  await see.poll(() => [...party.engine.rooms('mazewar')]).toEqual([]);
  await ann.unlock();
  await see.poll(() => [...party.engine.rooms('mazewar')]).toHaveLength(1);
  await ann.reload();
  await see(ann.scores).toContainText(/Ann\s*-1/);
  expect(pose()).toEqual(place);

  for (let left = 110; left > 0; left -= 10) {
    party.clock.advance(10_000);
    await see(ann.status).toHaveText(`${Math.floor(left / 60)}:${String(left % 60).padStart(2, '0')} left`);
  }
  party.clock.advance(10_000);
  await see(ann.prompt).toContainText(/(Whiskers|Nibbles|Old Tom) wins/);
  await ann.choose('Play again');
  await see(ann.status).toHaveText('Get ready');
  await see(ann.prompt).toBeHidden();
});

test('a guest and a real client tag each other', SLOW, async () => {
  const { party, ann, pose } = await annInTheMaze({ 'services.mazewar.enabled': true });
  const [client, voice] = [await connectUdp(party.gamePort('mw')), voiceOf('mw', 1)];
  const heard = (type) => client.unread.map(dialectOf('mw').read).findLast((packet) => packet.type === type);
  const cell = ahead(pose(), pose().facing);
  for (const fields of [cell, { type: 'name', name: 'alice' }]) client.send(voice(fields));
  await see.poll(() => party.users().map(({ name }) => name)).toContain('alice');
  party.clock.advance(3100);
  await see(ann.scores).toContainText('alice');
  await see(ann.scores).not.toContainText('Whiskers');

  await ann.press('Fire');
  await see(ann.scores).toContainText(/Ann\s*-1/);
  party.clock.advance(100);
  await see.poll(() => heard('tagged')).toMatchObject({ victim: 1, tagKey: 1 });
  const { id } = heard('tagged');
  client.send(voice({ type: 'taggedAck', shooter: id, isAccepted: true }));
  client.send(voice({ type: 'tagged', victim: id, tagKey: 1 }));
  await see.poll(() => heard('taggedAck')).toMatchObject({ shooter: 1, isAccepted: true });
  party.clock.advance(100);
  await see(ann.scores).toContainText(/Ann\s*5/);
});
