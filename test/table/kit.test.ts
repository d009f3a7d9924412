import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { DIST } from '#test/support/folders.ts';
import { hostParty, until } from '#test/support/party.ts';

const namesAt = (table) => table.players.map(({ name, isAway }) => (isAway ? `${name} (away)` : name));

test('the kit is under 15 kB gzipped, and any page may import it', async () => {
  const party = await hostParty({ 'party.enabled': false });
  const response = await fetch(`${party.origin}/table.js`);
  expect(response.headers.get('access-control-allow-origin')).toBe('*');
  expect(await response.text()).toContain('joinTable');
  expect(gzipSync(readFileSync(join(DIST, 'table.js'))).length).toBeLessThan(15_000);
});

describe('joining', () => {
  test('a game starts a table, and its code joins it, over TCP too', async () => {
    const party = await hostParty();
    const ada = await party.join('Ada', { game: 'Quiz' });
    const bob = await party.join('Bob', {
      code: String(ada.code),
      address: `127.0.0.1:${party.port('tcp')}`,
    });
    await until(() => expect(ada.players).toEqual([ada.me, bob.me]));
    expect(bob.me).toEqual({
      id: expect.any(String),
      name: 'Bob',
      color: expect.stringMatching(/^#/),
      isAway: false,
    });
    expect(bob.me.color).not.toBe(ada.me.color);
    expect((await party.lobby()).tables).toMatchObject([
      { gid: ada.code, game: 'Quiz', host: 'Ada', players: 2 },
    ]);
  });

  test('a code that leads nowhere says so', async () => {
    const party = await hostParty();
    const [program] = await party.groupOf('1.0');
    await expect(party.join('Ada', { code: 123 })).rejects.toMatchObject({ code: 'no-such-table' });
    await expect(party.join('Ada', { code: program.gid })).rejects.toMatchObject({ code: 'not-a-table' });
  });

  test('a PIN is text', async () => {
    const party = await hostParty();
    const { code } = await party.join('Ada', { game: 'Quiz', pin: '0042' });
    for (const pin of ['42', undefined])
      await expect(party.join('Bob', { code, pin })).rejects.toMatchObject({ code: 'wrong-password' });
    expect((await party.join('Bob', { code, pin: '0042' })).facts.pin).toBe('0042');
  });

  test('nobody can try every PIN', async () => {
    const party = await hostParty();
    const { code } = await party.join('Ada', { game: 'Quiz', pin: '0042' });
    for (let pin = 0; pin < 30; pin++)
      await party.join('Eve', { code, pin: String(pin) }).catch(() => undefined);
    await expect(party.join('Eve', { code, pin: '0042' })).rejects.toThrow('Too many tries');
  });

  test.each([
    {},
    { code: 'abc' },
    { game: 'Q', pin: 42 },
    { game: 'Q', secret: 'short' },
    { game: 'Q', name: '\u200b\u3164' },
  ])('the options %j are refused', async (options) => {
    const party = await hostParty();
    await expect(party.join('Ada', options)).rejects.toMatchObject({ code: 'bad-argument' });
  });

  test('a full table keeps the seats of those who are away', async () => {
    const party = await hostParty({ 'limits.maxGroupSize': 2 });
    const [ada, bob] = await party.tableOf('Ada', 'Bob');
    bob.close();
    await expect(party.join('Cy', { code: ada.code })).rejects.toMatchObject({ code: 'full' });
    expect((await party.join('Bob', { code: ada.code })).me.id).toBe(bob.me.id);
  });
});

describe('the state', () => {
  test('merges by key, and reaches a latecomer whole', async () => {
    const party = await hostParty();
    const [ada, bob] = await party.tableOf('Ada', 'Bob');
    await ada.set({ round: 1, hint: 'red', ['__proto__']: { x: 1 } });
    await bob.set({ round: 2, hint: undefined, score: null });
    const cy = await party.join('Cy', { code: ada.code });
    for (const table of [ada, bob, cy])
      await until(() =>
        expect(JSON.stringify(table.state)).toBe('{"round":2,"__proto__":{"x":1},"score":null}'),
      );
  });

  test('a patch past the bound is refused whole', async () => {
    const party = await hostParty();
    const [ada] = await party.tableOf('Ada');
    await expect(ada.set({ a: 1, b: 'x'.repeat(300_000) })).rejects.toThrow('at most 256 KiB');
    await expect(ada.set({ b: 'x'.repeat(2_000_000) })).rejects.toMatchObject({ code: 'too-large' });
    await expect(ada.set({ a: 1n })).rejects.toMatchObject({ code: 'bad-argument' });
    expect(ada.state).toEqual({});
  });

  test('a patch made while cut off is applied on return, once', async () => {
    const party = await hostParty();
    const [ada] = await party.tableOf('Ada');
    const bob = await party.joinOverWifi('Bob', { code: ada.code });
    const seen = [];
    ada.on('state', (state) => seen.push(state.answer));
    bob.wifi.cut();
    await until(() => expect(namesAt(ada)).toEqual(['Ada', 'Bob (away)']));
    const patch = bob.set({ answer: 7 });
    bob.wifi.mend();
    await patch;
    await until(() => expect(namesAt(ada)).toEqual(['Ada', 'Bob']));
    await until(() => expect(seen).toEqual([7]));
    expect(bob.heard.connection).toEqual(['reconnecting', 'connected']);
  });

  test('is counted in the memory budget, and given back', async () => {
    const party = await hostParty();
    const [ada] = await party.tableOf('Ada');
    await ada.set({ big: 'x'.repeat(200_000) });
    expect(party.engine.report().heldBytes).toBeGreaterThan(200_000);
    party.engine.closeRoom('urp', String(ada.code));
    await until(() => expect(ada.heard.close).toMatchObject([{ code: 'table-closed' }]));
    await until(() => expect(party.engine.report().heldBytes).toBe(0));
  });

  test('starts empty in the next game, whatever was still on its way', async () => {
    const party = await hostParty();
    const [ada] = await party.tableOf('Ada');
    const bob = await party.joinOverWifi('Bob', { code: ada.code });
    await ada.set({ round: 3 });
    bob.wifi.freeze();
    const late = bob.set({ answer: 1 });
    await ada.ask({ type: 'move', game: 'Darts' });
    bob.wifi.mend();
    await late;
    expect([ada.state, bob.state, bob.facts.game]).toEqual([{}, {}, 'Darts']);
  });
});

test('a message goes to the others, or to one', async () => {
  const party = await hostParty();
  const [ada, bob, cy] = await party.tableOf('Ada', 'Bob', 'Cy');
  await ada.send(new Uint8Array([255, 10]), { to: cy.me.id });
  await ada.send({ buzz: true });
  const [bytes, buzz] = [new Uint8Array([255, 10]), { buzz: true }].map((data) => ({
    from: ada.me.id,
    data,
  }));
  await until(() =>
    expect([ada, bob, cy].map(({ heard }) => heard.message)).toEqual([[], [buzz], [bytes, buzz]]),
  );
});

describe('the referee', () => {
  const refereeing = (...tables) => tables.filter(({ isReferee }) => isReferee).map(({ me }) => me.name);

  test('passes on when its page hides or closes', async () => {
    const party = await hostParty();
    const [ada, bob, cy] = await party.tableOf('Ada', 'Bob', 'Cy');
    expect(refereeing(ada, bob, cy)).toEqual(['Ada']);
    ada.attend({ isHidden: true });
    await until(() => expect(refereeing(ada, bob, cy)).toEqual(['Bob']));
    bob.close();
    await until(() => expect(refereeing(ada, bob, cy)).toEqual(['Cy']));
  });

  test('passes on within 5 s of its falling silent', async () => {
    const party = await hostParty();
    const ada = await party.joinOverWifi('Ada', { game: 'Quiz' });
    const bob = await party.join('Bob', { code: ada.code });
    ada.wifi.freeze();
    await party.pass(5000, bob);
    await until(() => expect(refereeing(ada, bob)).toEqual(['Bob']));
  });

  test('is a screen, which takes no seat and hears no chat', async () => {
    const party = await hostParty();
    const [ada] = await party.tableOf('Ada');
    await ada.ask({ type: 'say', text: 'between us' });
    const screen = await party.join('TV', { code: ada.code, as: 'screen' });
    await until(() => expect(refereeing(ada, screen)).toEqual(['TV']));
    expect([namesAt(screen), screen.chat]).toEqual([['Ada'], []]);
  });
});

describe('seats', () => {
  test('one is kept for 10 minutes, and one that is given up is not', async () => {
    const party = await hostParty();
    const [ada, bob, cy] = await party.tableOf('Ada', 'Bob', 'Cy');
    bob.close();
    await cy.leave();
    await until(() => expect(namesAt(ada)).toEqual(['Ada', 'Bob (away)']));
    await party.pass(598_000, ada);
    expect(namesAt(ada)).toEqual(['Ada', 'Bob (away)']);
    await party.pass(3000, ada);
    await until(() => expect(namesAt(ada)).toEqual(['Ada']));
    expect(cy.heard.close).toMatchObject([{ code: 'closed' }]);
  });

  test('a table ends 10 minutes after its last guest goes', async () => {
    const party = await hostParty();
    const [ada] = await party.tableOf('Ada');
    await ada.set({ round: 1 });
    ada.close();
    await until(() => expect(party.users()).toMatchObject([{ guest: { isAway: true } }]));
    party.clock.advance(599_000);
    expect(party.rooms()).toHaveLength(1);
    party.clock.advance(2000);
    expect(party.rooms()).toEqual([]);
  });

  test('one who is removed stays out, and only an earlier player may remove', async () => {
    const party = await hostParty();
    const [ada, bob, cy] = await party.tableOf('Ada', 'Bob', 'Cy');
    await expect(bob.ask({ type: 'remove', id: ada.me.id })).rejects.toMatchObject({ code: 'wrong-role' });
    await ada.ask({ type: 'remove', id: bob.me.id });
    party.engine.removeMember('urp', String(ada.code), party.rooms()[0].members[1].userId);
    for (const { heard, me } of [bob, cy]) {
      await until(() => expect(heard.close).toMatchObject([{ code: 'removed' }]));
      await expect(party.join(me.name, { code: ada.code })).rejects.toMatchObject({ code: 'removed' });
    }
  });
});

test('a plain URP program joins by code, and talks in plain text', async () => {
  const party = await hostParty();
  const [ada] = await party.tableOf('Ada');
  const program = await party.connect();
  program.ask('join', ada.code, 0);
  expect([await program.next(), await program.next()]).toMatchObject([{ gid: ada.code }, { type: 'role' }]);
  program.ask('broadcast', 0, 'hello \ufffd');
  await until(() => expect(ada.chat).toMatchObject([{ text: 'hello \ufffd' }]));
  await ada.set({ unseen: true });
  await ada.ask({ type: 'say', text: 'welcome' });
  expect([await program.nextText(), await program.nextText()]).toEqual(['hello \ufffd', 'welcome']);
});

test('the chat keeps its latest 1,000 lines', async () => {
  const party = await hostParty();
  const [ada] = await party.tableOf('Ada');
  await Promise.all(Array.from({ length: 1005 }, (_, at) => ada.ask({ type: 'say', text: `line ${at}` })));
  await expect(ada.ask({ type: 'say', text: 'x'.repeat(4001) })).rejects.toThrow('at most 4,000');
  const { chat } = await party.join('Bob', { code: ada.code });
  expect([chat.length, chat[0].text]).toEqual([1000, 'line 5']);
  expect(ada.chat).toEqual(chat);
});

test('a long backlog of patches is settled without working the state out again for each', async () => {
  const party = await hostParty();
  const [ada, bob] = await party.tableOf('Ada', 'Bob');
  const states = new Set();
  ada.on('state', (state) => states.add(state));
  await Promise.all(Array.from({ length: 500 }, (_, count) => ada.set({ count })));
  expect([...states]).toEqual([{ count: 499 }]);
  await until(() => expect(bob.state).toEqual({ count: 499 }));
});
