/** The creator of a game is 1, and whoever joins it is 2. */
export type Seat = 1 | 2;

export interface Header {
  readonly seat: Seat;
  readonly name: string;
  readonly password: string;
}

export interface Square {
  readonly column: number;
  readonly row: number;
}

/** Turning a piece over is a move to its own square. */
export interface Move {
  readonly from: Square;
  readonly to: Square;
}

/** A letter for each square, row by row: the rank of its piece, and its colour. */
export interface Layout {
  readonly pieces: string;
  readonly owners: string;
}

export type Request = Header &
  (
    | { readonly type: 'create'; readonly layout: Layout }
    | { readonly type: 'move'; readonly move: Move }
    | { readonly type: 'keepalive' | 'poll' | 'join' | 'await-opponent' | 'error' }
  );

export type Notice =
  | 'keepalive'
  | 'opponent-left'
  | 'malformed'
  | 'wrong-credentials'
  | 'name-taken'
  | 'game-full'
  | 'too-many-games';

export type Reply =
  | { readonly type: Notice }
  | { readonly type: 'created'; readonly to: Header }
  | { readonly type: 'joined'; readonly to: Header; readonly layout: Layout }
  | { readonly type: 'update'; readonly to: Header; readonly move: Move; readonly mover: Seat };
