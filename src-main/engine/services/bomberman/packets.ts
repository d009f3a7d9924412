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

export type Request =
  { readonly type: 'create' } | { readonly type: 'action'; readonly turn: number; readonly action: Action };

export type Reply =
  | { readonly type: 'lobby'; readonly address: string; readonly parties: readonly Listing[] }
  | ({ readonly type: 'waiting' } & Headcount)
  | { readonly type: 'start'; readonly player: number; readonly turnMs: number; readonly layout: Layout }
  | { readonly type: 'turn'; readonly turn: number; readonly actions: readonly Action[] };
