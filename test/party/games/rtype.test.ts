import { expect, test } from 'vitest';
import { rtype } from '#engine/services/rtype/service.ts';
import { ONE_EASY_LEVEL } from '#test/engine/services/rtype/arcade.ts';
import { RtgpClient } from '#test/engine/services/rtype/rtgp-client.ts';
import { until } from '#test/support/party.ts';
import { expectAccessible } from '../phones.ts';
import { hostGame, LANDSCAPE, see, SLOW, type Phone } from './play.ts';

async function hostShooter(values = {}) {
  const party = await hostGame(rtype, { ...ONE_EASY_LEVEL, ...values });
  const room = () => [...party.engine.rooms('rtype')].find(({ members }) => members.length > 0);

  /** Game time passes a step at a time, and the phone has its turn between two steps. */
  async function playUntil(phone: Phone, isDone: () => unknown, stepMs = 100, native?: RtgpClient) {
    for (const start = party.clock.now(); !(await isDone());) {
      expect(party.clock.now() - start).toBeLessThan(300_000);
      native?.act();
      party.clock.advance(stepMs);
      await phone.page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
    }
  }

  return {
    ...party,
    room,
    playUntil,
    shipOf: (name: string) => room()?.scene.markers.find(({ label }) => label === name),
    memberOf: (name: string) => room()?.members.find((member) => member.name === name),
  };
}

const says = (phone: Phone, words: RegExp) => async () => words.test(await phone.status.innerText());

test('a lone guest flies by touch either way up, plays to a result, and plays again', SLOW, async () => {
  const { phone, playUntil, shipOf, room, lobby } = await hostShooter();
  const ann = await phone('Ann');
  await see(ann.prompt).toContainText('Clear 1 level to win.');
  await expectAccessible(ann.page);
  await ann.choose('Start');
  await see(ann.status).toHaveText('About to start');
  await playUntil(ann, says(ann, /Level 1 of 1/), 500);

  const start = shipOf('Ann');
  await ann.stick(1, 0);
  await playUntil(ann, () => shipOf('Ann').y > start.y + 2);
  expect(shipOf('Ann').x).toBe(start.x);
  await ann.stick(0, 0);
  await ann.turn(LANDSCAPE);
  await ann.stick(1, 0);
  await playUntil(ann, () => shipOf('Ann').x > start.x + 2);
  await ann.stick(0, 0);
  await ann.hold('Blast');
  const isBlast = ({ shape, size, tone }) => shape === 'dot' && size === 0.83 && tone !== 'danger';
  await playUntil(ann, () => room().scene.markers.some(isBlast));

  await playUntil(ann, () => room().state === 'Game over', 500);
  const { score } = room().members[0];
  await see(ann.prompt).toContainText(`with ${score.toLocaleString('en')} points`);
  expect(JSON.stringify((await lobby()).standings)).toContain('Ann');
  await ann.release();
  await ann.choose('Play again');
  await playUntil(ann, says(ann, /Level 1 of 1/), 500);
  await see(ann.scores).toHaveText(/Ann\s*(♥.){3}\s*0/);
});

test(
  'a browser flies beside a real client, and has its ship back after a lock and a reload',
  SLOW,
  async () => {
    const party = await hostShooter({ 'services.rtype.enabled': true });
    const { playUntil, memberOf, shipOf } = party;
    const native = await RtgpClient.connect(party.gamePort('udp'), [...party.engine.rooms('rtype')][0].id);
    const ann = await party.phone('Ann');
    await see(ann.prompt.getByRole('listitem')).toHaveText([/Player \d/, /Ann/]);
    await ann.choose('Ready');
    await see(ann.prompt).toContainText('Waiting for the others');
    native.send(0x08, [1]);
    native.isFlying = true;
    await playUntil(ann, says(ann, /Level 1/), 200, native);

    await ann.stick(1, 0);
    const annsShip = () => [...native.sky].find(([id, { kind }]) => kind === 'ship' && id !== native.id)?.[1];
    await playUntil(ann, () => annsShip()?.y > 1000, 100, native);
    await ann.stick(0, 0);
    const isHunting = async () => {
      const prey = native.sightings.find(({ kind }) => kind === 'enemy');
      if (prey)
        await ann.stick(Math.abs(prey.y - annsShip().y) < 40 ? 0 : Math.sign(prey.y - annsShip().y), 0);
      return memberOf('Ann').score > 0;
    };
    await playUntil(ann, isHunting, 100, native);

    const { score, detail } = memberOf('Ann');
    await ann.lock({ dropsConnection: false });
    await until(() => expect(annsShip()).toBeUndefined());
    await ann.unlock();
    await see.poll(() => shipOf('Ann')).toBeDefined();
    await ann.reload();
    await see(ann.scores).toContainText(new RegExp(`Ann\\D+${score}`));
    await see(ann.prompt).toBeHidden();
    expect(memberOf('Ann')).toMatchObject({ score, detail });
  },
);
