import type { Layout, Move, Seat } from '#shared/games/graveyard/messages.ts';
import {
  BURIED,
  EMPTY,
  indexOf,
  legalSteps,
  opponentOf,
  ownerOf,
  pieceFor,
  SQUARES,
  type Step,
} from '#shared/games/graveyard/rules.ts';

/** A game in progress, and the one keeper of what is buried. What a native client is told never depends on it. */
export class Board {
  readonly squares = SQUARES.map(() => BURIED);
  turn: Seat = 1;
  fallen = '';
  moves = 0;
  /** Since a piece was last raised or taken. */
  quietMoves = 0;
  lastStep: Step | undefined;
  /** That of the first piece to be raised. */
  creatorsColour: string | undefined;
  readonly #layout: Layout;

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  get isStuck(): boolean {
    return legalSteps(this.squares, this.turn).length === 0;
  }

  capturesBy(seat: Seat): number {
    return Array.from(this.fallen).filter((piece) => ownerOf(piece) !== seat).length;
  }

  allows(seat: Seat, move: Move): boolean {
    const isIt = ([from, to]: Step): boolean => from === indexOf(move.from) && to === indexOf(move.to);
    return seat === this.turn && legalSteps(this.squares, seat).some(isIt);
  }

  /** The real client also reports attempts that the rules forbid. Those change nothing. */
  play(seat: Seat, move: Move): void {
    if (!this.allows(seat, move)) return;
    const [from, to] = [indexOf(move.from), indexOf(move.to)];
    const [piece = EMPTY, target = EMPTY] = [this.squares[from], this.squares[to]];
    if (ownerOf(target)) this.fallen += target;
    this.squares[from] = EMPTY;
    this.squares[to] = piece === BURIED ? this.#raise(from) : piece;
    this.quietMoves = target === EMPTY ? this.quietMoves + 1 : 0;
    this.moves++;
    this.lastStep = [from, to];
    this.turn = opponentOf(seat);
  }

  #raise(square: number): string {
    const colour = this.#layout.owners.charAt(square);
    this.creatorsColour ??= colour;
    return pieceFor(colour === this.creatorsColour ? 1 : 2, this.#layout.pieces.charAt(square));
  }
}
