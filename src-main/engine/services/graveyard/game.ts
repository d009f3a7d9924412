import { isDeepStrictEqual } from 'node:util';
import { opponentOf, QUIET_MOVES } from '#shared/games/graveyard/rules.ts';
import type { Outcome } from '#shared/games/graveyard/view.ts';
import type { Deadline } from '#engine/kit/deadline.ts';
import type { User } from '#engine/roster/user.ts';
import { Board } from './board.ts';
import type { Header, Layout, Move, Seat } from '#shared/games/graveyard/messages.ts';

const NO_SQUARE = { column: 8, row: 4 };

interface Player {
  readonly user: User;
  silence: Deadline;
  /** A guest whose page has closed. */
  isAway?: boolean;
  /** A guest who has moved on from a finished game. */
  isGone?: boolean;
}

export class Game {
  readonly id: number;
  readonly name: string;
  readonly password: string;
  readonly layout: Layout;
  readonly board: Board;
  readonly players = new Map<Seat, Player>();
  /** The creator's page makes the challenger's moves too. */
  hasBot = false;
  outcome: Outcome | undefined;
  hasCreatorHeardOfOpponent = false;
  /** A client waits until the other has moved last, so this start lets the creator go first. */
  latest: { readonly move: Move; readonly mover: Seat } = {
    move: { from: NO_SQUARE, to: NO_SQUARE },
    mover: 2,
  };

  constructor(id: number, { name, password }: Header, layout: Layout) {
    this.id = id;
    this.name = name;
    this.password = password;
    this.layout = layout;
    this.board = new Board(layout);
  }

  get isOver(): boolean {
    return this.outcome !== undefined;
  }

  get hasBegun(): boolean {
    return this.hasBot || this.players.has(2);
  }

  /** The real client knows no end to a chase, so only guests have one. */
  get quietLeft(): number | undefined {
    const areGuests = [...this.players.values()].every(({ user }) => user.guest);
    return areGuests ? QUIET_MOVES - this.board.quietMoves : undefined;
  }

  /** How the last move ended the game, if it did. */
  get verdict(): Outcome | undefined {
    const { board } = this;
    if (board.isStuck) return { cause: 'no-move', winner: opponentOf(board.turn) };
    if (this.quietLeft !== 0) return undefined;
    const lead = board.capturesBy(1) - board.capturesBy(2);
    return lead === 0 ? { cause: 'quiet' } : { cause: 'quiet', winner: lead > 0 ? 1 : 2 };
  }

  /** Says whether the move is new: each client sends its opponent's move back as if it were its own. */
  record(mover: Seat, move: Move): boolean {
    if (isDeepStrictEqual(move, this.latest.move)) return false;
    this.latest = { move, mover };
    this.board.play(mover, move);
    return true;
  }
}
