import { bomberman } from './games/bomberman.ts';
import { drawAndGuess } from './games/draw-and-guess.ts';
import { graveyard } from './games/graveyard.ts';
import { lightTrails } from './games/light-trails.ts';
import { mazeRacer } from './games/maze-racer.ts';
import { mazewar } from './games/mazewar.ts';
import { pacman } from './games/pacman.ts';
import { rtype } from './games/rtype.ts';
import { snowfight } from './games/snowfight.ts';
import { vilundo } from './games/vilundo.ts';
import { zappy } from './games/zappy.ts';
import type { Pastime } from './pastime.ts';

const PLAYED_ONCE = [lightTrails, drawAndGuess, snowfight, mazewar, vilundo, zappy];
const PLAYED_TWICE = [rtype, bomberman, mazeRacer, graveyard, pacman];

/** One entry for each match. */
export const FULL_HOUSE = [...PLAYED_ONCE, ...PLAYED_TWICE, ...PLAYED_TWICE];
export const WATCHED = 'snowfight';

export const guestsIn = (matches: readonly Pastime[]): number =>
  matches.reduce((sum, { seats }) => sum + seats, 0);

/** So many full houses, one after another. Guests for whom a game has no room play Light Trails. */
export function housefuls(count: number): Pastime[] {
  const matches: Pastime[] = [];
  for (const pastime of Array.from({ length: count }, () => FULL_HOUSE).flat()) {
    const { mostMatches = Infinity } = pastime;
    if (matches.filter((match) => match === pastime).length < mostMatches) matches.push(pastime);
  }
  while (guestsIn(matches) < count * guestsIn(FULL_HOUSE)) matches.push(lightTrails);
  return matches;
}
