import { expect, test } from 'vitest';
import { settings } from '#engine/services/mazewar/settings.ts';
import { labFor } from '#test/support/lab.ts';
import { remoteControl } from '#test/support/orders.ts';
import { dialectOf, DIALECTS, voiceOf } from './packets.ts';

const { ports } = settings.parse({});
const BRIDGING = { 'services.mazewar.adapters': ['eth0', 'eth1'] };

function computer(machine) {
  const order = remoteControl(machine, new URL('./computer.ts', import.meta.url));
  return Object.assign(order, {
    say: (dialect, ...datagrams: Buffer[]) =>
      order(
        'send',
        ports[dialect],
        datagrams.map((bytes) => bytes.toString('hex')),
      ),
    /** What it has heard from Partyline, which never sends from a game's own port. */
    async relayed(): Promise<Buffer[]> {
      const isRelayed = ({ from }) => !Object.values(ports).includes(Number(from.split(' ')[1]));
      return (await order('heard')).filter(isRelayed).map(({ bytes }) => Buffer.from(bytes, 'hex'));
    },
  });
}

/** A host with a wired player on one adapter, and a wireless one on the other. */
async function party(context, values, dialects = ['opCode']) {
  const lab = labFor(context);
  const machines = ['host', 'wired', 'wireless'].map((label) => lab.machine(label));
  lab.link(machines[0], machines[1]);
  lab.link(machines[0], machines[2]);
  const [host, wired, wireless] = machines.map(computer);
  const listen = (player) =>
    [...new Set(dialects.map((dialect) => ports[dialect]))].map((port) => player('listen', port));
  await Promise.all([host('host', values), ...listen(wired), ...listen(wireless)]);
  return { lab, machines, host, wired, wireless };
}

test('players on two networks hear each other once in every dialect, byte for byte', async (context) => {
  const { host, wired, wireless } = await party(context, BRIDGING, DIALECTS);
  const sent = { wired: [], wireless: [] };
  for (const dialect of DIALECTS) {
    const [alice, bob] = [voiceOf(dialect, 1), voiceOf(dialect, 2)];
    const padded = Buffer.concat([alice(), Buffer.alloc(8, 0xa5)]);
    sent.wired.push(padded, alice());
    sent.wireless.push(bob());
    await wired.say(dialect, padded, padded, Buffer.from('ff'.repeat(36), 'hex'), sent.wired.at(-1));
    await wireless.say(dialect, sent.wireless.at(-1));
    await expect.poll(wireless.relayed).toEqual(sent.wired);
    await expect.poll(wired.relayed).toEqual(sent.wireless);
  }
  expect(await host('users')).toHaveLength(14);
  const sources = (await wireless('heard'))
    .map(({ from }) => from)
    .filter((from) => from.startsWith('10.99.2.1 '));
  expect(new Set(sources).size).toBe(1);
});

test('floods, kicked rats and packets that would end a client stay on their own side', async (context) => {
  const { host, wired, wireless } = await party(context, BRIDGING);
  const [alice, kicked, stranger, marker] = [1, 2, 3, 4].map((id) => voiceOf('opCode', id));
  const expected = [kicked()];
  const carried = (datagram) => (expected.push(datagram), datagram);
  await wired.say('opCode', expected[0]);
  await expect.poll(() => host('users')).toHaveLength(1);
  await host('kick', (await host('users'))[0].id);

  const request = () => alice({ type: 'nameRequest', target: 9 });
  await wired.say(
    'opCode',
    kicked(),
    stranger({ type: 'killConfirmed', victim: 9, missile: 1 }),
    stranger({ type: 'leave' }),
    ...[alice(), request(), request()].map(carried),
    ...Array.from({ length: 100 }, request),
    carried(alice({ type: 'leave' })),
    alice({ type: 'leave' }),
    carried(marker()),
  );
  await expect.poll(wireless.relayed).toEqual(expected);
});

