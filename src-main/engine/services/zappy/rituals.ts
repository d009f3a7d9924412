import { RESOURCES, stockOf, type Stock } from './resources.ts';
import type { Player, Ritual, Tile } from './things.ts';
import type { World } from './world.ts';

interface Needs {
  readonly players: number;
  readonly stones: Stock;
}

/** By the level that players rise from. */
const NEEDS: Partial<Record<number, Needs>> = {
  1: { players: 1, stones: stockOf({ linemate: 1 }) },
  2: { players: 2, stones: stockOf({ linemate: 1, deraumere: 1, sibur: 1 }) },
  3: { players: 2, stones: stockOf({ linemate: 2, sibur: 1, phiras: 2 }) },
  4: { players: 4, stones: stockOf({ linemate: 1, deraumere: 1, sibur: 2, phiras: 1 }) },
  5: { players: 4, stones: stockOf({ linemate: 1, deraumere: 2, sibur: 1, mendiane: 3 }) },
  6: { players: 6, stones: stockOf({ linemate: 1, deraumere: 2, sibur: 3, phiras: 1 }) },
  7: {
    players: 6,
    stones: stockOf({ linemate: 2, deraumere: 2, sibur: 2, mendiane: 2, phiras: 2, thystame: 1 }),
  },
};

/** The stones that a ritual would use up, if it has all that it needs. */
function priceOf(level: number, tile: Tile, players: readonly Player[]): Stock | undefined {
  const needs = NEEDS[level];
  if (!needs || players.length < needs.players) return undefined;
  return RESOURCES.every((name) => tile.stock[name] >= needs.stones[name]) ? needs.stones : undefined;
}

/** Draws in everyone of the caster's level on its tile, whatever their team, if that makes a ritual. */
export function beginRitual(world: World, caster: Player): Ritual | undefined {
  const { tile, level } = caster;
  const others = [...tile.players].filter(
    (other) => other !== caster && other.level === level && !other.ritual,
  );
  const players = [caster, ...others];
  if (!priceOf(level, tile, players)) return undefined;
  const ritual = { tile, level, players, isBroken: false };
  for (const player of players) {
    player.ritual = ritual;
    player.bot.tell({ type: 'underway' });
  }
  world.report({ type: 'ritual', tile, level, players });
  return ritual;
}

export function endRitual(world: World, ritual: Ritual): void {
  const { tile, level } = ritual;
  const survivors = ritual.players.filter((player) => player.ritual === ritual);
  const price = ritual.isBroken ? undefined : priceOf(level, tile, survivors);
  for (const player of survivors) {
    player.ritual = undefined;
    if (price) {
      player.bot.tell({ type: 'level', level: ++player.level });
      world.report({ type: 'level', player });
    } else {
      player.bot.tell({ type: 'ko' });
    }
  }
  world.report({ type: 'ritual-over', tile, succeeded: price !== undefined });
  if (!price) return;
  for (const name of RESOURCES) world.takeFrom(tile, name, price[name]);
  world.report({ type: 'tile', tile });
  world.judge(survivors, level + 1);
}
