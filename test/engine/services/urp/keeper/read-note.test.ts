import fc from 'fast-check';
import { expect, test } from 'vitest';
import { claimInRequest, readNote } from '#engine/services/urp/keeper/read-note.ts';
import { encodeNote, KEEPER_UID } from '#shared/table/notes.ts';
import { hostParty, secretOf, until } from '#test/support/party.ts';

const text = fc.string({ unit: 'binary', minLength: 1, maxLength: 12 });
const record = (type: string, fields = {}) =>
  fc.record({ type: fc.constant(type), ...fields }, { noNullPrototype: true });
const deed = fc.oneof(
  record('set', {
    game: fc.constant('Quiz'),
    entries: fc.array(fc.tuple(text, fc.option(fc.oneof(fc.json(), text)))),
  }),
  record('say', { text }),
  record('remove', { id: text }),
  record('show', { isListed: fc.boolean(), isOnScreen: fc.boolean() }),
);
const note = fc.oneof(
  record('beat'),
  record('attend', { isHidden: fc.boolean(), mayReferee: fc.boolean() }),
  record('send', { to: text, isJson: fc.boolean() }),
  record('deed', { number: fc.integer({ min: 1 }), deed }),
);
const spoiled = fc
  .tuple(note, fc.constantFrom('type', 'deed', 'number', 'to', 'isHidden'), fc.jsonValue())
  .map(([whole, key, value]) => ({ ...whole, [key]: value }));

test('what the kit writes is read back', () => {
  fc.assert(
    fc.property(note, fc.uint8Array(), (written, body) => {
      expect(readNote(Buffer.from(encodeNote(written, body)))).toEqual({
        note: written,
        body: Buffer.from(body),
      });
    }),
  );
});

test('other bytes are no note, and no claim', () => {
  fc.assert(
    fc.property(fc.uint8Array(), fc.boolean(), (bytes, isMarked) => {
      const input = Buffer.from(isMarked ? [0xff, ...bytes, 0x0a] : bytes);
      expect([readNote(input), claimInRequest(input)]).toEqual([undefined, undefined]);
    }),
  );
});

test.each([[1], [['key']], [['key', 1]], [[null, '1']], [['key', '1', '1']]])(
  '%j is no entry of a patch',
  (entry) => {
    const patch = { type: 'set', game: 'Quiz', entries: [['sound', null], entry] };
    expect(readNote(Buffer.from(encodeNote({ type: 'deed', number: 1, deed: patch })))).toBeUndefined();
  },
);

test('no note, however spoiled, harms the table or its other guests', async () => {
  const party = await hostParty();
  const [ada] = await party.tableOf('Ada');
  const eve = await party.connect();
  const say = (said) => eve.ask('send', KEEPER_UID, Buffer.from(encodeNote(said, Buffer.from('{'))));
  const guest = { secret: secretOf('Eve'), name: 'Eve' };
  say({
    type: 'hello',
    guest,
    line: 'a',
    code: ada.code,
    mayMove: false,
    isListed: true,
    isHidden: false,
    mayReferee: true,
  });
  for (const said of fc.sample(fc.oneof(note, spoiled), { numRuns: 500, seed: 1 })) say(said);
  say({ type: 'deed', number: 2 ** 40, deed: { type: 'say', text: 'the end' } });
  await until(() => expect(ada.chat.at(-1)?.text).toBe('the end'));
  expect(ada.players.map(({ name }) => name)).toEqual(['Ada', 'Eve']);
  expect(ada.heard.close).toEqual([]);
});
