// What every game gets from the frame, tried on R-Type.
import { expect, test } from 'vitest';
import { rtype } from '#engine/services/rtype/service.ts';
import { expectAccessible, LAPTOP, open, setWifi } from '../phones.ts';
import { hostGame, LANDSCAPE, see, SLOW } from './play.ts';

test('the rules come first and only once, and the mute switch is remembered', SLOW, async () => {
  const party = await hostGame(rtype);
  const ann = await party.phone('Ann', { readsRules: false, viewport: LANDSCAPE });
  await see(ann.prompt).toContainText('How to play');
  await expectAccessible(ann.page);
  expect((await party.lobby()).services).toMatchObject([{ id: 'rtype', players: 0 }]);
  await ann.choose('Got it');
  await ann.choose('Mute');

  await ann.reload();
  await see(ann.prompt).toContainText('Ready for launch?');
  await see(ann.page.getByRole('button', { name: 'Mute' })).toHaveAttribute('aria-pressed', 'true');
  await ann.choose('How to play');
  await see(ann.page.getByRole('dialog', { name: 'How to play' })).toBeVisible();
  await ann.page.getByRole('link', { name: 'Back to the lobby' }).tap();
  await see(ann.page).toHaveURL(party.url());
});

test('an outage, another tab and a game that is turned off are each told in plain words', SLOW, async () => {
  const party = await hostGame(rtype);
  const ann = await party.phone('Ann');
  await see(ann.prompt).toContainText('Ready for launch?');
  const outage = ann.page.getByRole('main').getByRole('alert');
  await setWifi(ann.page, 'cut');
  await see(outage).toContainText('Reconnecting');
  await setWifi(ann.page, 'fine');
  await see(outage).toBeHidden();

  const tab = await ann.page.context().newPage();
  await tab.goto(ann.page.url());
  await see(ann.prompt).toContainText('You opened this game somewhere else.');
  await ann.choose('Play here');
  await see(tab.getByRole('dialog')).toContainText('You opened this game somewhere else.');
  await see(ann.prompt.getByRole('listitem')).toHaveText(['Ann']);
  await tab.close();

  await party.configure({ 'services.rtype.inBrowser': false });
  await see(ann.prompt).toContainText('The host has turned this game off');
});

test('a laptop plays by keyboard and gamepad, while the big screen looks on', SLOW, async () => {
  const party = await hostGame(rtype);
  const page = await open(party.url('/play/rtype/'), LAPTOP, 'Ann');
  const ship = () => [...party.engine.rooms('rtype')][0].scene.markers.find(({ label }) => label === 'Ann');
  const afterAMoment = (axis: 'x' | 'y') =>
    see.poll(() => (party.clock.advance(50), ship()[axis]), { intervals: [20] });
  for (const title of ['How to play', 'Ready for launch?']) {
    await see(page.getByRole('dialog', { name: title })).toBeFocused();
    await page.keyboard.press('Enter');
  }
  await see(page.getByRole('dialog')).toBeHidden();
  await see(page.getByRole('img', { name: 'Stick' })).toBeHidden();
  party.clock.advance(3100);

  const start = ship();
  await page.keyboard.down('KeyD');
  await afterAMoment('x').toBeGreaterThan(start.x);
  await page.keyboard.up('KeyD');
  expect(ship().y).toBe(start.y);
  await page.evaluate(() => {
    navigator.getGamepads = () => [null, { index: 1, axes: [0.1, 1], buttons: [] }];
    dispatchEvent(new Event('gamepadconnected'));
  });
  await afterAMoment('y').toBeGreaterThan(start.y);

  const screen = await open(party.url('/screen'), LAPTOP);
  party.run(0.5);
  const show = screen.getByRole('region', { name: 'R-Type' });
  await see(show.getByRole('status')).toContainText('Level 1 of 3');
  await see(show.getByRole('list', { name: 'Scores' })).toContainText('Ann');
});
