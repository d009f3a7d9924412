import { expect, test } from 'vitest';
import { hex } from '#test/support/bytes.ts';
import { GREETING, HANDSHAKE, hostChat, MOTD, text } from './chat-host.ts';

const TOKEN = '00112233445566778899aabbccddeeff';

async function hostAda(values = {}) {
  const chat = await hostChat(values);
  await chat.act('add-account', undefined, { name: 'Ada', token: TOKEN });
  return chat;
}

test.each([
  ['1.1 in silence', '0101', ''],
  ['1.0 by repeating it', '0100', '0100'],
])('the handshake accepts %s', async (_, version, answer) => {
  const { connect, users } = await hostAda({ 'services.vilundo.motd': 'Be\nkind' });
  const ada = await connect();
  await ada.asks('564c', '564c 0101');
  await ada.asks(version, answer);
  await ada.asks(text('chat 1.0'), text('Partyline'));
  await ada.asks(`00000001 ${TOKEN}`, `0002 ${text('Be\rkind')}`);
  await ada.asks('0001', `0002 ${text('Be\rkind')}`);
  expect(users()).toMatchObject([{ name: 'Ada', role: 'Member' }]);
});

test('a client may send everything in one write and hang up, as the original does', async () => {
  const { connect, roomOf } = await hostAda();
  const [bob] = await roomOf('Bob');
  const ada = await connect();
  ada.socket.end(hex(`${HANDSHAKE} 00000001 ${TOKEN} 0003 0045 0018 0045 0007 ${text('123456789')}`));
  await ada.endsWith(`${GREETING} ${MOTD} 0004 00000001 0045 0019 0007`);
  await bob.gets(`0004 00000001 0045 001b 00000001 0045 0001 ${text('123456789')} cbf43926`);
  await bob.gets('0007 00000001 0045');
});

const LOGIN = `${HANDSHAKE} 00000001 ${TOKEN}`;
const WELCOME = `${GREETING} ${MOTD}`;

test.each([
  ['4745 5420', '', 'does not speak Vilundo'],
  ['564c 0200', '564c 0101', 'asked for Vilundo 2.0'],
  [`564c 0101 ${'61'.repeat(256)}`, '564c 0101', 'a client name of more than 255 bytes'],
  [`${HANDSHAKE} 00000001 ${'00'.repeat(16)} 0001`, `${GREETING} ff00`, 'not that of user 1'],
  [`${HANDSHAKE} 00000002 ${TOKEN}`, `${GREETING} ff00`, 'not that of user 2'],
  [`${LOGIN} 0002 0001`, `${WELCOME} 0009 84`, 'sent packet 0002'],
  [`${LOGIN} 0010 02`, `${WELCOME} 0009 84`, 'unknown kind 2'],
  [`${LOGIN} 000c ${'00000001'.repeat(17)}`, `${WELCOME} 0009 84`, 'more than 16 ids'],
  [`${LOGIN} 1000 ${'0045'.repeat(9)}`, `${WELCOME} 0009 84`, 'more than 8 ids'],
  [`${LOGIN} 0009 00 0001`, WELCOME, 'left: quit'],
  [`${LOGIN} 0009 01`, WELCOME, 'its client failed'],
])('connection %# ends, and the log says why', async (sent, answer, why) => {
  const { connect, log } = await hostAda();
  const client = await connect();
  client.send(sent);
  await client.endsWith(answer);
  expect(log.at(-1)).toContain(why);
});

test('a connection cut after any byte leaves nothing behind', async () => {
  const { connect, engine, clock, users, rooms } = await hostAda();
  const idleTimers = clock.pendingTimers;
  const bytes = hex(`${LOGIN} 0003 0045 0018 0045 0001 ${text('hi')}`);
  for (let length = 0; length <= bytes.length; length++) {
    const client = await connect();
    client.socket.end(bytes.subarray(0, length));
    await client.closed;
    expect([users(), rooms()]).toEqual([[], []]);
  }
  await expect.poll(() => engine.report().connections).toBe(0);
  expect(clock.pendingTimers).toBe(idleTimers);
});

test('a login that takes half a minute is refused', async () => {
  const { connect, clock } = await hostAda();
  const client = await connect();
  await client.asks(HANDSHAKE, GREETING);
  clock.advance(30_000);
  await client.endsWith('ff03');
});

test('a quiet client is pinged, and dropped only if it stays quiet', async () => {
  const { roomOf, clock, users } = await hostChat();
  const [ada, bob] = await roomOf('Ada', 'Bob');
  clock.advance(70_000);
  await ada.gets('000a 0000');
  ada.send('000b 0000');
  await ada.getsNothing();
  clock.advance(59_999);
  await bob.endsWith('000a 0000');
  await ada.gets('0007 00000002 0045');
  expect(users()).toMatchObject([{ name: 'Ada' }]);
});

test('a second login to an account replaces the first', async () => {
  const { roomOf, logIn } = await hostChat();
  const [ada, bob] = await roomOf('Ada', 'Bob');
  const again = await logIn(ada.id, ada.token);
  await ada.endsWith('0009 80');
  await bob.gets('0007 00000001 0045');
  await bob.asks(`0012 00000001 0001 ${text('hi')}`, '0013 0001');
  await again.gets(`0015 00000002 0001 ${text('hi')}`);
});

test.each([
  ['a kick', ({ engine }) => engine.kick(1), '80'],
  ['a ban', ({ configure }) => configure({ 'access.bans': [{ address: '127.0.0.1' }] }), '81'],
  ['turning the chat off', ({ configure }) => configure({ 'services.vilundo.enabled': false }), '83'],
])('%s is announced with its reason', async (_, dismiss, reason) => {
  const chat = await hostChat();
  const [ada] = await chat.roomOf('Ada');
  await dismiss(chat);
  await ada.endsWith(`0009 ${reason}`);
});

test.each([
  [{ 'access.bans': [{ address: '127.0.0.1' }] }, '01'],
  [{ 'limits.maxUsers': 1 }, '02'],
  [{ 'access.closed': true }, '03'],
])('with %j, a newcomer is told why it cannot log in', async (values, reason) => {
  const { roomOf, configure, connect } = await hostChat();
  await roomOf('Ada');
  await configure(values);
  await (await connect()).endsWith(`${GREETING} ff${reason}`);
});
