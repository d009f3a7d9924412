import { expect, test } from 'vitest';
import { Pantry } from '#engine/services/urp/keeper/pantry.ts';
import { SharedState } from '#engine/services/urp/keeper/shared-state.ts';
import { encodeNote, KEEPER_UID } from '#shared/table/notes.ts';
import { GROUP_KEY } from '#shared/urp/protocol.ts';
import { hostParty, secretOf, until } from '#test/support/party.ts';

test('a patch that a speed limit holds up for 20 s arrives, and costs nobody their part', async () => {
  const party = await hostParty({ 'limits.maxBytesPerSecond': 4096 });
  const [ada] = await party.tableOf('Ada');
  let isDone = false;
  void ada.set({ long: 'x'.repeat(80_000) }).then(() => (isDone = true));
  await until(async () => {
    await party.pass(1000);
    expect(isDone).toBe(true);
  });
  expect([ada.heard.connection, ada.isReferee]).toEqual([[], true]);
});

test('a game whose name cannot be printed keeps its state through a reload', async () => {
  const party = await hostParty();
  const game = 'Quiz\tNight';
  const ada = await party.join('Ada', { game });
  await ada.set({ round: 1 });
  expect((await party.join('Ada', { game, code: ada.code })).state).toEqual({ round: 1 });
});

test('a plain program can answer one player, in text or in bytes', async () => {
  const party = await hostParty();
  const [ada, bob] = await party.tableOf('Ada', 'Bob');
  const program = await party.connect();
  program.ask('join', ada.code, 0);
  const [uid] = party.users()[0].connectionIds;
  program.ask('send', uid, 'for Ada');
  program.ask('send', uid, Buffer.from([0xff, 1]));
  program.ask('broadcast', 0, 'for all');
  const from = `urp-${program.uid}`;
  await until(() => expect(bob.heard.message).toEqual([{ from, data: 'for all' }]));
  await until(() =>
    expect(ada.heard.message).toEqual(
      ['for Ada', Uint8Array.of(0xff, 1), 'for all'].map((data) => ({ from, data })),
    ),
  );
});

test('a screen that was let in without the PIN cannot ask the relay for it', async () => {
  const party = await hostParty();
  const ada = await party.join('Ada', { game: 'Quiz', pin: '1234' });
  await ada.ask({ type: 'show', isListed: true, isOnScreen: true });
  const screen = await party.connect();
  const guest = { secret: secretOf('Screen'), isScreen: true };
  const wishes = { mayMove: false, isListed: true, isHidden: false, mayReferee: true };
  screen.ask(
    'send',
    KEEPER_UID,
    Buffer.from(encodeNote({ type: 'hello', guest, line: 'a', code: ada.code, ...wishes })),
  );
  await until(() => expect(ada.isReferee).toBe(false));
  screen.ask('get', GROUP_KEY.password);
  await until(() =>
    expect(party.engine.departures()).toMatchObject([{ reason: 'asked for a table’s settings' }]),
  );
});

test('tables that hold all that they may leave room for a small game', () => {
  const pantry = new Pantry({ usedBytes: 0 });
  const fill = (length: number) => new SharedState(pantry).apply([['key', 'x'.repeat(length)]]);
  for (const length of [250_000, 33_000]) while (!fill(length));
  expect(fill(33_000)).toMatchObject({ code: 'too-large' });
  expect(Array.from({ length: 200 }, () => fill(32_000)).filter(Boolean)).toEqual([]);
});
