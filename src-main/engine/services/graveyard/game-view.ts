import { playerTone, type Marker, type RoomView, type Scene } from '#shared/contract/rooms.ts';
import { COLUMNS, ROWS, SQUARES, type Board } from './board.ts';
import type { Game } from './game.ts';
import type { Square } from './messages.ts';

export function viewOf(game: Game): RoomView {
  const { name, board, players } = game;
  const members = [...players].map(([seat, { user }]) => ({
    userId: user.id,
    name: user.label,
    detail: user.role,
    score: board.captures[seat],
    tone: playerTone(seat - 1),
  }));
  return { id: name, title: name, state: stateOf(game), members, scene: sceneOf(board) };
}

function stateOf({ board, players }: Game): string {
  const user = players.get(board.winner ?? board.turn)?.user;
  if (!user || !players.has(2)) return 'Waiting for a second player';
  return board.winner ? `${user.label} won` : `${user.label} to move`;
}

function sceneOf(board: Board): Scene {
  const moved = board.lastMove ? [board.lastMove.from, board.lastMove.to] : [];
  const wasMoved = ({ column, row }: Square): boolean =>
    moved.some((square) => square.column === column && square.row === row);
  return {
    width: COLUMNS,
    height: ROWS,
    cells: SQUARES.map((square) => (wasMoved(square) ? '*' : ' ')).join(''),
    palette: { '*': 'grass' },
    markers: SQUARES.flatMap((square) => markerOn(board, square) ?? []),
  };
}

/** A piece that is face down gives nothing away, since the players may see the operator's screen. */
function markerOn(board: Board, square: Square): Marker | undefined {
  const piece = board.at(square);
  if (!piece) return undefined;
  const centre = { x: square.column + 0.5, y: square.row + 0.5 };
  return piece.isFaceUp
    ? { ...centre, shape: 'dot', size: 0.8, tone: playerTone(board.ownerOf(piece) - 1), glyph: piece.rank }
    : { ...centre, shape: 'square', tone: 'muted' };
}
