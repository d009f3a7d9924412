import type { Header, Seat } from './messages.ts';
import type { Step } from './rules.ts';

export interface Contender {
  readonly name: string;
  readonly isBot: boolean;
  /** A guest whose page has closed, and whose seat is kept. */
  readonly isAway: boolean;
}

export interface Outcome {
  /** Nobody in a draw, or when the operator closed the game. */
  readonly winner?: Seat | undefined;
  readonly cause: 'no-move' | 'quiet' | 'left' | 'closed';
}

/** A game as anyone may see it. It holds no buried piece. */
export interface GameView {
  readonly id: number;
  /** The creator, and the challenger once there is one. */
  readonly players: readonly Contender[];
  readonly board: string;
  /** The pieces that have been taken, in order. */
  readonly fallen: string;
  readonly turn: Seat;
  readonly moves: number;
  readonly lastStep?: Step | undefined;
  /** Orange or purple, once a piece has been raised. */
  readonly creatorsColour?: string | undefined;
  /** Where quiet moves end the game, how many are left. */
  readonly quietLeft?: number | undefined;
  readonly outcome?: Outcome | undefined;
}

/** What a guest's page is told whenever it changes. */
export interface Sitting {
  readonly header: Header;
  readonly game: GameView;
  /** To one who plays the bot: the name of somebody who wants an opponent. */
  readonly caller?: string | undefined;
}
