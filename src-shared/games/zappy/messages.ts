// What is said between the world and its bots, apart from how it is spelt.
import type { Size } from '#shared/games/zappy/geometry.ts';
import type { Resource, Stock } from '#shared/games/zappy/resources.ts';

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

/** As much of a tile as a bot can see. */
export interface Glimpse {
  readonly stock: Stock;
  readonly players: { readonly size: number };
  readonly eggs: { readonly size: number };
}

/** To a bot. */
export type Reply =
  | { readonly type: 'welcome' | 'ok' | 'ko' | 'underway' | 'dead' }
  | { readonly type: 'joined'; readonly slots: number; readonly size: Size }
  | { readonly type: 'slots'; readonly slots: number }
  | { readonly type: 'sight'; readonly tiles: readonly Glimpse[] }
  | { readonly type: 'inventory'; readonly stock: Stock }
  | { readonly type: 'sound'; readonly bearing: number; readonly text: string }
  | { readonly type: 'pushed'; readonly bearing: number }
  | { readonly type: 'level'; readonly level: number };
