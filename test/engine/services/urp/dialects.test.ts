import { describe, expect, test } from 'vitest';
import { hex } from '#test/support/bytes.ts';
import { hostRelay } from '#test/support/relay.ts';
import { connectTcp } from '#test/support/stream-client.ts';
import { DIALECTS, spell } from '#test/support/urp-peer.ts';

const BRAND = Buffer.from('Café').toString('hex').padEnd(128, '0');

test.each([
  ['tcp', `00 0100 0000 01000000 ${BRAND} 05 01`, '80', '02 01 01000000 05 03'],
  ['referenceTcp', `10 0100 0000 01000000 ${BRAND} 15 01`, '00', '12 00 01000000 15 04'],
  ['classicTcp', '10 0800 01000000 01000000', '00 0000', '12 0400 01000000'],
])('the greeting and a new group on %s, byte for byte', async (port, greeting, make, made) => {
  const relay = await hostRelay({ brand: 'Café', 'ids.groups': 'sequential' });
  const client = await connectTcp(relay.port(port));
  client.socket.end(hex(make));
  expect(await client.readToEnd()).toEqual(hex(greeting + made));
});

describe.each(DIALECTS)('in the %s dialect', (dialect) => {
  const released = dialect === 'classic' ? { type: 'exit' } : { type: 'role', role: 1 };

  test('a broadcast reaches all three dialects, but not the excluded user', async () => {
    const relay = await hostRelay();
    const [sender, excluded, ...others] = await relay.groupOf(dialect, dialect, ...DIALECTS);
    sender.ask('broadcast', excluded.uid, 'hello');
    for (const peer of [sender, ...others]) expect(await peer.nextText()).toBe('hello');
    await excluded.expectNothingMore();
  });

  test('messages of every size arrive whole and in order', async () => {
    const [host, guest] = await (await hostRelay()).groupOf(dialect, dialect);
    const texts = [0, 1, 2047, 4096, 4097, 65_000, 3, 30_000].map((length, index) =>
      `${index}`.repeat(length),
    );
    guest.client.write(Buffer.concat(texts.map((text) => spell(dialect, 'send', host.uid, text))));
    for (const text of texts) expect(await host.nextText()).toBe(text);
  });

  test('broadcasts that come together keep their order with other requests, and each its own exclusion', async () => {
    const [host, sender, other] = await (await hostRelay()).groupOf(dialect, dialect, dialect);
    const long = 'x'.repeat(5000);
    const requests = [
      ['broadcast', sender.uid, 'one'],
      ['broadcast', sender.uid, long],
      ['broadcast', sender.uid, 'two'],
      ['broadcast', other.uid, 'three'],
      ['send', host.uid, 'four'],
      ['broadcast', sender.uid, 'five'],
      ['quit'],
    ];
    sender.client.write(Buffer.concat(requests.map((request) => spell(dialect, ...request))));
    for (const text of ['one', long, 'two', 'three', 'four', 'five'])
      expect(await host.nextText()).toBe(text);
    for (const text of ['one', long, 'two', 'five']) expect(await other.nextText()).toBe(text);
    expect(await host.next()).toEqual({ type: 'left', uid: sender.uid });
  });

  test('members are released when their host quits', async () => {
    const peers = await (await hostRelay()).groupOf(dialect, dialect);
    peers[0].ask('quit');
    for (const peer of peers) expect(await peer.next()).toEqual(released);
  });

  test('a reset at any byte of a message is a quit, and nobody gets the half', async () => {
    const relay = await hostRelay();
    const [host] = await relay.groupOf(dialect);
    const packet = spell(dialect, 'broadcast', 0, 'abc');
    for (let length = 0; length < packet.length; length++) {
      const guest = await (await relay.connect(dialect)).join(host);
      guest.client.socket.write(packet.subarray(0, length), () => guest.client.reset());
      expect(await host.next()).toEqual({ type: 'left', uid: guest.uid });
    }
    await host.expectNothingMore();
    expect(relay.engine.report()).toMatchObject({ users: 1, heldBytes: 0 });
  });

  test('a message over the limit is read past, and the operator sees why', async () => {
    const relay = await hostRelay({ 'limits.maxMessageBytes': 10 });
    const [host, guest] = await relay.groupOf(dialect, dialect);
    guest.ask('broadcast', 0, Buffer.alloc(60_000));
    guest.ask('send', host.uid, 'just fits.');
    expect(await host.nextText()).toBe('just fits.');
    expect(relay.log).toContain(
      'A message from Player 2 was not delivered: it is longer than the limit of 10 bytes.',
    );
  });
});

