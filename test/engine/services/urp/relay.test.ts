import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Relay } from '#engine/services/urp/relay.ts';
import { settingsSchema } from '#engine/settings-schema.ts';
import { GROUP_FLAG } from '#shared/urp/protocol.ts';
import { ManualClock } from '#test/support/manual-clock.ts';
import { seededRandom } from '#test/support/seeded-random.ts';

const schema = settingsSchema([]);
const payload = { length: 3 };

function rules(values = {}) {
  const settings = schema.parse(values);
  const clock = new ManualClock();
  const relay = new Relay({
    general: () => settings,
    clock,
    random: seededRandom(),
    activity: { record() {} },
  });
  let lastId = 0;

  function user(address = `10.0.0.${lastId}`) {
    const heard = [];
    const member = {
      user: { id: ++lastId, address },
      group: undefined,
      reply: (reply) => heard.push(reply),
      deliver: ({ sender }) => heard.push({ from: sender }),
      ask(request) {
        relay.handle(member, request);
        relay.endBurst();
      },
      set: (setting, value, who = {}) => member.ask({ type: 'set', setting, value, ...who }),
      /** What it has heard since it was last asked. */
      heard: () => heard.splice(0),
    };
    return member;
  }

  function groupOf(size: number) {
    const members = Array.from({ length: size }, () => user());
    members[0].ask({ type: 'make' });
    for (const member of members.slice(1))
      member.ask({ type: 'join', gid: members[0].group.gid, password: 0 });
    for (const member of members) member.heard();
    return members;
  }

  return { relay, clock, user, groupOf };
}

test.each([
  ['noSend', { toHost: false, toPeer: false, toAll: true }],
  ['noBroadcast', { toHost: true, toPeer: true, toAll: false }],
  ['noPeerToPeer', { toHost: true, toPeer: false, toAll: true }],
  ['binary', { toHost: true, toPeer: true, toAll: true }],
])('the %s flag binds members, and not the host', (flag, allowed) => {
  const [host, member, peer] = rules().groupOf(3);
  host.set('flags', GROUP_FLAG[flag]);
  const reaches = (from, type, to) => {
    to.heard();
    from.ask({ type, uid: type === 'send' ? to.user.id : 0, payload });
    return to.heard().length === 1;
  };
  expect({
    toHost: reaches(member, 'send', host),
    toPeer: reaches(member, 'send', peer),
    toAll: reaches(member, 'broadcast', peer),
  }).toEqual(allowed);
  expect([reaches(host, 'send', peer), reaches(host, 'broadcast', peer)]).toEqual([true, true]);
});

test.each([
  [{}, [0, 0]],
  [{ respond: true }, [1, 0]],
  [{ notify: true }, [1, 1]],
  [{ respond: true, notify: true }, [1, 1]],
])('a change with %o is heard %j times by host and member', (who, times) => {
  const members = rules().groupOf(2);
  members[0].set('flags', 0xffffffff, who);
  expect(members.map((member) => member.heard().length)).toEqual(times);
  members[1].ask({ type: 'get', setting: 'flags' });
  expect(members[1].heard()).toEqual([{ type: 'value', setting: 'flags', value: 0xffffffff }]);
});

test('refusals come in the order password, lock, full', () => {
  const { groupOf, user } = rules();
  const [host] = groupOf(2);
  const late = user();
  for (const [setting, value] of [
    ['maxMembers', 1],
    ['flags', GROUP_FLAG.lock],
    ['password', 7],
  ]) {
    host.set(setting, value);
    late.ask({ type: 'join', gid: host.group.gid, password: 0 });
  }
  expect(late.heard().map((reply) => reply.refusal)).toEqual(['full', 'locked', 'wrong-password']);
  expect(host.group.members.size).toBe(2);
});

