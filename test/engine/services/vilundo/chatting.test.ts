import { describe, expect, test } from 'vitest';
import { hex } from '#test/support/bytes.ts';
import { hostChat, text } from './chat-host.ts';

/** With the checksum that every CRC-32 is tested by. */
const DIGITS = text('123456789');
const CHECKSUM = 'cbf43926';

describe('rooms', () => {
  test('everyone in a room hears who joins and leaves, but nobody may leave their only room', async () => {
    const [ada, bob] = await (await hostChat()).roomOf('Ada', 'Bob');
    await ada.asks('0006 0045', '0008 0045 04');
    await ada.asks('0006 002a', '0008 002a 03');
    await ada.asks('0006 0001', '0008 0001 00');
    await ada.asks('0003 002a', '0004 00000001 002a');
    await ada.asks('0006 0045', '0007 00000001 0045');
    await bob.gets('0007 00000001 0045');
    await bob.asks('1000 0045 002a 0000', '1001 0045 00 00000002 00000000 1001 002a 00 00000001 00000000');
  });

  test('a join is refused with its reason', async () => {
    const { roomOf, act, configure } = await hostChat();
    const [ada, bob] = await roomOf('Ada', 'Bob');
    await act('add-room', undefined, { name: 'staff', rank: 'moderator' });
    await act('add-room', undefined, { name: 'booth', capacity: 1 });
    await act('ban-from-room', 42, { user: 'ada' });
    await bob.asks('0003 0002', '0004 00000002 0002');
    await ada.asks('0003 0063', '0005 0063 00');
    await ada.asks('0003 0001', '0005 0001 01');
    await ada.asks('0003 002a', '0005 002a 02');
    await ada.asks('0003 0002', '0005 0002 03');
    await ada.asks('0003 0045', '0005 0045 05');
    await ada.asks('1000 0001 002a 0063 0000', '1001 0001 01 1001 002a 01 1001 0063 01');
    await configure({ 'limits.maxGroups': 2 });
    await bob.asks('0003 002a', '0005 002a 04');
  });
});

describe('information', () => {
  test('rooms are described, even those whose ids hold a zero byte', async () => {
    const { roomOf, act } = await hostChat();
    const [ada] = await roomOf('Ada');
    await act('add-room', undefined, { name: 'top', id: 256, rank: 'administrator' });
    await ada.asks('000e 0100 0045 0063 0000', `000f 0100 32 ${text('top')} 000f 0045 0a ${text('main')}`);
    await ada.gets('000f 0063 ff 00');
  });

  test('only moderators can look up a user who is away', async () => {
    const { newcomer, act } = await hostChat();
    const [ada, mod] = [await newcomer('Ada'), await newcomer('Mod', 'moderator')];
    await act('add-account', undefined, { name: 'Eve' });
    await act('ban-account', 3);
    await ada.asks(
      '000c 00000100 00000002 00000003 00000000',
      `000d 00000100 ff 000d 00000002 1e ${text('Mod')}`,
    );
    await ada.gets('000d 00000003 ff');
    await mod.asks(
      '000c 00000001 00000003 00000000',
      `000d 00000001 0a ${text('Ada')} 000d 00000003 00 ${text('Eve')}`,
    );
  });
});

describe('messages', () => {
  test('each user gets messages under ids of its own, whether private or in a room', async () => {
    const [ada, bob, cy] = await (await hostChat()).roomOf('Ada', 'Bob', 'Cy');
    await ada.asks(`0012 00000002 023c ${text('psst\rhi')}`, '0013 023c');
    await ada.asks(`0018 0045 023d ${DIGITS}`, '0019 023d');
    await bob.gets(`0015 00000001 0001 ${text('psst\rhi')} 001b 00000001 0045 0002 ${DIGITS} ${CHECKSUM}`);
    await cy.gets(`001b 00000001 0045 0001 ${DIGITS} ${CHECKSUM}`);
    bob.send('0016 0001 001c 0002 000b 1234');
    for (const client of [bob, ada]) await client.getsNothing();
  });

  test('the id after 65535 is 1', async () => {
    const [ada, bob] = await (await hostChat()).roomOf('Ada', 'Bob');
    ada.send('0012 00000002 0001 6100'.repeat(65_536));
    expect((await bob.read(655_360)).subarray(-20)).toEqual(
      hex('0015 00000001 ffff 6100 0015 00000001 0001 6100'),
    );
  });

  test.each([
    ['it was empty', '0018 0045', ''],
    ['it was not plain English text', '0018 0045', 'one\ntwo'],
    ['it was not plain English text', '0012 00000002', 'caf\xe9'],
    ['it was longer than 2,048 bytes', '0018 0045', 'a'.repeat(2049)],
    ['it was longer than 2,048 bytes', '0012 00000002', 'a'.repeat(200_000)],
    ['its sender is not in that room', '0018 002a', 'hi'],
    ['the user it was for is not logged in', '0012 00000003', 'hi'],
  ])('one is acknowledged but not delivered when %s', async (why, start, words) => {
    const { roomOf, log } = await hostChat();
    const [ada, bob] = await roomOf('Ada', 'Bob');
    await bob.asks('0003 002a', '0004 00000002 002a');
    await ada.asks(`${start} 0009 ${text(words)}`, start.startsWith('0018') ? '0019 0009' : '0013 0009');
    expect(log.at(-1)).toBe(`A message from Ada (player 1) was not delivered: ${why}.`);
    ada.send(`0012 00000002 000a ${text('a'.repeat(2048))}`);
    await bob.gets(`0015 00000001 0001 ${text('a'.repeat(2048))}`);
  });

  test('a user who has joined no room reaches nobody', async () => {
    const { roomOf, newcomer } = await hostChat();
    const [ada] = await roomOf('Ada');
    await (await newcomer('Bob')).asks(`0010 08 00000001 0012 00000001 0001 ${DIGITS}`, '0013 0001');
    await ada.getsNothing();
  });

  test('a flood ends its sender, and nobody else', async () => {
    const { roomOf, users, log } = await hostChat();
    const [ada] = await roomOf(...'abcdefghijklmnopqrstuvwxyz0123456789');
    ada.send('0010 00 0045'.repeat(100_000));
    await ada.endsWith('0009 82');
    expect(log.at(-1)).toContain('flooded the chat');
    expect(users()).toHaveLength(35);
  });
});

test('typing notices reach the room, or the one user', async () => {
  const [ada, bob, cy] = await (await hostChat()).roomOf('Ada', 'Bob', 'Cy');
  ada.send('0010 00 0045 0010 01 0045 0010 08 00000002 0010 09 00000002 0010 00 002a');
  await ada.getsNothing();
  for (const client of [bob, cy]) await client.gets('0011 00 00000001 0045 0011 01 00000001 0045');
  await bob.gets('0011 08 00000001 0011 09 00000001');
  await cy.getsNothing();
});

test('the original dialect has shorter packets, and lets users leave their last room unanswered', async () => {
  const [ada, bob] = await (await hostChat({ 'services.vilundo.dialect': 'original' })).roomOf('Ada', 'Bob');
  await ada.asks('0003 0063 0006 002a', '0005 00 0008 03');
  await ada.asks(`0018 0045 0001 ${text('a\rb')} 0018 0045 0002 ${DIGITS} 0006 0045`, '0019 0001 0019 0002');
  await bob.gets(`001b 00000001 0045 0001 ${DIGITS} 0007 00000001 0045`);
  await ada.getsNothing();
});
