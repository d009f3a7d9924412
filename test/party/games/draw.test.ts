import { expect, test } from 'vitest';
import { tempFolder } from '#test/support/folders.ts';
import {
  expectAccessible,
  hostPhones,
  LAPTOP,
  lock,
  open,
  see,
  SIDEWAYS,
  SLOW,
  startTable,
  tap,
  touch,
  unlock,
} from '../phones.ts';
import { colorAt } from './table.ts';

const [PAPER, RED] = ['#fffdf7', '#e8343c'];
const seeInk = (page, color: string) => expect.poll(() => colorAt(page, 0.6, 0.5)).toBe(color);

async function drawRedLine(page) {
  await tap(page, 'Red');
  await tap(page, 'Thick');
  const finger = await touch(page.locator('canvas'));
  for (const right of [20, 40, 60]) await finger.slide(right, 0);
  return finger;
}

async function guess(page, text: string) {
  await page.getByLabel('Your guess').fill(text);
  await tap(page, 'Guess');
}

test(
  'a party draws and guesses the host’s word, through a lock, a reload and a late arrival',
  SLOW,
  async () => {
    const party = await hostPhones({}, [], { data: tempFolder({ 'words.txt': 'quokka' }) });
    const ada = await party.phone('Ada');
    const code = await startTable(ada, /^Draw and Guess/);
    const ben = await party.phone('Ben', `#${code}`, SIDEWAYS);
    await see(ben.getByText('A match needs 1 more player')).toBeInViewport();
    await (await drawRedLine(ben)).lift();
    await seeInk(ada, RED);
    await expectAccessible(ada);

    const cy = await party.phone('Cy', `#${code}`);
    await tap(cy, 'Start with 3 players');
    await tap(ada, 'quokka');
    await seeInk(ben, PAPER);
    const finger = await drawRedLine(ada);
    await seeInk(ben, RED);
    await finger.lift();
    await ada.reload();
    await see(ada.getByRole('heading', { name: 'quokka' })).toBeVisible();
    await cy.close();

    party.clock.advance(1000);
    const screen = await open(party.url('/screen'), LAPTOP);
    const dee = await party.phone('Dee', `#${code}`);
    for (const page of [screen, dee]) await seeInk(page, RED);
    await guess(dee, '<b>rat</b>');
    await guess(dee, 'quoka');
    await see(dee.getByText('“quoka” is close!')).toBeVisible();
    await expectAccessible(dee);
    await lock(ada);
    await guess(ben, 'Quokka');
    await see(screen.getByRole('list', { name: 'Guesses' })).toHaveText(/Ben got it!\s*Dee <b>rat<\/b>/);
    for (const page of [screen, ben]) expect(await page.content()).not.toMatch(/quok/i);
    await see(screen.getByRole('button')).toHaveCount(0);

    await unlock(ada);
    await guess(dee, 'quokka');
    await see(ben.getByText('Choose a word to draw')).toBeVisible();
  },
);
