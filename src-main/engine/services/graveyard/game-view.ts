import { playerTone, type Marker, type RoomView, type Scene } from '#shared/contract/rooms.ts';
import { BURIED, COLUMNS, ownerOf, ROWS, SQUARES } from '#shared/games/graveyard/rules.ts';
import type { GameView } from '#shared/games/graveyard/view.ts';
import type { Board } from './board.ts';
import type { Game } from './game.ts';

const BOT = { name: 'The Gravedigger', isBot: true, isAway: false };

/** For its guests and for spectators. */
export function pictureOf({ id, players, hasBot, board, quietLeft, outcome }: Game): GameView {
  const { fallen, turn, moves, lastStep, creatorsColour } = board;
  const people = Array.from(players.values(), ({ user, isAway = false }) => ({
    name: user.name ?? user.label,
    isBot: false,
    isAway,
  }));
  const squares = board.squares.join('');
  return {
    id,
    players: hasBot ? [...people, BOT] : people,
    board: squares,
    fallen,
    turn,
    moves,
    lastStep,
    creatorsColour,
    quietLeft,
    outcome,
  };
}

/** A game in play comes before a finished one, two people before the bot, and then the oldest. */
export function busiestOf(games: Iterable<Game>): GameView | undefined {
  const rank = ({ isOver, players }: Game): number => players.size + (isOver ? 0 : 2);
  const [busiest] = [...games].filter(({ hasBegun }) => hasBegun).sort((a, b) => rank(b) - rank(a));
  return busiest && pictureOf(busiest);
}

/** For the dashboard. */
export function viewOf(game: Game): RoomView {
  const { name, board, players } = game;
  const members = [...players]
    .filter(([, { isGone }]) => !isGone)
    .map(([seat, { user }]) => ({
      userId: user.id,
      name: user.label,
      detail: user.role,
      score: board.capturesBy(seat),
      tone: playerTone(seat - 1),
    }));
  return { id: name, title: name, state: stateOf(game), members, scene: sceneOf(board) };
}

function stateOf({ board, players, hasBegun, outcome }: Game): string {
  if (!hasBegun) return 'Waiting for a second player';
  if (outcome && !outcome.winner) return 'A draw';
  const label = players.get(outcome?.winner ?? board.turn)?.user.label ?? BOT.name;
  return outcome ? `${label} won` : `${label} to move`;
}

/** A buried piece gives nothing away, since the players may see the operator's screen. */
function sceneOf({ squares, lastStep }: Board): Scene {
  const markers = SQUARES.flatMap(({ column, row }, index): Marker[] => {
    const centre = { x: column + 0.5, y: row + 0.5 };
    const piece = squares[index];
    const owner = ownerOf(piece);
    if (owner)
      return [
        { ...centre, shape: 'dot', size: 0.8, tone: playerTone(owner - 1), glyph: piece?.toUpperCase() },
      ];
    return piece === BURIED ? [{ ...centre, shape: 'square', tone: 'muted' }] : [];
  });
  const cells = SQUARES.map((_, index) => (lastStep?.includes(index) ? '*' : ' ')).join('');
  return { width: COLUMNS, height: ROWS, cells, palette: { '*': 'grass' }, markers };
}
