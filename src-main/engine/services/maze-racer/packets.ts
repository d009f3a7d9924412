export interface Cell {
  readonly row: number;
  readonly column: number;
}

export interface MazePlan {
  readonly rows: number;
  readonly columns: number;
  /** For each cell, row by row, the sum of its open sides: north 1, south 2, east 4, west 8. */
  readonly openings: Uint8Array;
}

export type Request =
  | { readonly type: 'hello'; readonly version: number }
  | { readonly type: 'move'; readonly to: Cell }
  | { readonly type: 'join' | 'ready' | 'leave' | 'error' | 'illegal' };

export type Fault = 'unknown' | 'illegal-opcode' | 'version-mismatch' | 'full-queue';

export type Reply =
  | { readonly type: 'hello-ack' | 'start' | 'timeout' }
  | { readonly type: 'maze'; readonly maze: MazePlan }
  | { readonly type: 'bad-move' | 'opponent-move'; readonly cell: Cell }
  | { readonly type: 'result'; readonly hasWon: boolean }
  | { readonly type: 'error'; readonly fault: Fault };

/** The protocol's only goodbye that blames nobody. */
export const GOODBYE: Reply = { type: 'error', fault: 'unknown' };
