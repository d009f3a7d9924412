// What is said between the world and its viewers, apart from how it is spelt.
import type { Point, Size } from '#shared/games/zappy/geometry.ts';
import type { Resource } from '#shared/games/zappy/resources.ts';
import type { Egg, Player, Tile } from './things.ts';

/** From a viewer. */
export type Query =
  | { readonly type: 'msz' | 'mct' | 'tna' | 'sgt' | 'unknown' | 'bad-arguments' }
  | { readonly type: 'bct' | 'gft'; readonly at: Point }
  | { readonly type: 'ppo' | 'plv' | 'pin'; readonly player: number }
  | { readonly type: 'sst'; readonly speed: number };

/** To a viewer. */
export type News =
  | { readonly type: 'size'; readonly size: Size }
  | { readonly type: 'speed'; readonly speed: number }
  | { readonly type: 'tile'; readonly tile: Tile }
  | { readonly type: 'team' | 'won'; readonly team: string }
  | {
      readonly type: 'born' | 'position' | 'level' | 'inventory' | 'pushed-others' | 'laying' | 'died';
      readonly player: Player;
    }
  | { readonly type: 'broadcast'; readonly player: Player; readonly text: string }
  | { readonly type: 'took' | 'dropped'; readonly player: Player; readonly resource: Resource }
  | {
      readonly type: 'ritual';
      readonly tile: Tile;
      readonly level: number;
      readonly players: readonly Player[];
    }
  | { readonly type: 'ritual-over'; readonly tile: Tile; readonly succeeded: boolean }
  | { readonly type: 'laid' | 'hatched' | 'crushed'; readonly egg: Egg }
  | { readonly type: 'notice'; readonly text: string }
  | { readonly type: 'exhibition' | 'unknown' | 'bad-arguments' };
