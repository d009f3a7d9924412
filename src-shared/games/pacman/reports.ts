// What a player's messages say about its game, whichever format they came in.

export const COLUMNS = 28;
export const ROWS = 31;
export const CELL_PIXELS = 20;

/** In the order in which the documents number them. */
export const STATUSES = ['startup', 'chase', 'frighten', 'game-over', 'next-level', 'ready'] as const;
export type Status = (typeof STATUSES)[number];

export type Direction = 'up' | 'right' | 'down' | 'left';

export const CELL = { empty: ' ', wall: '#', food: '.', pill: '*', tunnel: 'T' } as const;
export type Cell = (typeof CELL)[keyof typeof CELL];
/** By the real game's numbers. */
export const CELLS: readonly Cell[] = [CELL.empty, CELL.wall, CELL.food, CELL.pill, CELL.tunnel, CELL.tunnel];

/** In cells. Whole numbers are their middles. */
export interface Place {
  readonly x: number;
  readonly y: number;
}

export function fromPixels(x: number, y: number): Place {
  return { x: x / CELL_PIXELS, y: y / CELL_PIXELS };
}

/** "Away" is on the other player's board. A field that is undefined was missing or out of range. */
export type Report =
  | { readonly type: 'maze'; readonly cells: readonly (Cell | undefined)[] }
  | { readonly type: 'cell'; readonly place: Place; readonly cell: Cell | undefined }
  | { readonly type: 'pacman'; readonly place: Place; readonly direction: Direction | undefined }
  | { readonly type: 'travel'; readonly isAway: boolean }
  | {
      readonly type: 'ghost';
      readonly place: Place;
      readonly number?: number;
      readonly isFrightened?: boolean;
    }
  | { readonly type: 'eat'; readonly place: Place; readonly isAway: boolean }
  | { readonly type: 'score' | 'lives'; readonly value: number }
  /** Where lives are counted rather than stated. A resent report has the same serial number. */
  | { readonly type: 'life-lost'; readonly serial?: number }
  | { readonly type: 'status'; readonly status: Status | undefined }
  | { readonly type: 'ghost-eaten'; readonly number?: number; readonly isAway?: boolean }
  /** Its Pacman died, or the other's is sent home. What comes of these is reported by itself. */
  | { readonly type: 'died' | 'go-home' };
