import { NEEDS } from '#shared/games/zappy/levels.ts';
import { RESOURCES, type Stock } from '#shared/games/zappy/resources.ts';
import type { Player, Ritual, Tile } from './things.ts';
import type { World } from './world.ts';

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
