import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chunked, chunkings } from '#test/support/bytes.ts';
import { trantor } from './trantor.ts';

test('a viewer is told the whole world at once', () => {
  const { bot, viewer } = trantor({ width: 11, slots: 1, teams: ['équipe', 'b'] });
  bot({ team: 'b' });
  const { greeting } = viewer();
  expect(greeting.slice(0, 3)).toEqual(['WELCOME', 'msz 11 10', 'sgt 1000']);
  expect(greeting.slice(3, 113).map((line) => /^bct (\d+ \d+)( \d+){7}$/.exec(line)[1])).toEqual(
    Array.from({ length: 110 }, (_, index) => `${Math.floor(index / 10)} ${index % 10}`),
  );
  expect(greeting.slice(113)).toEqual([
    ...['tna \xc3\xa9quipe', 'tna b', 'pnw #0 5 5 1 1 b', 'pin #0 5 5 9 0 0 0 0 0 0', 'plv #0 1'],
    expect.stringMatching(/^enw #0 #-1 \d+ \d$/),
  ]);
});

test.each([
  ['msz', ['msz 10 10']],
  ['bct 5 5', ['bct 5 5 0 2 0 0 0 0 0']],
  ['tna', ['tna team1', 'tna team2']],
  ['sgt', ['sgt 1000']],
  ['ppo #0', ['ppo #0 5 5 1']],
  ['plv 0', ['plv #0 1']],
  ['pin #0', ['pin #0 5 5 9 0 0 0 0 0 0']],
  ...['', 'MSZ', 'Forward'].map((line) => [line, ['suc']]),
  ...[
    'bct 10 0',
    'bct 0 10',
    'bct -1 0',
    'bct 1',
    'ppo #1',
    'pin',
    'plv x',
    'msz 1',
    'sst 0',
    'sst 10001',
  ].map((line) => [line, ['sbp']]),
])('"%s" is answered with %j, to the asker alone', (query, answer) => {
  const { bot, viewer, clear, put } = trantor();
  bot();
  clear();
  put({ linemate: 2 });
  const [asker, other] = [viewer(), viewer()];
  asker.say(query);
  expect([asker.heard(), other.heard()]).toEqual([answer, []]);
});

test('a new speed is announced to every viewer', () => {
  const { viewer } = trantor();
  const [asker, other] = [viewer(), viewer()];
  asker.say('sst 50');
  expect([asker.heard(), other.heard()]).toEqual([['sgt 50'], ['sgt 50']]);
});

const LINES = [
  'Forward',
  'Left',
  'Look',
  'Fork',
  'Eject',
  'Incantation',
  'Take linemate',
  'Set linemate',
  'Take food',
];
const QUERIES = ['mct', 'bct 1 2', 'pin #0', 'sst 900', 'Broadcast hi'];
const streams = fc
  .array(fc.oneof(fc.constantFrom(...LINES, ...QUERIES), fc.uint8Array()), { maxLength: 10 })
  .map((lines) => Buffer.concat(lines.flatMap((line) => [Buffer.from(line), Buffer.from('\n')])));

test('any bytes, in any chunks, get the same answers from a bot or a viewer', () => {
  fc.assert(
    fc.property(fc.constantFrom('team1', 'GRAPHIC', 'nobody'), streams, chunkings, (team, bytes, lengths) => {
      const answers = (chunks: Buffer[]) => {
        const { connect, pass } = trantor();
        const peer = connect(team);
        for (const chunk of chunks) peer.session.receive(chunk);
        pass(1000);
        return peer.heard();
      };
      expect(answers(chunked(bytes, lengths))).toEqual(answers([bytes]));
    }),
  );
});

test('whatever bots do, a viewer that only listens has the true map', () => {
  const moves = fc.array(fc.tuple(fc.nat(2), fc.constantFrom(...LINES), fc.nat(60)), { size: 'medium' });
  const tilesIn = (lines: string[]) =>
    new Map(lines.filter((line) => line.startsWith('bct')).map((line) => [line.slice(0, 7), line]));
  fc.assert(
    fc.property(moves, (script) => {
      const { bot, viewer, put, pass } = trantor();
      const bots = [bot(), bot(), bot({ team: 'team2' })];
      put({ linemate: 2 });
      const gui = viewer();
      for (const [who, line, units] of script) {
        if (!bots[who].isClosed) bots[who].say(line);
        pass(units);
      }
      expect(tilesIn([...gui.greeting, ...gui.heard()])).toEqual(tilesIn(viewer().greeting));
    }),
  );
});
