import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '#shared/games/seeded.ts';
import { Arena } from '#shared/games/trails/arena.ts';
import { Race } from '#shared/games/trails/race.ts';

/** A started round with bikes at these places and headings, which leave no gaps. */
function arenaWith(...places: [x: number, y: number, heading: number][]) {
  const arena = new Arena(places.length, seeded(1));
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

test('a race that is ridden again from its record is the same race', () => {
  const turns = fc.array(fc.constantFrom(-1, 0, 1), { minLength: 8, maxLength: 8 });
  fc.assert(
    fc.property(fc.nat(), fc.array(turns, { minLength: 100, maxLength: 200 }), (seed, ticks) => {
      const [first, second] = [new Race(seed, 8), new Race(seed, 8)];
      const pages = new Map(ticks.flatMap((tick) => Object.entries(first.ride(tick))));
      expect(second.follow(pages)).toBe(true);
      expect(second.frames).toEqual(first.frames);
    }),
    { numRuns: 10 },
  );
});

test('a record that is spoiled is followed as far as it makes sense', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (junk) => {
      const race = new Race(1, 2);
      race.follow(new Map(Object.entries({ 'turns:0': Array(30).fill(4), 'turns:1': junk })));
      expect(race.frames.length).toBeGreaterThan(30);
      expect(race.frames.at(-1).heads.every(({ heading }) => Number.isFinite(heading))).toBe(true);
    }),
  );
});
