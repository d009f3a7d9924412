// Trantor as it is drawn. A page pieces it together from a viewer's lines, and the big screen is sent it whole.
import type { Facing, Point, Size } from './geometry.ts';

/** The two lines that only the party page and its host exchange. */
export const PAGE_LINES = { exhibition: 'exh', gift: 'gft' } as const;
/** In time units a second. */
export const EXHIBITION_SPEEDS = { slow: 25, usual: 60, fast: 200 };

/** So many of each resource, in the protocol's order. */
export type Counts = readonly number[];

export interface Creature extends Point {
  readonly number: number;
  /** An index into the teams. */
  readonly team: number;
  readonly facing: Facing;
  readonly level: number;
  readonly stock: Counts;
  readonly isInRitual: boolean;
}

export interface Panorama extends Size {
  /** Whether these are the host's own bots, who play while no others do. */
  readonly isExhibition: boolean;
  readonly speed: number;
  readonly teams: readonly string[];
  /** Column by column. */
  readonly tiles: readonly Counts[];
  readonly creatures: readonly Creature[];
  readonly eggs: readonly Point[];
  readonly winner: string | undefined;
}
