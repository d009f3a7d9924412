import { expect, test } from 'vitest';
import { hostArcade } from './arcade.ts';
import { RtgpClient } from './rtgp-client.ts';

/** The height at which the real client shows each type and subtype of enemy. */
const HEIGHTS = { '1,0': 68, '1,1': 64, '1,2': 68, '1,3': 68, '1,4': 72, '1,5': 66, '7,1': 100 };

async function immortalPlayer(host, code?: string) {
  const player = await RtgpClient.connect(host.udp, code);
  player.send(0xd0, [1, 1]);
  player.send(0x08, [1]);
  return player;
}

test('the real client has a picture of a known size for every enemy, and the game uses that size', async () => {
  const host = await hostArcade({ 'services.rtype.levels': 2, 'services.rtype.difficulty': 'easy' });
  const ada = Object.assign(await immortalPlayer(host, host.rooms()[0].id), { isFlying: true });
  const heights = {};
  await host.playUntil(() => {
    for (const { shape, x, y, size } of host.rooms()[0].scene.markers) {
      if (shape !== 'diamond' && shape !== 'square') continue;
      const seen = ada.sightings.find(
        (one) => one.kind === 'enemy' && Math.hypot(one.x - x * 60, one.y - y * 60) < 1,
      );
      if (seen) heights[seen.types] = Math.round(size * 60);
    }
    return ada.has(0x07);
  }, [ada]);
  expect(heights).toEqual(HEIGHTS);
});

test('a ship stops where its picture meets the edge', async () => {
  const host = await hostArcade();
  const ada = await immortalPlayer(host, host.rooms()[0].id);
  ada.send(0x20, [0b101, 0], 0);
  await host.playFor(5, [ada]);
  expect(ada.sky.get(ada.id)).toMatchObject({ x: 132 / 2, y: 68 / 2 });
});

test('the scenery is named again once the client has had time to change scene', async () => {
  const host = await hostArcade();
  const ada = await immortalPlayer(host, host.rooms()[0].id);
  await host.playUntil(() => ada.has(0x18), [ada]);
  await host.playFor(2, [ada]);
  const [first, ...later] = ada.all(0x18);
  expect(later).toEqual([first]);
});

test('each code that comes on offer is logged once', async () => {
  const host = await hostArcade();
  const ada = await immortalPlayer(host, host.rooms()[0].id);
  await host.playUntil(() => ada.has(0x15), [ada]);
  expect(host.log.filter((line) => line.includes('with the code'))).toEqual(
    [0, 1].map((index) => `R-Type's RTGP players join with the code ${host.rooms()[index].id}.`),
  );
});
