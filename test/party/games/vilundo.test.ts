import { expect, test } from 'vitest';
import { vilundo } from '#engine/services/vilundo/service.ts';
import { GREETING, HANDSHAKE, MOTD, text } from '#test/engine/services/vilundo/chat-host.ts';
import { hex } from '#test/support/bytes.ts';
import { connectTcp } from '#test/support/stream-client.ts';
import { giveName, open } from '../phones.ts';
import { hostGame, phoneOf, see, SLOW, type Phone } from './play.ts';

const logOf = ({ page }: Phone) => page.getByRole('log');
const placeOf = ({ page }: Phone, name: string) => page.getByRole('navigation').getByRole('button', { name });

async function say(phone: Phone, words: string) {
  await phone.page.getByRole('textbox', { name: 'Message' }).fill(words);
  await phone.choose('Send');
}

test(
  'a lone guest plays with the parrot, then talks and whispers through a lock and a reload',
  SLOW,
  async () => {
    const party = await hostGame(vilundo);
    const ann = await party.phone('Ann');
    await see(logOf(ann)).toContainText('first one');
    await ann.choose('Play with the parrot');
    for (const guess of ['one', 'two']) await say(ann, guess);
    await see(logOf(ann)).toContainText(/It begins with [A-Z]{2}\./);
    await say(
      ann,
      await ann.page.evaluate(() => JSON.parse(sessionStorage['partyline.vilundo.threads']).riddle.word),
    );
    await see(logOf(ann)).toContainText('Right!');

    const zoe = await party.phone('Zoë');
    await say(zoe, '<b>Hello</b> 🎉');
    await placeOf(ann, 'main 1 unread').tap();
    await see(logOf(ann)).toContainText(/Zoë came in.*<b>Hello<\/b> 🎉/s);

    await placeOf(zoe, 'Ann').tap();
    await ann.lock();
    await see(placeOf(zoe, 'Ann')).toBeHidden();
    await say(zoe, 'Are you asleep?');
    await ann.unlock();
    await placeOf(ann, 'Zoë 1 unread').tap();
    await ann.reload();
    await see(logOf(ann)).toContainText('Are you asleep?');
    await say(ann, 'Not now');
    await see(logOf(zoe)).toContainText('Not now');
    await placeOf(zoe, 'main').tap();
    await see(logOf(zoe)).not.toContainText('Not now');
    await zoe.turn();
  },
);

test('a link signs a phone in beside a native client, until the host replaces it', SLOW, async () => {
  const party = await hostGame(vilundo, { 'services.vilundo.enabled': true });
  const act = (action, input, row?) => party.engine.act('vilundo', { action, input, row });
  const { secret } = await act('add-account', { name: 'Ned' });
  const { link } = await act('add-account', { name: 'Captain', rank: 'moderator' });
  await act('add-room', { name: 'bridge', rank: 'moderator' });

  const ann = await phoneOf(await open(party.url(link)));
  await giveName(ann.page, 'Ann');
  await ann.choose('Got it');
  await see(ann.status).toHaveText('You are Captain');
  await see(placeOf(ann, 'bridge')).toBeVisible();
  await see(logOf(ann)).toContainText('You are the first one here');
  expect(ann.page.url()).toBe(party.url('/play/vilundo/'));

  const ned = await connectTcp(party.gamePort('tcp'));
  const nedGets = async (bytes: string) => expect(await ned.read(hex(bytes).length)).toEqual(hex(bytes));
  ned.write(hex(`${HANDSHAKE} 00000001 ${secret} 0003 0045 0018 0045 0007 ${text('Ahoy')}`));
  await nedGets(`${GREETING} ${MOTD} 0004 00000001 0045 0019 0007`);
  await see(logOf(ann)).toContainText(/Ned\s*Ahoy/);
  await placeOf(ann, 'Ned').tap();
  await say(ann, 'Psst');
  await nedGets(`0011 08 00000002 0011 09 00000002 0015 00000002 0001 ${text('Psst')}`);

  await act('new-token', {}, '2');
  await ann.choose('Come back');
  await ann.choose('Chat as a guest');
  await see(ann.status).toHaveText('You are Ann');
  await see(placeOf(ann, 'Ned')).toBeVisible();
  await see(placeOf(ann, 'bridge')).toBeHidden();
});
