// The rules, over what both players can see. A board is a letter for each square, row by row:
// the creator's pieces in capitals, the challenger's in lower case, and the two marks below.
import type { Move, Seat, Square } from './messages.ts';

export const BURIED = '?';
export const EMPTY = ' ';
export const COLUMNS = 8;
export const ROWS = 4;
export const SQUARES: readonly Square[] = Array.from({ length: COLUMNS * ROWS }, (_, index) => ({
  column: index % COLUMNS,
  row: Math.floor(index / COLUMNS),
}));

/** One side's pieces, strongest first. */
export const ARMY = 'LVVZZGGSSWWPPPPP';
const LICH = 'L';
const WRAITH = 'W';
const POLTERGEIST = 'P';
/** So many moves in a row with nothing raised or taken end a game that no native client is in. */
export const QUIET_MOVES = 30;

/** From one square's index to another's. Raising a piece is a step to its own square. */
export type Step = readonly [from: number, to: number];

/** From each square, the squares in each direction, nearest first. */
const RAYS = SQUARES.map(({ column, row }) =>
  (
    [
      [1, 0],
      [-1, 0],
      [0, 1],
      [0, -1],
    ] as const
  ).map(([across, down]) =>
    Array.from({ length: COLUMNS }, (_, far) =>
      indexOf({ column: column + across * (far + 1), row: row + down * (far + 1) }),
    ).filter((index) => index >= 0),
  ),
);

/** -1 off the board. */
export function indexOf({ column, row }: Square): number {
  return column >= 0 && column < COLUMNS && row >= 0 && row < ROWS ? row * COLUMNS + column : -1;
}

export function moveOf([from, to]: Step): Move {
  const squareAt = (index: number): Square => ({ column: index % COLUMNS, row: Math.floor(index / COLUMNS) });
  return { from: squareAt(from), to: squareAt(to) };
}

export function opponentOf(seat: Seat): Seat {
  return seat === 1 ? 2 : 1;
}

export function ownerOf(piece = EMPTY): Seat | undefined {
  if (piece === EMPTY || piece === BURIED) return undefined;
  return piece < 'a' ? 1 : 2;
}

export function pieceFor(seat: Seat, rank: string): string {
  return seat === 1 ? rank : rank.toLowerCase();
}

export function canTake(attacker: string, defender: string): boolean {
  const [mine, theirs] = [attacker.toUpperCase(), defender.toUpperCase()];
  if (mine === WRAITH || (mine === POLTERGEIST && theirs === LICH)) return true;
  if (mine === LICH && theirs === POLTERGEIST) return false;
  return ARMY.indexOf(mine) <= ARMY.indexOf(theirs);
}

/** Where the raised piece on a square may go. */
export function reachOf(board: ArrayLike<string>, from: number): number[] {
  const piece = board[from] ?? EMPTY;
  const owner = ownerOf(piece);
  if (!owner) return [];
  const isWraith = piece.toUpperCase() === WRAITH;
  const reach: number[] = [];
  for (const ray of RAYS[from] ?? []) {
    for (const to of isWraith ? pastOnePiece(board, ray) : ray.slice(0, 1)) {
      const target = board[to] ?? EMPTY;
      if (target === EMPTY || (ownerOf(target) === opponentOf(owner) && canTake(piece, target)))
        reach.push(to);
    }
  }
  return reach;
}

export function legalSteps(board: ArrayLike<string>, seat: Seat): Step[] {
  const steps: Step[] = [];
  for (let from = 0; from < board.length; from++) {
    if (board[from] === BURIED) steps.push([from, from]);
    else if (ownerOf(board[from]) === seat) for (const to of reachOf(board, from)) steps.push([from, to]);
  }
  return steps;
}

/** The squares after the first piece in a line, up to and including the second. */
function pastOnePiece(board: ArrayLike<string>, ray: readonly number[]): number[] {
  const [first, second = ray.length] = [...ray.keys()].filter((far) => board[ray[far] ?? 0] !== EMPTY);
  return first === undefined ? [] : ray.slice(first + 1, second + 1);
}
