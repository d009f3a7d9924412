import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { hostParty, until } from '#test/support/party.ts';
import { seededRandom } from '#test/support/seeded-random.ts';

test.each([1, 2, 3])('eight guests agree after links are cut, frozen and mended (seed %i)', async (seed) => {
  const random = seededRandom(seed);
  const party = await hostParty();
  const guests = [await party.joinOverWifi('G0', { game: 'Storm' })];
  for (let at = 1; at < 8; at++)
    guests.push(await party.joinOverWifi(`G${at}`, { code: guests[0].code }, at % 3 === 0 ? 'tcp' : 'ws'));
  const seats = guests.map(({ me }) => me);
  const said = new Map(guests.map(({ me }) => [me.id, [] as string[]]));
  const lastSet = {};
  const deeds: Promise<void>[] = [];

  for (let step = 0; step < 400; step++) {
    const guest = random.pick(guests);
    const say = () => {
      said.get(guest.me.id).push(`line ${step}`);
      deeds.push(guest.ask({ type: 'say', text: `line ${step}` }));
    };
    const set = () => {
      lastSet[guest.me.id] = step;
      deeds.push(guest.set({ [guest.me.id]: step, [`shared${random.below(3)}`]: step }));
    };
    const { cut, freeze, mend } = guest.wifi;
    const hide = () => guest.attend({ isHidden: random.below(2) === 0 });
    await random.pick([say, say, set, set, cut, freeze, mend, mend, mend, hide, () => party.pass(2000)])();
    await sleep(1);
  }
  for (const guest of guests) {
    guest.wifi.mend();
    guest.attend({ isHidden: false });
  }
  let isDone = false;
  void Promise.all(deeds).then(() => (isDone = true));

  await until(async () => {
    await party.pass(100);
    expect(isDone).toBe(true);
    expect(guests.filter(({ isReferee }) => isReferee)).toHaveLength(1);
    for (const { state, chat, players, isConnected } of guests) {
      expect(isConnected).toBe(true);
      expect(state).toEqual({ ...guests[0].state, ...lastSet });
      expect(chat).toEqual(guests[0].chat);
      expect(players).toEqual(seats);
    }
  });
  for (const [id, lines] of said)
    expect(guests[0].chat.filter(({ from }) => from.id === id).map(({ text }) => text)).toEqual(lines);
});
