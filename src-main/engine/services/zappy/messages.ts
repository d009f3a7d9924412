// What is said between the world, its bots and its viewers, apart from how it is spelt.
import type { Point, Size } from './geometry.ts';
import type { Egg, Tile } from './land.ts';
import type { Player } from './player.ts';
import type { Resource, Stock } from './resources.ts';

/** The team name with which a viewer announces itself. */
export const VIEWER_TEAM = 'GRAPHIC';
/** In time units a second. */
export const SPEEDS = { min: 1, max: 10_000 };

export const BARE_COMMANDS = [
  'Forward',
  'Right',
  'Left',
  'Look',
  'Inventory',
  'Connect_nbr',
  'Fork',
  'Eject',
  'Incantation',
] as const;

/** From a bot. */
export type Command =
  | { readonly type: (typeof BARE_COMMANDS)[number] | 'unknown' }
  | { readonly type: 'Broadcast'; readonly text: string }
  /** An object that does not exist is looked for all the same, which takes time. */
  | { readonly type: 'Take' | 'Set'; readonly resource: Resource | undefined };

/** To a bot. */
export type Reply =
  | { readonly type: 'welcome' | 'ok' | 'ko' | 'underway' | 'dead' }
  | { readonly type: 'joined'; readonly slots: number; readonly size: Size }
  | { readonly type: 'slots'; readonly slots: number }
  | { readonly type: 'sight'; readonly tiles: readonly Tile[] }
  | { readonly type: 'inventory'; readonly stock: Stock }
  | { readonly type: 'sound'; readonly bearing: number; readonly text: string }
  | { readonly type: 'pushed'; readonly bearing: number }
  | { readonly type: 'level'; readonly level: number };

/** From a viewer. */
export type Query =
  | { readonly type: 'msz' | 'mct' | 'tna' | 'sgt' | 'unknown' | 'bad-arguments' }
  | { readonly type: 'bct'; readonly at: Point }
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
  | { readonly type: 'unknown' | 'bad-arguments' };
