// The opponent of a lone guest: a second computer of the design, which runs on the guest's phone.
import { indexOf } from './board.ts';
import { beside, placeOf, stepsFrom, waysFrom } from './maze.ts';
import { Player } from './player.ts';
import { CELL, type Direction, type Place } from './reports.ts';

/** It is slower than a person, which makes up for its never missing a turn. */
const HANDICAP = 0.84;
/** It shuns a ghost that is within this many steps. */
const WARY_STEPS = 5;
const CHASE_STEPS = 9;
/** It stays at home for the first part of each such spell, and raids for the rest. */
const SPELL = { seconds: 45, raidSeconds: 20 };

export function newBot(send: (line: string) => void, random: () => number): Player {
  const bot = new Player(send, random);
  bot.speed *= HANDICAP;
  bot.pilot = (cell) => wayFor(bot, cell);
  return bot;
}

export function wayFor({ here, mine, secondsLeft }: Player, cell: Place): Direction | undefined {
  const { cells, ghosts } = here;
  const all = (...kinds: string[]): Place[] =>
    cells.flatMap((kind, index) => (kinds.includes(kind) ? [placeOf(index)] : []));
  const ghostsThatAre = (isFrightened: boolean): Place[] =>
    [...ghosts]
      .filter(([number]) => here.isFrightened(number) === isFrightened)
      .map(([, { place }]) => place);

  const toPrey = stepsFrom(cells, ghostsThatAre(true));
  const wantsToRaid = secondsLeft % SPELL.seconds < SPELL.raidSeconds;
  const toGoal =
    (toPrey.get(indexOf(cell)) ?? Infinity) < CHASE_STEPS
      ? toPrey
      : stepsFrom(cells, wantsToRaid === mine.isAway ? all(CELL.food, CELL.pill) : all(CELL.tunnel));
  const toDanger = stepsFrom(cells, ghostsThatAre(false));

  function costOf(way: Direction): number {
    const index = indexOf(beside(cell, way));
    return (toGoal.get(index) ?? 0) + 10 * Math.max(WARY_STEPS - (toDanger.get(index) ?? Infinity), 0);
  }
  return waysFrom(cells, cell).sort((a, b) => costOf(a) - costOf(b))[0];
}
