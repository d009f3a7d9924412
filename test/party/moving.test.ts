import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { tempFolder } from '../support/folders.ts';
import { hostPhones, inLobby, seated, see, SLOW, startTable, tap } from './phones.ts';

const ON_THE_KIT = `<!doctype html><meta name="viewport" content="width=device-width" /><h1></h1>
<script type="module">
  import { joinTable } from '/table.js';
  const table = await joinTable({ game: 'Roll call' });
  const draw = () => (document.querySelector('h1').textContent = table.code + ': ' + Object.keys(table.state).sort());
  table.on('state', draw);
  table.set({ [table.me.name]: true });
</script>`;

const SHELF = {
  'games/Roll call/index.html': ON_THE_KIT,
  'games/Roll call/game.json': JSON.stringify({
    title: 'Register',
    description: 'Say here.',
    players: { min: 2, max: 6 },
  }),
  'games/Dots/index.html': readFileSync(new URL('fixtures/first-tutorial.html', import.meta.url), 'utf8'),
  'games/Solitaire/index.html': '<!doctype html><h1>On your own</h1>',
};

const hostShelf = () => hostPhones({}, [], { data: tempFolder(SHELF) });

async function tableOf(...names: string[]) {
  const party = await hostShelf();
  const phones = [await party.phone(names[0])];
  const code = await startTable(phones[0], /^Chat/);
  for (const name of names.slice(1)) phones.push(await party.phone(name, `#${code}`));
  for (const phone of phones) await seated(phone, names.length);
  return { party, code, phones };
}

/** However slow the machine is, this page does not give up waiting for the one who went ahead. */
const bePatient = (phone) =>
  phone.evaluate(() => {
    const real = setTimeout;
    window.setTimeout = (action, delay) => real(action, delay > 5000 ? 50 * delay : delay);
  });

async function pick(phone, game: RegExp) {
  await tap(phone, 'Change the game');
  await phone.getByRole('dialog').getByRole('button', { name: game }).tap();
}

test('a table goes to a game on the kit together, and comes back together', SLOW, async () => {
  const { party, code, phones } = await tableOf('Ada', 'Ben');
  const [ada, ben] = phones;
  await pick(ben, /^Register/);
  for (const phone of phones)
    await see(phone.getByRole('heading', { name: `${code}: Ada,Ben`, exact: true })).toBeVisible();
  const cy = await party.phone('Cy');
  await cy.getByRole('link', { name: /^Ada’s table Register/ }).tap();
  await see(cy.getByRole('heading', { name: `${code}: Ada,Ben,Cy`, exact: true })).toBeVisible();

  await ada.goBack();
  await see(ada.getByRole('button', { name: 'Open the game' })).toBeVisible();
  await ada.reload();
  await see(ada.getByRole('button', { name: 'Open the game' })).toBeVisible();
  await pick(ada, /^Chat/);
  for (const phone of [ada, ben, cy]) await seated(phone, 3);
  await pick(cy, /^Register/);
  await see(ada.getByRole('heading', { name: `${code}: Ada,Ben,Cy` })).toBeVisible();
});

test(
  'a table goes together to a game from the first tutorial, and to one that joins nothing',
  SLOW,
  async () => {
    const { party, phones } = await tableOf('Ada', 'Ben', 'Cy');
    const [ada, ben, cy] = phones;
    for (const phone of [ada, cy]) await bePatient(phone);
    await pick(ben, /^Dots/);
    await tap(ada, 'The dot');
    await see(cy.getByRole('listitem')).toHaveText(['Ada: 1']);
    await see(ben.getByRole('listitem')).toHaveText(['Ada: 1']);
    expect((await party.lobby()).tables.filter(({ isKept }) => !isKept)).toMatchObject([
      { host: 'Ben', players: 3 },
    ]);

    for (const phone of phones) await phone.getByRole('link', { name: 'Back to the party' }).tap();
    for (const phone of phones) await see(phone.getByRole('button', { name: 'Open the game' })).toBeVisible();
    await pick(ada, /^Solitaire/);
    for (const phone of phones) await see(phone.getByRole('heading', { name: 'On your own' })).toBeVisible();
  },
);

test('a shelf game’s card shows its game.json and opens it, and Back leads to its table', SLOW, async () => {
  const party = await hostShelf();
  const ada = await party.phone('Ada');
  await ada.getByRole('link', { name: 'Register Say here. 2 to 6 players' }).tap();
  await see(ada.getByRole('heading', { name: /^\d+: Ada$/, exact: true })).toBeVisible();
  await ada.goBack();
  await see(ada.getByRole('button', { name: 'Open the game' })).toBeVisible();
  await ada.goBack();
  await inLobby(ada);
  await see.poll(async () => (await party.lobby()).tables).toEqual([]);
});

test(
  'the group of a game from the first tutorial is joined from the list, and by its code',
  SLOW,
  async () => {
    const party = await hostPhones({}, [], {
      data: tempFolder({ 'games/Catch the Dot/index.html': SHELF['games/Dots/index.html'] }),
    });
    const [ada, ben] = [await party.phone('Ada'), await party.phone('Ben')];
    await ada.getByRole('link', { name: /^Catch the Dot/ }).tap();
    await ben.getByRole('link', { name: /^Ada’s table/ }).tap();
    await see(ben.getByRole('button', { name: 'The dot' })).toBeVisible();
    const cy = await party.phone('Cy', new URL(ben.url()).hash);
    await tap(cy, 'The dot');
    for (const phone of [ada, ben]) await see(phone.getByRole('listitem')).toHaveText(['Cy: 1']);
  },
);