test.each([
  ['1.0', [0x15, 0x11, 0x12, 0x13, 0x14]],
  ['reference', [0x11, 0x12, 0x14, 0x13, 0x05]],
] as const)('%s has a code for each refusal', async (dialect, codes) => {
  const relay = await hostRelay({ 'limits.maxGroups': 1, 'limits.maxGroupSize': 1 });
  const [host] = await relay.groupOf(dialect);
  const late = await relay.connect(dialect);
  const seen = [];
  const attempt = async (...request) => (late.ask(...request), seen.push(await late.next()));
  const setFlags = (flags) => (host.ask('set', 1, 2, flags), host.next());
  await attempt('join', 5, 0);
  await attempt('join', host.gid, 1);
  await setFlags(1);
  await attempt('join', host.gid, 0);
  await setFlags(0);
  await attempt('join', host.gid, 0);
  await attempt('make');
  expect(seen).toEqual(codes.map((code) => ({ type: 'made', code, gid: 0 })));
});

test('1.0 ignores mistakes, but hangs up on an unknown packet', async () => {
  const relay = await hostRelay();
  const [host, guest] = await relay.groupOf('1.0', '1.0');
  guest.ask('make');
  guest.ask('get', 4);
  guest.ask('set', 1, 1, 5);
  await guest.expectNothingMore();
  guest.client.write(Buffer.concat([hex('99'), spell('1.0', 'broadcast', 0, 'never read')]));
  await guest.client.closed;
  expect(await host.next()).toEqual({ type: 'left', uid: guest.uid });
  expect(relay.engine.departures()[0].reason).toContain('0x99');
});

test('the reference dialect answers mistakes, and skips an unknown byte', async () => {
  const [, guest] = await (await hostRelay()).groupOf('reference', 'reference');
  guest.client.write(hex('99'));
  guest.ask('set', 1, 1, 5);
  guest.ask('get', 77);
  expect(await guest.next()).toEqual({ type: 'role', role: 2 });
  expect(await guest.next()).toEqual({ type: 'value', key: 0, value: 77 });
});

test('a payload limit set in the reference dialect binds 1.0 users too', async () => {
  const [host, guest] = await (await hostRelay()).groupOf('reference', '1.0');
  host.ask('set', 1, 4, 2);
  expect(await host.next()).toEqual({ type: 'value', key: 4, value: 2 });
  guest.ask('send', host.uid, 'abc');
  guest.ask('send', host.uid, 'ab');
  expect(await host.nextText()).toBe('ab');
});

test('a classic user is refused by hanging up, and what it sent next is not obeyed', async () => {
  const relay = await hostRelay();
  const peer = await relay.connect('classic');
  peer.client.write(Buffer.concat([spell('classic', 'join', 5), spell('classic', 'make')]));
  expect(await peer.client.readToEnd()).toHaveLength(0);
  expect(relay.log.join()).not.toContain('started group');
});

test('a classic user gets neither settings nor messages that it cannot frame', async () => {
  const relay = await hostRelay();
  const [host, guest] = await relay.groupOf('1.0', 'classic');
  host.ask('set', 2, 1, 7);
  host.ask('send', guest.uid, Buffer.alloc(65_536));
  host.ask('send', guest.uid, Buffer.alloc(65_535));
  expect((await guest.next()).data).toHaveLength(65_535);
  expect(relay.log.at(-1)).toContain('the classic dialect carries at most 65,535 bytes');
});
