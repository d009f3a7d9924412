import { isDeepStrictEqual } from 'node:util';
import type { Deadline } from '#engine/kit/deadline.ts';
import type { User } from '#engine/roster/user.ts';
import { Board } from './board.ts';
import type { Header, Layout, Move, Seat } from './messages.ts';

const NO_SQUARE = { column: 8, row: 4 };

interface Player {
  readonly user: User;
  readonly silence: Deadline;
}

export class Game {
  readonly name: string;
  readonly password: string;
  readonly layout: Layout;
  readonly board: Board;
  readonly players = new Map<Seat, Player>();
  hasCreatorHeardOfOpponent = false;
  /** A client waits until the other has moved last, so this start lets the creator go first. */
  latest: { readonly move: Move; readonly mover: Seat } = {
    move: { from: NO_SQUARE, to: NO_SQUARE },
    mover: 2,
  };

  constructor({ name, password }: Header, layout: Layout) {
    this.name = name;
    this.password = password;
    this.layout = layout;
    this.board = new Board(layout);
  }

  get isOver(): boolean {
    return this.board.winner !== undefined;
  }

  /** Says whether the move is new: each client sends its opponent's move back as if it were its own. */
  record(mover: Seat, move: Move): boolean {
    if (isDeepStrictEqual(move, this.latest.move)) return false;
    this.latest = { move, mover };
    this.board.play(mover, move);
    return true;
  }
}
