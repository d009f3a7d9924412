// The opponent of a lone guest. It runs on their phone, and sees no more of the board than they do.
import type { Seat } from './messages.ts';
import {
  ARMY,
  BURIED,
  canTake,
  COLUMNS,
  EMPTY,
  legalSteps,
  opponentOf,
  ownerOf,
  type Step,
} from './rules.ts';
import type { GameView } from './view.ts';

const WORTH: Partial<Record<string, number>> = { L: 60, V: 42, Z: 24, G: 15, S: 10, W: 28, P: 9 };
const VICTORY = 1000;
/** How far an exchange of pieces is followed. */
const LONGEST_EXCHANGE = 4;

const worthOf = (piece = EMPTY): number => WORTH[piece.toUpperCase()] ?? 0;

export function chooseStep(
  game: Pick<GameView, 'board' | 'fallen' | 'turn'>,
  random: () => number,
): Step | undefined {
  const board = Array.from(game.board);
  const buried = Array.from(ARMY + ARMY.toLowerCase());
  for (const seen of game.board + game.fallen)
    if (buried.includes(seen)) buried.splice(buried.indexOf(seen), 1);
  const opponent = opponentOf(game.turn);
  const depth = board.includes(BURIED) ? 1 : 2;

  function valueOfRaising(square: number): number {
    let sum = 0;
    for (const piece of new Set(buried)) {
      const count = buried.filter((other) => other === piece).length;
      sum -= count * gainFor(board.with(square, piece), opponent, depth, -Infinity, Infinity);
    }
    return sum / buried.length;
  }

  function valueOf([from, to]: Step): number {
    if (from === to) return valueOfRaising(from);
    const next = after(board, [from, to]);
    const closingIn = Math.sign(distanceToPrey(board, from) - distanceToPrey(next, to));
    // A piece in hand beats one that might be taken later, and an idle move is worth less than a new piece.
    const urge = worthOf(board[to]) * 1.05 + closingIn * 0.6 - 0.5;
    return urge - gainFor(next, opponent, depth, -Infinity, Infinity);
  }

  const valued = legalSteps(board, game.turn).map((step) => ({
    step,
    value: valueOf(step) + random() * 0.4,
  }));
  return valued.sort((a, b) => b.value - a.value)[0]?.step;
}

/** What the side to move can win from here. Below depth 1, only captures are tried. */
function gainFor(
  board: readonly string[],
  seat: Seat,
  depth: number,
  floor: number,
  ceiling: number,
): number {
  const steps = legalSteps(board, seat);
  if (steps.length === 0) return -VICTORY;
  const opponent = opponentOf(seat);
  let best = -Infinity;
  if (depth <= 0) best = 0;
  // Raising a piece is taken to change nothing but the turn.
  else if (board.includes(BURIED)) best = -gainFor(board, opponent, depth - 1, -ceiling, -floor);
  for (const step of steps) {
    if (best >= ceiling || depth <= -LONGEST_EXCHANGE) break;
    const prize = worthOf(board[step[1]]);
    if (step[0] === step[1] || (depth <= 0 && prize === 0)) continue;
    const reply = gainFor(
      after(board, step),
      opponent,
      depth - 1,
      prize - ceiling,
      prize - Math.max(floor, best),
    );
    best = Math.max(best, prize - reply);
  }
  return best;
}

function after(board: readonly string[], [from, to]: Step): string[] {
  const next = [...board];
  next[to] = board[from] ?? EMPTY;
  next[from] = EMPTY;
  return next;
}

function distanceToPrey(board: readonly string[], from: number): number {
  const hunter = board[from] ?? EMPTY;
  const distances = board.map((piece, at) => {
    const isPrey = ownerOf(piece) && ownerOf(piece) !== ownerOf(hunter) && canTake(hunter, piece);
    const down = Math.floor(at / COLUMNS) - Math.floor(from / COLUMNS);
    return isPrey ? Math.abs((at % COLUMNS) - (from % COLUMNS)) + Math.abs(down) : board.length;
  });
  return Math.min(...distances);
}
