import fc from 'fast-check';
import { expect, test } from 'vitest';
import { zappy } from '#engine/services/zappy/service.ts';
import { settings } from '#engine/services/zappy/settings.ts';
import { Stage } from '#engine/services/zappy/stage.ts';
import { World } from '#engine/services/zappy/world.ts';
import { Viewer } from '#shared/games/zappy/viewer.ts';
import { ManualClock } from '#test/support/manual-clock.ts';
import { hostParty, until } from '#test/support/party.ts';
import { seededRandom } from '#test/support/seeded-random.ts';
import { connectTcp } from '#test/support/stream-client.ts';

/** A stage without sockets, and one page in front of it. */
function watch(seed = 1) {
  const clock = new ManualClock();
  const context = {
    settings: settings.parse({}),
    general: () => ({ limits: { maxGroupSize: 4 } }),
    clock,
    random: seededRandom(seed),
    activity: { record() {} },
  };
  const world = new World(context);
  const stage = new Stage(world, context);
  const viewer = new Viewer();
  const sent = [];
  const page = { send: (bytes) => void (sent.push(bytes), viewer.read(bytes)) };
  stage.admit(page);
  return { clock, world, stage, viewer, page, sent };
}

test.each([1, 2, 3, 4, 5])('a tribe wins exhibition %i with nobody starved, and the next begins', (seed) => {
  const { clock, stage, viewer } = watch(seed);
  for (let seconds = 0; seconds < 240 && !viewer.panorama.winner; seconds++) {
    clock.advance(1000);
    expect(viewer.panorama.creatures).toEqual(stage.spectate().creatures);
  }
  expect(viewer.panorama).toEqual(stage.spectate());
  expect(viewer.panorama.winner).toMatch(/Coral|Lagoon|Honey/);
  expect(viewer.panorama.creatures).toHaveLength(18);
  clock.advance(10_000);
  expect(viewer.panorama.winner).toBeUndefined();
  expect(viewer.panorama.creatures.map(({ level }) => level)).toEqual(Array(18).fill(1));
});

test('an exhibition stands still while nobody watches, and goes on from there', () => {
  const { clock, stage, page } = watch();
  clock.advance(20_000);
  const before = stage.spectate();
  stage.release(page);
  expect(stage.spectate()).toBeUndefined();
  expect(clock.pendingTimers).toBe(0);
  clock.advance(3_600_000);
  stage.admit(page);
  expect(stage.spectate()).toEqual(before);
  clock.advance(10_000);
  expect(stage.spectate()).not.toEqual(before);
});

test('gifts and speed are bounded', () => {
  const { stage, viewer, page } = watch();
  for (let count = 0; count < 50; count++) stage.answer(page, { type: 'gft', at: { x: 1, y: 2 } });
  stage.answer(page, { type: 'sst', speed: 10_000 });
  expect(viewer.panorama.tiles[14][0]).toBe(6);
  expect(viewer.panorama.speed).toBe(200);
});

test('a viewer sees the same world wherever its bytes are cut', () => {
  const { clock, viewer, sent } = watch();
  clock.advance(5000);
  const bytes = Buffer.concat(sent);
  const sees = fc.property(fc.nat(bytes.length), (cut) => {
    const other = new Viewer();
    other.read(bytes.subarray(0, cut));
    other.read(bytes.subarray(cut));
    expect(other.panorama).toEqual(viewer.panorama);
  });
  fc.assert(sees, { seed: 1, numRuns: 20 });
});

test('a real bot finds its world untouched, and guests watch it until it has gone', async () => {
  const party = await hostParty({ 'services.zappy.enabled': true }, [zappy]);
  const page = await party.open('/play/zappy', 'Ada', { port: 'gateway' });
  const viewer = new Viewer();
  page.on('message', (frame) => viewer.read(frame));
  page.send('GRAPHIC\n');
  await until(() => expect(viewer.panorama.isExhibition).toBe(true));

  const bot = await connectTcp(party.port('tcp', 'zappy'));
  bot.write(Buffer.from('team1\n'));
  expect(String(await bot.read(16))).toBe('WELCOME\n9\n20 20\n');
  await until(() =>
    expect(viewer.panorama).toMatchObject({ isExhibition: false, creatures: [{ number: 0 }] }),
  );
  page.send('gft 1 1\n');
  await until(() => expect(String(page.frames.at(-1))).toMatch(/suc\n$/));
  bot.socket.destroy();
  await until(() => expect(viewer.panorama.creatures).toEqual([]));
  await party.pass(10_000);
  await until(() => expect(viewer.panorama.isExhibition).toBe(true));
});