test('after 30 failed joins an address gets one try a second, and others are not affected', () => {
  const { groupOf, user, clock } = rules();
  const [host] = groupOf(1);
  const tryJoin = (address: string, password: number) => {
    const guest = user(address);
    guest.ask({ type: 'join', gid: host.group.gid, password });
    return guest.heard()[0].refusal ?? 'joined';
  };
  expect(Array.from({ length: 30 }, () => tryJoin('guesser', 1))).toEqual(Array(30).fill('wrong-password'));
  expect([tryJoin('guesser', 1), tryJoin('guesser', 0), tryJoin('friend', 0)]).toEqual([
    'failed',
    'failed',
    'joined',
  ]);
  clock.advance(1000);
  expect([tryJoin('guesser', 0), tryJoin('guesser', 1), tryJoin('guesser', 0)]).toEqual([
    'joined',
    'wrong-password',
    'failed',
  ]);
});

test('group codes have six digits and do not come back soon', () => {
  const host = rules().user();
  const codes = Array.from({ length: 5000 }, () => {
    host.ask({ type: 'make' });
    const { gid } = host.group;
    host.ask({ type: 'quit' });
    return gid;
  });
  expect(new Set(codes).size).toBe(codes.length);
  expect(codes.filter((code) => !/^[1-9]\d{5}$/.test(`${code}`))).toEqual([]);
});

test('after any requests and disconnections, users and groups agree with a simple model', () => {
  const who = fc.nat(5);
  const step = fc.tuple(
    fc.constantFrom('make', 'join', 'join', 'quit', 'kick', 'drop', 'send', 'broadcast'),
    who,
    who,
  );
  fc.assert(
    fc.property(fc.array(step, { size: 'large' }), (steps) => {
      const { relay, user, clock } = rules({ limits: { maxGroups: 2, maxGroupSize: 3 } });
      const users = Array.from({ length: 6 }, () => user());
      // The whole model: for each seat, the seat of its group's host.
      let hostOf: (number | undefined)[] = users.map(() => undefined);
      const leave = (seat) =>
        (hostOf = hostOf.map((host, at) => (at === seat || host === seat ? undefined : host)));

      for (const [type, a, b] of steps) {
        const before = [...hostOf];
        const inGroup = hostOf[a] !== undefined;
        const together = (seat) => inGroup && before[seat] === before[a];
        if (type === 'make' && !inGroup && hostOf.filter((host, at) => host === at).length < 2) hostOf[a] = a;
        if (type === 'join' && !inGroup && hostOf.filter((host) => host === hostOf[b]).length < 3)
          hostOf[a] = hostOf[b];
        if (type === 'quit' || type === 'drop') leave(a);
        if (type === 'kick' && hostOf[a] === a && together(b)) leave(b);

        clock.advance(1000);
        if (type === 'drop') relay.leave(users[a]);
        else
          users[a].ask({ type, uid: users[b].user.id, gid: users[b].group?.gid ?? 1, password: 0, payload });

        users.forEach((member, seat) => {
          const heard = member.heard();
          const count = (kind) => heard.filter((reply) => (reply.type ?? 'message') === kind).length;
          const isFor = type === 'send' ? seat === b : type === 'broadcast' && seat !== b;
          expect([
            member.group?.host.user.id,
            count('message'),
            count('entered') - count('released'),
          ]).toEqual([
            users[hostOf[seat]]?.user.id,
            Number(isFor && together(seat)),
            Number(hostOf[seat] !== undefined) - Number(before[seat] !== undefined),
          ]);
        });
        if (type === 'drop') users[a] = user();
        const listed = [...relay.groups.values()].flatMap((group) => [...group.members.keys()]);
        expect(listed.sort()).toEqual(
          users.flatMap(({ user }, seat) => (hostOf[seat] === undefined ? [] : user.id)).sort(),
        );
      }
    }),
  );
});

test('messages that come together keep their order, and each reaches only those it is for', () => {
  const { relay, groupOf } = rules();
  const members = groupOf(3);
  const [host, first, second] = members;
  const heard = members.map((member) => {
    const lengths = [];
    member.deliver = ({ payloads }) => lengths.push(...payloads.map(({ length }) => length));
    return lengths;
  });
  const messages = [
    ['send', first],
    ['send', first],
    ['broadcast', first],
    ['send', second],
    ['send', first],
    ['broadcast', host],
  ];
  messages.forEach(([type, { user }], length) =>
    relay.handle(host, { type, uid: user.id, payload: { length } }),
  );
  relay.endBurst();
  expect(heard).toEqual([[2], [0, 1, 4, 5], [2, 3, 5]]);
});
