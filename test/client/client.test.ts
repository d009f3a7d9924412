import { randomBytes } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { connect, GROUP_FLAG } from '#client/index.ts';
import { freePort } from '../support/ports.ts';
import { hostRelay } from '../support/relay.ts';
import { codeOf, connectForTest, record } from './support.ts';

describe.each([
  ['tcp', 'tcp'],
  ['ws', 'webSocket'],
])('over %s', (scheme, portName) => {
  async function setUp(values = {}) {
    const relay = await hostRelay(values);
    const dial = (options = {}) => connectForTest(`${scheme}://127.0.0.1:${relay.port(portName)}`, options);
    return { relay, dial, host: await dial(), guest: await dial() };
  }

  test('users make a group, join it, talk and leave', async () => {
    const { host, guest } = await setUp({ brand: 'Café' });
    expect(host).toMatchObject({ uid: 1, brand: 'Café', revision: 0, role: 'connected', isOpen: true });
    const [hostHeard, guestHeard] = [record(host), record(guest)];

    const gid = await host.make();
    await guest.join(gid);
    expect(guest).toMatchObject({ role: 'member', gid });
    await guest.send(host.uid, '\ufeffhé');
    await guest.broadcast(new Uint8Array([0, 104, 105, 0]).subarray(1, 3));
    await guest.broadcast(new ArrayBuffer(0), { except: 0 });
    await guest.quit();

    await expect
      .poll(() => hostHeard)
      .toEqual(['role host', 'join 2', 'message 2 \ufeffhé', 'message 2 hi', 'message 2 ', 'leave 2']);
    expect(guestHeard).toEqual(['role member', 'message 2 ', 'role connected']);
    expect(guest.gid).toBeUndefined();
  });

  test('each refusal has its code', async () => {
    const { host, guest } = await setUp({ 'limits.maxGroups': 1 });
    const gid = await host.make({ password: 7, flags: GROUP_FLAG.lock, maxMembers: 1 });
    expect(await codeOf(guest.join(gid))).toBe('wrong-password');
    expect(await codeOf(guest.join(gid, { password: 7 }))).toBe('locked');
    await host.set('flags', 0);
    expect(await codeOf(guest.join(gid, { password: 7 }))).toBe('full');
    expect(await codeOf(guest.join(1))).toBe('failed');
    expect(await codeOf(guest.make())).toBe('too-many-groups');
  });

  test('a request that the relay would ignore is rejected, and the connection lives on', async () => {
    const { host, guest } = await setUp();
    const outside = [guest.quit(), guest.send(1, ''), guest.broadcast(''), guest.get('flags'), guest.kick(1)];
    expect(await Promise.all(outside.map(codeOf))).toEqual(outside.map(() => 'wrong-role'));
    const [making, again] = [host.make(), codeOf(host.make())];
    expect(await again).toBe('wrong-role');
    await guest.join(await making);
    const inside = [guest.make(), guest.join(1), guest.set('flags', 1), guest.kick(1)];
    expect(await Promise.all(inside.map(codeOf))).toEqual(inside.map(() => 'wrong-role'));
    const bad = [host.send(-1, ''), host.broadcast({}), host.get('toString'), host.set('flags', 2 ** 32)];
    expect(await Promise.all(bad.map(codeOf))).toEqual(bad.map(() => 'bad-argument'));
    expect(await guest.get('maxMembers')).toBe(0xffffffff);
  });

  test('members hear of settings that the host announces, and of being kicked', async () => {
    const { host, guest } = await setUp();
    await guest.join(await host.make());
    const heard = record(guest);
    await host.set('password', 1);
    await host.set('flags', 0x80000010, { notify: true });
    await host.kick(guest.uid);
    await expect.poll(() => heard).toEqual(['setting flags 2147483664', 'role connected']);
  });

  test('awaiting each send keeps the buffer small, and all that was sent before closing arrives', async () => {
    const { host, guest } = await setUp();
    await guest.join(await host.make());
    const received = [];
    host.on('message', ({ bytes }) => received.push(bytes));
    const piece = randomBytes(512 * 1024);
    for (let count = 0; count < 39; count++) {
      await guest.send(host.uid, piece);
      expect(guest.bufferedBytes).toBeLessThan(256 * 1024);
    }
    void guest.send(host.uid, piece);
    guest.close();
    await expect.poll(() => received.length).toBe(40);
    expect(received.every((bytes) => piece.equals(bytes))).toBe(true);
    expect(await codeOf(guest.make())).toBe('closed');
  });

  test('an aborted request is undone, and the next one gets its own answer', async () => {
    const { relay, host } = await setUp();
    const aborter = new AbortController();
    const aborted = codeOf(host.make({ signal: aborter.signal }));
    aborter.abort();
    const gid = await host.make();
    expect(await aborted).toBe('aborted');
    expect(await host.get('flags')).toBe(0);
    expect(relay.rooms().map(({ id }) => id)).toEqual([String(gid)]);
  });

  test('the end of a connection says why, as far as the transport can', async () => {
    const { relay, dial, guest } = await setUp({ 'limits.maxUsers': 2 });
    expect(await codeOf(dial())).toBe(scheme === 'ws' ? 'relay-full' : 'refused');
    const heard = record(guest);
    await relay.configure({ 'access.bans': [{ address: '127.0.0.1' }] });
    await expect.poll(() => heard).toEqual([expect.stringMatching(/^close (banned|connection-lost)$/)]);
    expect(guest.isOpen).toBe(false);
    expect(await codeOf(connect(`${scheme}://127.0.0.1:${await freePort()}`))).toBe('unreachable');
  });
});
