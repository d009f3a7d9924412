import { FIRST_LIVES, type Board } from './board.ts';
import type { Direction, Place, Status } from './reports.ts';

export const BOT_NAME = 'Nibbles';

/** One player and their maze, as a picture needs them. */
export interface SideView {
  readonly name: string;
  /** A letter of `CELL` for each, row by row. */
  readonly cells: string;
  readonly ghosts: readonly (Place & { readonly isFrightened: boolean })[];
  readonly pacman?: (Place & { readonly direction?: Direction | undefined }) | undefined;
  /** Its Pacman is in the other maze. */
  readonly isAway: boolean;
  readonly score: number;
  readonly lives: number;
  readonly status?: Status | undefined;
}

/** Both sides. */
export type MatchView = readonly SideView[];

export function sideOf(board: Board, name: string): SideView {
  const { cells, ghosts, pacman, isAway, score, lives = FIRST_LIVES, status } = board;
  return {
    name,
    cells: cells.join(''),
    ghosts: Array.from(ghosts, ([number, { place }]) => ({
      ...place,
      isFrightened: board.isFrightened(number),
    })),
    pacman: pacman && { ...pacman.place, direction: pacman.direction },
    isAway,
    score,
    lives,
    status,
  };
}
