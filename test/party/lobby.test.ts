import { expect, onTestFinished, test } from 'vitest';
import { joinTable } from '#client/table.ts';
import { snowfight } from '#engine/services/snowfight/service.ts';
import { expectAccessible, hostPhones, inLobby, see, SLOW } from './phones.ts';

test(
  'a game’s card says who is playing it, opens it with one tap, and goes when it is not offered',
  SLOW,
  async () => {
    const party = await hostPhones({}, [snowfight]);
    const [ada, ben] = [await party.phone('Ada'), await party.phone('Ben')];
    const cardOn = (phone) => phone.getByRole('link', { name: /^Snowfight/ });
    await see(cardOn(ben)).toContainText(/1 to \d+ players/);
    await see(ben.getByRole('main')).not.toContainText(/\b(port|TCP|UDP|protocol|password)\b/i);
    await expectAccessible(ben);

    await cardOn(ada).tap();
    await ada.waitForURL(party.url('/play/snowfight/'));
    await ada.getByRole('button', { name: 'Got it' }).tap();
    await see(cardOn(ben)).toContainText('Playing now: Ada');
    await ada.goBack();
    await inLobby(ada);
    await party.configure({ 'services.snowfight.inBrowser': false });
    await see(cardOn(ben)).toHaveCount(0);
  },
);

test('the night’s standings show the best three and oneself, and the rest on a tap', SLOW, async () => {
  const party = await hostPhones();
  const address = `ws://127.0.0.1:${party.port('webSocket')}`;
  const eve = await party.phone('Eve');
  await inLobby(eve);
  const tables = [];
  for (const name of ['Eve', 'Di', 'Cy', 'Ben', 'Ada']) {
    const secret = name === 'Eve' ? await eve.evaluate(() => localStorage['partyline.secret']) : undefined;
    tables.push(await joinTable({ address, name, secret, game: 'Quiz', code: tables[0]?.code }));
  }
  onTestFinished(() => tables.forEach((table) => table.close()));
  await expect.poll(() => tables[0].players).toHaveLength(5);
  await tables[0].report(Object.fromEntries(tables.map(({ me }, score) => [me.id, score])));

  const rows = eve.getByRole('list', { name: 'Tonight’s standings' }).getByRole('listitem');
  await see(rows).toHaveText([/^1 +Ada 1 win \d+ points$/, /^2 +Ben/, /^3 +Cy/, /^4 +Eve/]);
  await eve.getByRole('button', { name: 'Show all' }).tap();
  await see(rows).toHaveCount(5);
});
