import type { Rulebook } from './rulebooks.ts';

export type Action = 'error' | 'eliminated' | 'idle' | 'right' | 'up' | 'left' | 'down' | 'bomb';

export type Tile = 'free' | 'block' | 'pillar';

/** From the top left corner. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Layout {
  readonly width: number;
  readonly height: number;
  /** Row by row. A block can be blown up, and a pillar cannot. */
  readonly tiles: readonly Tile[];
  /** One for each player. */
  readonly starts: readonly Point[];
}

export interface Headcount {
  readonly players: number;
  readonly capacity: number;
}

export interface Listing extends Headcount {
  readonly id: number;
  readonly port: number;
}

export interface Bomber {
  at: Point;
  isAlive: boolean;
  /** How many blocks their bombs have blown up. */
  razed: number;
}

export interface Bomb {
  readonly at: Point;
  /** A seat. */
  readonly owner: number;
  fuse: number;
}

/** A match in the middle, for one who has not seen its turns. */
export interface Board extends Omit<Layout, 'starts'> {
  readonly rules: Rulebook;
  readonly bombers: readonly Bomber[];
  readonly bombs: readonly Bomb[];
  readonly flames: readonly number[];
}

export interface Entrant {
  readonly name: string;
  /** Only a guest has a colour of their own. */
  readonly color?: string | undefined;
  readonly isBot: boolean;
  readonly wins: number;
}

/** What the protocol leaves out: who is who, and how the party stands. A spectator sees this too. */
export interface Roll {
  readonly party: number;
  readonly entrants: readonly Entrant[];
  readonly capacity: number;
  readonly match?: MatchReport | undefined;
  /** The rest is for a page. It has no seat when it is in no party. */
  readonly seat?: number | undefined;
  /** The names of the guests in other parties, and how many of those are looking at a result. */
  readonly elsewhere?: readonly string[];
  readonly lingering?: number;
}

export interface MatchReport {
  readonly board: Board;
  readonly turnMs: number;
  readonly nextTurn: number;
  /** The turn before which a match with a time limit is judged. */
  readonly lastTurn?: number | undefined;
  readonly countdownMs: number;
  /** The winner's seat. */
  readonly outcome?: number | 'draw' | undefined;
  /** By seat, once there is an outcome. Higher is better. */
  readonly scores?: readonly number[] | undefined;
}

export type Request =
  | { readonly type: 'create' }
  /** From a guest's page: start the party as it is. */
  | { readonly type: 'begin'; readonly withBots: boolean }
  | { readonly type: 'action'; readonly turn: number; readonly action: Action };

export type Reply =
  | { readonly type: 'lobby'; readonly address: string; readonly parties: readonly Listing[] }
  | ({ readonly type: 'waiting' } & Headcount)
  | { readonly type: 'start'; readonly player: number; readonly turnMs: number; readonly layout: Layout }
  | { readonly type: 'turn'; readonly turn: number; readonly actions: readonly Action[] }
  /** Only to a guest's page. */
  | { readonly type: 'roll'; readonly roll: Roll };
