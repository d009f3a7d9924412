import fc from 'fast-check';
import { expect, test } from 'vitest';
import { labFor } from '#test/support/lab.ts';
import { remoteControl } from '#test/support/orders.ts';

const party = { brand: 'Den', bind: '', ports: { tcp: 9690, webSocket: 9691 } };

const nearby = (machine) => remoteControl(machine, new URL('./nearby.ts', import.meta.url));

function twoMachines(context) {
  const lab = labFor(context);
  const machines = [lab.machine('host'), lab.machine('guest')];
  const [{ address }] = lab.link(...machines);
  const [host, guest] = machines.map(nearby);
  return { lab, machines, address, host, guest };
}

test('two relays with one awkward brand are both found, even after garbage', async (context) => {
  const { host, guest, address } = twoMachines(context);
  const brand = `a.b=c ${'é'.repeat(28)}`;
  await host('announce', { ...party, brand });
  await host('announce', { ...party, brand, ports: { tcp: 7000 } }, 1);
  const garbage = fc.sample(fc.uint8Array({ maxLength: 80, size: 'max' }), { seed: 1, numRuns: 200 });
  await guest(
    'babble',
    garbage.map((bytes) => Buffer.from(bytes).toString('hex')),
  );

  await expect
    .poll(() => guest('find'))
    .toEqual([
      { brand, address, addresses: [address], port: 7000, ports: { tcp: 7000 } },
      { brand, address, addresses: [address], port: 9690, ports: party.ports },
    ]);
  expect(await host('problems')).toEqual([]);
});

test('a change withdraws the old name, and closing withdraws the last', async (context) => {
  const { host, guest } = twoMachines(context);
  const withdrawn = async () =>
    (await guest('heard'))
      .filter(({ type, ttl }) => type === 'SRV' && ttl === 0)
      .map(({ name }) => name.slice(0, 3));
  await guest('listen');
  for (const brand of ['Den', 'Den', 'Den', 'Pit', 'Pit']) await host('announce', { ...party, brand });
  await host('close');
  await expect.poll(async () => (await withdrawn()).sort()).toEqual(['Den', 'Pit']);
});

test('a relay is announced only where it listens, and on an adapter that comes later', async (context) => {
  const { lab, machines, host, guest, address } = twoMachines(context);
  const stranger = lab.machine('stranger');
  await host('announce', { ...party, brand: 'Everywhere' });
  const [later] = lab.link(machines[0], stranger);
  await host('announce', { ...party, brand: 'Bound', bind: address }, 1);
  const farGuest = nearby(stranger);
  const found = async (from) => {
    await host('announce', { ...party, brand: 'Everywhere' });
    return (await from('find')).map((relay) => `${relay.brand} ${relay.address}`);
  };

  await Promise.all([
    expect.poll(() => found(guest)).toEqual([`Bound ${address}`, `Everywhere ${address}`]),
    expect.poll(() => found(farGuest)).toEqual([`Everywhere ${later.address}`]),
  ]);
});

test('a relay on loopback says nothing', async (context) => {
  const { host, guest } = twoMachines(context);
  await guest('listen');
  for (const bind of ['127.0.0.1', '::1']) await host('announce', { ...party, brand: 'Secret', bind });
  await host('announce', party);
  await expect.poll(async () => JSON.stringify(await guest('heard'))).toContain('Den');
  expect(JSON.stringify(await guest('heard'))).not.toContain('Secret');
});

test('a plain DNS tool gets its answer directly', async (context) => {
  const { host, guest, address } = twoMachines(context);
  await host('announce', party);
  expect(await guest('dig', '_URP._tcp.local')).toMatchObject({
    id: 77,
    answers: [{ type: 'PTR', ttl: 10 }],
    additionals: expect.arrayContaining([expect.objectContaining({ type: 'A', data: address })]),
  });
});

test('a port that cannot be had is one plain sentence, and the program lives on', async (context) => {
  const { host } = twoMachines(context);
  await host('hogPort');
  await host('announce', party);
  await expect
    .poll(() => host('problems'))
    .toEqual([expect.stringContaining('keeps UDP port 5353 to itself')]);
  expect(await host('find')).toMatch(/^Parties cannot be looked for/);
  await host('close');
  expect(await host('problems')).toHaveLength(1);
});

test('the party is announced by itself once the port is let go', async (context) => {
  const { host, guest } = twoMachines(context);
  await Promise.all([host('hogPort'), guest('listen')]);
  await host('announce', party);
  await expect.poll(() => host('problems')).toHaveLength(1);
  await host('freePort');
  await expect.poll(async () => JSON.stringify(await guest('heard'))).toContain('Den');
});

test('a group that cannot be joined is logged', async (context) => {
  const { host, machines } = twoMachines(context);
  await machines[0].run(['sh', '-c', 'echo 0 > /proc/sys/net/ipv4/igmp_max_memberships']).ended;
  await host('announce', party);
  await expect.poll(() => host('problems')).toEqual([expect.stringContaining('addMembership')]);
});

test('a question for IPv6 is denied, and what the asker knows is not repeated', async (context) => {
  const { host, guest } = twoMachines(context);
  const heard = async (wanted) => (await guest('heard')).filter(({ type }) => type === wanted);
  await guest('listen');
  await host('announce', party);
  await expect.poll(() => heard('A')).toHaveLength(2);
  const [[{ name }], [pointer], [service]] = await Promise.all(['A', 'PTR', 'SRV'].map(heard));
  const questions = [
    { name: name.toUpperCase(), type: 'AAAA' },
    ...[pointer, service].map(({ name, type }) => ({ name, type })),
  ];
  const before = (await guest('heard')).length;
  await guest('ask', {
    questions,
    answers: [
      { ...pointer, ttl: 60 },
      { ...service, ttl: 59 },
    ],
  });
  await expect
    .poll(async () => (await guest('heard')).slice(before))
    .toMatchObject([{ type: 'NSEC', name, data: { nextDomain: name, rrtypes: ['A'] } }, { type: 'SRV' }]);
});
