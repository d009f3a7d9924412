import { expect, test } from 'vitest';
import { Roster } from '#engine/roster/roster.ts';
import { settingsSchema } from '#engine/settings-schema.ts';
import { ManualClock } from '#test/support/manual-clock.ts';
import { seededRandom } from '#test/support/seeded-random.ts';

const schema = settingsSchema([]);

function rosterWith(values = {}) {
  const clock = new ManualClock();
  const [log, dismissed] = [[], []];
  const roster = new Roster(schema.parse(values), clock, seededRandom(), {
    record: (_kind, text) => log.push(text),
  });
  const admit = (address: string, more = {}) =>
    roster.admit({
      service: 'urp',
      address,
      via: 'TCP',
      dismiss: (cause) => dismissed.push([address, cause]),
      ...more,
    });
  const outcomes = (...addresses: string[]) =>
    addresses.map((address) => admit(address)).map((user) => (typeof user === 'string' ? user : 'in'));
  return { roster, clock, log, dismissed, admit, outcomes };
}

test('limits hold over all addresses and for each, and a leaver frees its place', () => {
  const { outcomes, roster, log } = rosterWith({ limits: { maxUsers: 3, maxUsersPerAddress: 2 } });
  expect(outcomes('::1', '::1', '::1', '::2', '::3')).toEqual(['in', 'in', 'address-full', 'in', 'full']);
  expect(log.at(-1)).toBe('Turned away ::3: the party is full.');
  roster.players.get(1).leave('disconnected');
  expect(outcomes('::1')).toEqual(['in']);
});

test('0 users for each address means no limit', () => {
  const { outcomes } = rosterWith({ limits: { maxUsersPerAddress: 0 } });
  expect(new Set(outcomes(...Array(100).fill('::1')))).toEqual(new Set(['in']));
});

test('new settings drop only those whom a ban names', () => {
  const { outcomes, roster, dismissed } = rosterWith();
  outcomes('10.0.0.1', '10.0.1.1', 'fd00::1');
  const access = { closed: true, allowList: ['10.9.9.9'], bans: [{ address: '10.0.1.0/24' }] };
  roster.configure(schema.parse({ limits: { maxUsers: 1 }, access }));
  expect(dismissed).toEqual([['10.0.1.1', 'banned']]);
  expect(outcomes('10.0.1.2', '10.0.0.1', '10.9.9.9')).toEqual(['banned', 'not-allowed', 'closed']);
});

test('a ban for an hour ends by itself', () => {
  const { outcomes, clock } = rosterWith({
    access: { bans: [{ address: '10.0.0.1', until: '2030-01-01T01:00:00Z' }] },
  });
  expect(outcomes('10.0.0.1')).toEqual(['banned']);
  clock.advance(3_600_000);
  expect(outcomes('10.0.0.1')).toEqual(['in']);
});

test('visitors take no player’s place, and are not logged', () => {
  const { admit, outcomes, log } = rosterWith({ limits: { maxUsers: 1 } });
  admit('10.0.0.1', { visitor: true });
  expect(log).toEqual([]);
  expect(outcomes('10.0.0.1')).toEqual(['in']);
});

test('a small party still has room for every phone to load its page', () => {
  const { admit } = rosterWith({ limits: { maxUsers: 4 } });
  const loads = Array.from({ length: 24 }, (_, at) => admit(`10.0.0.${at % 4}`, { visitor: true }));
  expect(loads).not.toContain('full');
});

test('a name cannot forge a line or drive a terminal', () => {
  const { admit } = rosterWith();
  expect(admit('::1', { name: 'a\nb\x1b[2J\u202e' }).name).toBe('a\ufffdb\ufffd[2J\ufffd');
});
