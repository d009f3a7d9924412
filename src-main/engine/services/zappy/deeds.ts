// What each command does, once its time has passed.
import { bearing, moved, sight, turned } from '#shared/games/zappy/geometry.ts';
import type { Command, Reply } from '#shared/games/zappy/messages.ts';
import type { Resource } from '#shared/games/zappy/resources.ts';
import type { Player } from './things.ts';
import type { World } from './world.ts';

// `Look` has a word for every egg and every unit, so neither may pile up without end.
const MOST_EGGS_A_TEAM = 1000;
const LARGEST_HEAP = 200;

const OK: Reply = { type: 'ok' };
const KO: Reply = { type: 'ko' };

export function perform(world: World, player: Player, command: Command): Reply {
  const { land } = world;
  const { tile, facing, team } = player;
  switch (command.type) {
    case 'Forward':
      world.move(player, land.at(moved(tile, facing, 1)));
      return OK;
    case 'Right':
    case 'Left':
      player.facing = turned(facing, command.type === 'Left' ? 'left' : 'right');
      world.report({ type: 'position', player });
      return OK;
    case 'Look':
      return {
        type: 'sight',
        tiles: Array.from(sight(tile, facing, player.level), (point) => land.at(point)),
      };
    case 'Inventory':
      return { type: 'inventory', stock: player.stock };
    case 'Connect_nbr':
      return { type: 'slots', slots: team.eggs.size };
    case 'Broadcast':
      return broadcast(world, player, command.text);
    case 'Fork':
      if (team.eggs.size >= MOST_EGGS_A_TEAM) return KO;
      world.layEgg(team, tile, player);
      return OK;
    case 'Eject':
      return eject(world, player);
    case 'Take':
      return command.resource ? take(world, player, command.resource) : KO;
    case 'Set':
      return command.resource ? drop(world, player, command.resource) : KO;
    case 'Incantation': // one that could begin is answered by its ritual
    case 'unknown':
      return KO;
  }
}

function broadcast(world: World, player: Player, text: string): Reply {
  const sounds: Reply[] = [];
  for (const listener of world.players.values()) {
    if (listener === player) continue;
    const from = bearing(listener.tile, listener.facing, player.tile, world.land);
    listener.bot.tell((sounds[from] ??= { type: 'sound', bearing: from, text }));
  }
  world.report({ type: 'broadcast', player, text });
  return OK;
}

function eject(world: World, player: Player): Reply {
  const { tile } = player;
  if (tile.players.size === 1 && tile.eggs.size === 0) return KO;
  const landing = world.land.at(moved(tile, player.facing, 1));
  for (const victim of tile.players) {
    if (victim === player) continue;
    if (victim.ritual) victim.ritual.isBroken = true;
    world.move(victim, landing);
    victim.bot.tell({ type: 'pushed', bearing: bearing(landing, victim.facing, tile, world.land) });
  }
  for (const egg of tile.eggs) world.removeEgg(egg, 'crushed');
  world.report({ type: 'pushed-others', player });
  return OK;
}

function take(world: World, player: Player, resource: Resource): Reply {
  const { tile } = player;
  if (tile.stock[resource] === 0) return KO;
  world.takeFrom(tile, resource, 1);
  player.stock[resource]++;
  world.report({ type: 'took', player, resource }, { type: 'inventory', player }, { type: 'tile', tile });
  return OK;
}

function drop(world: World, player: Player, resource: Resource): Reply {
  const { tile } = player;
  if (player.stock[resource] === 0 || tile.stock[resource] >= LARGEST_HEAP) return KO;
  player.stock[resource]--;
  world.land.add(tile, resource, 1);
  world.report({ type: 'dropped', player, resource }, { type: 'inventory', player }, { type: 'tile', tile });
  return OK;
}
