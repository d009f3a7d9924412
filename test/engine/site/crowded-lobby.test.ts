import { expect, test } from 'vitest';
import { PRESENCE_PATH } from '#shared/contract/guests.ts';
import { hostParty } from '#test/support/party.ts';

test('a crowd shares one lobby for a quarter of a second, and a smaller party never does', async () => {
  const { open, lobby, clock } = await hostParty({ 'limits.maxUsersPerAddress': 0 });
  const counts = [];
  for (let guest = 1; guest <= 66; guest++) {
    await open(PRESENCE_PATH, `Guest ${guest}`);
    if (guest >= 64) counts.push((await lobby()).guestCount);
  }
  clock.advance(250);
  expect([...counts, (await lobby()).guestCount]).toEqual([64, 65, 65, 66]);
});
