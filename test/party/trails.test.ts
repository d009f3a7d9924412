import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeNote, decodePiece, encodeNote, encodePiece } from '#party/table/notes.ts';
import { Arena } from '#party/trails/arena.ts';
import { afterCrashes, newMatch, nextRound } from '#party/trails/match.ts';
import { Referee } from '#party/trails/referee.ts';

const people = (...names: string[]) => names.map((name) => ({ identity: name, name }));

function chance(seed = 1) {
  return () => (seed = (seed * 48271) % 0x7fffffff) / 0x7fffffff;
}

/** A started round with bikes at these places and headings, which leave no gaps. */
function arenaWith(...places: [x: number, y: number, heading: number][]) {
  const arena = new Arena(places.length, chance());
  while (!arena.hasStarted) arena.tick();
  places.forEach(([x, y, heading], index) =>
    Object.assign(arena.bikes[index], { x, y, heading, untilGap: Infinity }),
  );
  return arena;
}

function tracesAfter(arena: Arena, ticks: number) {
  for (let tick = 0; tick < ticks; tick++) arena.tick();
  return arena.bikes.map(({ trace }) => trace);
}

test('a bike can turn its hardest, at any heading, until it meets its own trail', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 628 }), fc.constantFrom(-1, 1), (heading, turn) => {
      const arena = arenaWith([250, 300, heading / 100]);
      arena.bikes[0].turn = turn;
      expect([tracesAfter(arena, 50), tracesAfter(arena, 10)]).toEqual([['line'], ['crashed']]);
    }),
  );
});

test('a head-on crash favours nobody', () => {
  expect(tracesAfter(arenaWith([200, 300, 0], [300, 300, Math.PI]), 25)).toEqual(['crashed', 'crashed']);
});

test.each([
  [undefined, 'crashed'],
  ['ghost', 'ghost'],
  ['wipe', 'line'],
])('a bike that crosses a trail after picking up %s ends as %s', (power, trace) => {
  const arena = arenaWith([200, 280, Math.PI / 2], [100, 300, 0]);
  arena.pickups = power ? [{ power, x: 180, y: 300 }] : [];
  expect(tracesAfter(arena, 45)).toEqual(['line', trace]);
});

test('a portal opens the walls, and a rush hurries only rivals', () => {
  expect(tracesAfter(arenaWith([450, 300, 0]), 30)).toEqual(['crashed']);
  const arena = arenaWith([450, 300, 0], [50, 100, 0]);
  arena.pickups = arena.bikes.map(({ x, y }, index) => ({ power: ['portal', 'rush'][index], x, y }));
  expect(tracesAfter(arena, 30)).toEqual(['line', 'line']);
  expect(arena.bikes[0].x + 500 - 450).toBeGreaterThan(1.4 * (arena.bikes[1].x - 50));
});

test('riders score for each rival outlived, and a tie at the top plays on', () => {
  const three = people('a', 'b', 'c');
  let match = { ...nextRound(newMatch(1, false), three), target: 2 };
  match = afterCrashes(afterCrashes(match, 1, [true, true, false]), 1, [false, true, false]);
  expect(match).toMatchObject({
    phase: 'scored',
    winner: 'b',
    riders: [{ score: 1 }, { score: 2 }, { score: 0 }],
  });
  expect(nextRound(match, three)).toMatchObject({ phase: 'won', winner: 'b' });
  match = afterCrashes(afterCrashes(match, 1, [true, false, true]), 2, [false, false, false]);
  expect(match).toMatchObject({ phase: 'scored', winner: undefined });
  expect(nextRound(match, three).phase).toBe('racing');
});

test('points wait for a rider who steps out, eight ride at most, and bots make way', () => {
  const scored = afterCrashes(nextRound(newMatch(1, false), people('a', 'b')), 1, [true, false]);
  expect(nextRound(scored, people('b')).phase).toBe('waiting');
  const { riders } = nextRound(nextRound(scored, people('b', 'c')), people(...'abcdefghij'));
  expect(riders.find(({ name }) => name === 'a').score).toBe(1);
  expect(riders.map(({ colour }) => colour).sort()).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
  const withBots = nextRound(newMatch(1, true), people('a'));
  expect(withBots.riders.map(({ isBot }) => isBot)).toEqual([false, true, true, true]);
  expect(nextRound(withBots, people('a', 'b')).riders).toHaveLength(2);
});

test('bots beat a guest who never steers, and all that the referee sends is understood', () => {
  let match;
  const check = (note) => expect(decodeNote(encodeNote(note))).toBeDefined();
  const referee = new Referee(newMatch(1, true), {
    random: chance(),
    entrants: () => people('idle'),
    announce: (news) => check({ partyline: 'match', match: (match = news) }),
    show: (frame) => check({ partyline: 'frame', frame }),
  });
  for (let tick = 0; tick < 30 * 600 && match?.phase !== 'won'; tick++) referee.tick();
  expect(match).toMatchObject({ phase: 'won', winner: expect.stringMatching(/^bot:/) });
});

test('a note with any part spoiled is dropped or still well formed, and pieces survive the trip', () => {
  const offer = { partyline: 'offer', id: 1, name: 'a', size: 2, type: '' };
  fc.assert(
    fc.property(fc.constantFrom(...Object.keys(offer)), fc.jsonValue(), (key, value) => {
      const note = decodeNote(JSON.stringify({ ...offer, [key]: value })) ?? offer;
      expect(Object.values(note).map((part) => typeof part)).toEqual(
        Object.values(offer).map((part) => typeof part),
      );
    }),
  );
  fc.assert(
    fc.property(
      fc.record({ id: fc.nat(), offset: fc.nat(), bytes: fc.uint8Array({ minLength: 1 }) }),
      (piece) => {
        expect(decodePiece(encodePiece(piece))).toEqual(piece);
      },
    ),
  );
});