test('two hosts that bridge the same networks make no loop, and one stands back', async (context) => {
  const lab = labFor(context);
  const machines = ['first', 'second', 'wired', 'wireless'].map((label) => lab.machine(label));
  for (const player of machines.slice(2)) lab.link(machines[0], machines[1], player);
  const [first, second, wired, wireless] = machines.map(computer);
  await Promise.all([
    first('host', BRIDGING),
    second('host', BRIDGING),
    wired('listen', ports.mw),
    wireless('listen', ports.mw),
  ]);
  const alice = voiceOf('mw', 1);
  const copiesOf = async (datagram) =>
    (await wireless.relayed()).filter((heard) => heard.equals(datagram)).length;
  async function copiesOfNext() {
    const datagram = alice();
    await wired.say('mw', datagram);
    await expect.poll(() => copiesOf(datagram)).toBeGreaterThan(0);
    const isHeardByBoth = async () =>
      (await Promise.all([first('users'), second('users')])).map(([rat]) => rat?.bytesIn);
    await expect.poll(isHeardByBoth).toEqual(Array(2).fill(36 * dialectOf('mw').read(datagram).sequence));
    return copiesOf(datagram);
  }

  await copiesOfNext();
  await copiesOfNext();
  expect([await copiesOfNext(), await copiesOfNext()]).toEqual([1, 1]);
  expect(await wired.relayed()).toEqual([]);
});

test('unbridged networks are watched, and each hears the house rat, but not the other', async (context) => {
  const { host, wired, wireless } = await party(context, { 'services.mazewar.houseRat': true });
  await wired.say('opCode', voiceOf('opCode', 1)());
  await wireless.say('opCode', voiceOf('opCode', 2)());
  await expect.poll(() => host('users')).toHaveLength(2);
  await host('advance', 500);
  await host('stop');
  for (const player of [wired, wireless]) {
    const packets = async () =>
      (await player.relayed()).map((datagram) => dialectOf('opCode').read(datagram));
    await expect.poll(async () => (await packets()).at(-1)?.type).toBe('leave');
    expect((await packets()).map(({ name }) => name)).toContain('House rat');
    expect(new Set((await packets()).map(({ id }) => id)).size).toBe(1);
  }
});

test('a player on the computer of the host hears the far network and the house rat once each', async (context) => {
  const { host, wired, wireless } = await party(context, { ...BRIDGING, 'services.mazewar.houseRat': true });
  await host('listen', ports.opCode);
  const [local, bob] = [voiceOf('opCode', 1)(), voiceOf('opCode', 2)()];
  await host.say('opCode', local);
  await wireless.say('opCode', bob);
  await expect.poll(wireless.relayed).toContainEqual(local);
  await expect.poll(wired.relayed).toContainEqual(bob);
  await host('stop');
  await expect.poll(async () => (await host.relayed()).at(-1)?.[0]).toBe(5);
  const heard = (await host('heard')).map(({ bytes }) => bytes);
  expect(heard).toContain(bob.toString('hex'));
  expect(heard).toEqual([...new Set(heard)]);
});

test('an adapter that is missing is named, and bridged once it comes', async (context) => {
  const { lab, machines, host, wired, wireless } = await party(context, {
    'services.mazewar.adapters': ['eth0', 'eth2'],
  });
  const late = lab.machine('late');
  await host('advance', 20_000);
  expect(await host('problems')).toEqual([expect.stringContaining('no adapter named "eth2"')]);
  lab.link(machines[0], late);
  const [latecomer, alice] = [computer(late), voiceOf('opCode', 1)];
  await latecomer('listen', ports.opCode);
  await expect
    .poll(async () => {
      await host('advance', 5000);
      await latecomer.say('opCode', alice());
      return wired.relayed();
    })
    .not.toEqual([]);
  expect(await wireless.relayed()).toEqual([]);
});

test('bound to one address, it hears multicast and unicast there alone', async (context) => {
  const { host, wired, wireless } = await party(context, { 'network.bind': '10.99.1.1' });
  const hexOf = (id) => [voiceOf('opCode', id)().toString('hex')];
  await wireless('send', ports.opCode, hexOf(1));
  await wireless('send', ports.opCode, hexOf(2), '10.99.2.1');
  await wired('send', ports.opCode, hexOf(3));
  await wired('send', ports.opCode, hexOf(4), '10.99.1.1');
  await expect.poll(() => host('users')).toMatchObject([{ address: '10.99.1.2' }, { address: '10.99.1.2' }]);
  expect(await host('hasJoined')).toBe(true);
});

test('bound to loopback, it joins no group', async (context) => {
  const { host } = await party(context, { ...BRIDGING, 'network.bind': '127.0.0.1' }, []);
  expect(await host('hasJoined')).toBe(false);
  expect(await host('problems')).toEqual([]);
});
