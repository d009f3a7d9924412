import type { Layout, Move, Seat, Square } from './messages.ts';

export const COLUMNS = 8;
export const ROWS = 4;
/** Row by row. */
export const SQUARES: readonly Square[] = Array.from({ length: COLUMNS * ROWS }, (_, index) => ({
  column: index % COLUMNS,
  row: Math.floor(index / COLUMNS),
}));

const STRONGEST_FIRST = 'LVZGSWP';
const LICH = 'L';
const WRAITH = 'W';
const POLTERGEIST = 'P';

interface Piece {
  readonly rank: string;
  readonly colour: string;
  isFaceUp: boolean;
}

function opponentOf(seat: Seat): Seat {
  return seat === 1 ? 2 : 1;
}

/** The game as both clients work it out. It is for showing only: what is forwarded never depends on it. */
export class Board {
  turn: Seat = 1;
  winner: Seat | undefined;
  lastMove: Move | undefined;
  readonly captures: Record<Seat, number> = { 1: 0, 2: 0 };
  readonly #pieces: (Piece | undefined)[];
  /** That of the first piece to be turned over. */
  #creatorsColour: string | undefined;

  constructor({ pieces, owners }: Layout) {
    this.#pieces = SQUARES.map((_, index) => ({
      rank: pieces.charAt(index),
      colour: owners.charAt(index),
      isFaceUp: false,
    }));
  }

  at(square: Square): Readonly<Piece> | undefined {
    return this.#pieces[indexOf(square)];
  }

  ownerOf({ colour }: Piece): Seat {
    return colour === this.#creatorsColour ? 1 : 2;
  }

  /** The real client also reports attempts that the rules forbid. Those change nothing. */
  play(seat: Seat, move: Move): void {
    const piece = this.#pieces[indexOf(move.from)];
    if (!piece || seat !== this.turn || !this.#allows(move)) return;
    if (piece.isFaceUp) {
      if (this.at(move.to)) this.captures[seat]++;
      this.#pieces[indexOf(move.from)] = undefined;
      this.#pieces[indexOf(move.to)] = piece;
    } else {
      piece.isFaceUp = true;
      this.#creatorsColour ??= piece.colour;
    }
    this.lastMove = move;
    this.turn = opponentOf(seat);
    if (!SQUARES.some((from) => SQUARES.some((to) => this.#allows({ from, to })))) this.winner = seat;
  }

  #allows({ from, to }: Move): boolean {
    const piece = this.at(from);
    if (!piece || indexOf(to) === -1) return false;
    const distance = Math.abs(from.column - to.column) + Math.abs(from.row - to.row);
    if (!piece.isFaceUp) return distance === 0;
    if (this.ownerOf(piece) !== this.turn) return false;
    const target = this.at(to);
    if (target && (!target.isFaceUp || target.colour === piece.colour)) return false;
    if (piece.rank === WRAITH) return this.#jumpsOnePiece(from, to);
    return distance === 1 && (!target || canTake(piece.rank, target.rank));
  }

  #jumpsOnePiece(from: Square, to: Square): boolean {
    if (from.row !== to.row && from.column !== to.column) return false;
    const stride = from.row === to.row ? 1 : COLUMNS;
    const last = Math.max(indexOf(from), indexOf(to));
    let jumped = 0;
    for (let index = Math.min(indexOf(from), indexOf(to)) + stride; index < last; index += stride)
      if (this.#pieces[index]) jumped++;
    return jumped === 1;
  }
}

/** -1 off the board. */
function indexOf({ column, row }: Square): number {
  return column < COLUMNS && row < ROWS ? row * COLUMNS + column : -1;
}

function canTake(attacker: string, defender: string): boolean {
  if (attacker === POLTERGEIST && defender === LICH) return true;
  if (attacker === LICH && defender === POLTERGEIST) return false;
  return STRONGEST_FIRST.indexOf(attacker) <= STRONGEST_FIRST.indexOf(defender);
}
