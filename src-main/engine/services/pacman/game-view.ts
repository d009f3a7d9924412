import { playerTone, type Marker, type RoomView, type Scene } from '#shared/contract/rooms.ts';
import type { Board } from '#shared/games/pacman/board.ts';
import { CELL, COLUMNS, ROWS, type Place, type Status } from '#shared/games/pacman/reports.ts';
import { BOT_NAME, sideOf, type MatchView } from '#shared/games/pacman/view.ts';
import type { Follower, Game } from './games.ts';

/** Where the second board starts. */
const BOARD_PITCH = COLUMNS + 1;
const HEADING = { up: 0, right: 90, down: 180, left: 270 };
const FOOD_SIZE: Partial<Record<string, number>> = { [CELL.food]: 0.25, [CELL.pill]: 0.7 };
const WORDS: Record<Status, string> = {
  startup: 'Starting',
  chase: 'Playing',
  frighten: 'Hunting ghosts',
  'game-over': 'Game over',
  'next-level': 'Level cleared',
  ready: 'Ready to play again',
};

/** For spectators: a match in play before a finished one, two people before the bot, and then the oldest. */
export function busiestOf(games: Iterable<Game>): MatchView | undefined {
  const hasMaze = ({ board }: Follower): boolean => board.cells.includes(CELL.wall);
  const rank = ({ seats, sides }: Game): number =>
    seats.length + (sides.some(({ board }) => board.isOver) ? 0 : 2);
  const [busiest] = [...games].filter(({ sides }) => sides.some(hasMaze)).sort((a, b) => rank(b) - rank(a));
  return busiest?.sides.map(({ board }, index) => {
    const user = busiest.seats[index]?.line.user;
    return sideOf(board, user ? (user.name ?? user.label) : BOT_NAME);
  });
}

/** For the dashboard. */
export function viewOf({ id, seats, isPaired }: Game): RoomView {
  const boards = seats.map(({ board }) => board);
  const tags = new Set(seats.flatMap(({ onlooker }) => onlooker.format?.name ?? []));
  if (seats.some(({ onlooker }) => onlooker.hasMissedSomething)) tags.add('Scores may be out of date');
  const state = boards.some(({ isOver }) => isOver) ? 'Game over' : 'Playing';
  return {
    id,
    title: `Game ${id}`,
    state: isPaired ? state : 'Waiting for a second player',
    tags: [...tags],
    members: seats.map(({ line: { user }, board }, index) => ({
      userId: user.id,
      name: user.label,
      detail: detailOf(board),
      score: board.score,
      tone: playerTone(index),
    })),
    scene: isPaired ? sceneOf(boards) : undefined,
  };
}

function detailOf({ lives, status, isAway }: Board): string | undefined {
  const parts = [
    status && WORDS[status],
    lives !== undefined && `${lives || 'no'} ${lives === 1 ? 'life' : 'lives'}`,
    isAway && 'visiting',
  ];
  return parts.filter(Boolean).join(', ') || undefined;
}

/** The two boards side by side, once there is something on them. */
function sceneOf(boards: readonly Board[]): Scene | undefined {
  const rows = Array.from({ length: ROWS }, (_, row) =>
    boards.map(({ cells }) => cells.slice(row * COLUMNS, (row + 1) * COLUMNS).join('')).join(CELL.empty),
  );
  const cells = rows.join('');
  const markers = [...boards.flatMap(foodOf), ...boards.flatMap(ghostsOf), ...boards.flatMap(pacmanOf)];
  if (markers.length === 0 && cells.trim() === '') return undefined;
  const palette = { [CELL.wall]: 'wall', [CELL.tunnel]: 'goal' } as const;
  return { width: BOARD_PITCH + COLUMNS, height: ROWS, cells, palette, markers };
}

/** There are hundreds, and `flatMap` with a spread is slow enough to hold up every other game. */
function foodOf({ cells }: Board, side: number): Marker[] {
  const markers: Marker[] = [];
  cells.forEach((cell, index) => {
    const size = FOOD_SIZE[cell];
    if (!size) return;
    const { x, y } = centreOf({ x: index % COLUMNS, y: Math.floor(index / COLUMNS) }, side);
    markers.push({ x, y, shape: 'dot', tone: 'item', size });
  });
  return markers;
}

function ghostsOf(board: Board, side: number): Marker[] {
  return Array.from(board.ghosts, ([number, { place }]) => ({
    ...centreOf(place, side),
    shape: 'diamond',
    tone: board.isFrightened(number) ? 'muted' : 'danger',
    size: 1.3,
  }));
}

function pacmanOf({ pacman, isAway }: Board, side: number): Marker[] {
  if (!pacman) return [];
  const { place, direction } = pacman;
  const marker = { ...centreOf(place, isAway ? 1 - side : side), tone: playerTone(side), size: 1.5 };
  return [
    direction ? { ...marker, shape: 'arrow', heading: HEADING[direction] } : { ...marker, shape: 'dot' },
  ];
}

function centreOf({ x, y }: Place, side: number): Place {
  return { x: side * BOARD_PITCH + x + 0.5, y: y + 0.5 };
}
