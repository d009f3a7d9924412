import { expect, test } from 'vitest';
import { Bot, TEMPERS } from '#engine/services/bomberman/bot.ts';
import { Match } from '#engine/services/bomberman/match.ts';
import { randomLayout } from '#shared/games/bomberman/layout.ts';
import { RULEBOOKS } from '#shared/games/bomberman/rulebooks.ts';
import { seededRandom } from '#test/support/seeded-random.ts';

/** `tempers` are by seat, and a seat without one stands still. */
function play(seed: number, tempers, rules = 'client') {
  const random = seededRandom(seed);
  const match = new Match(randomLayout(tempers.length, random), RULEBOOKS[rules]);
  const bots = tempers.map((temper) => temper && new Bot(temper, random));
  while (match.outcome === undefined && match.nextTurn < 600) {
    bots.forEach((bot, seat) => bot && match.choose(seat, match.nextTurn, bot.choose(match.arena, seat)));
    match.playTurn();
  }
  return match;
}

test.each(['client', 'document'])(
  'by the %s’s rules, a bot digs its way to an idle player and wins',
  (rules) => {
    for (const [seed, temper] of TEMPERS.entries())
      expect(play(seed, [undefined, temper], rules).outcome).toBe(1);
  },
);

test('bots can be caught, but not at once', () => {
  const turns = Array.from({ length: 8 }, (_, seed) => play(seed, TEMPERS).nextTurn).sort((a, b) => a - b);
  expect(turns[0]).toBeGreaterThan(50);
  expect(turns[4]).toBeLessThan(600);
});
