// Writes the design in lines of text, each without its line feed.
import { DIRECTIONS } from './read-line.ts';
import {
  CELL,
  CELL_PIXELS,
  COLUMNS,
  STATUSES,
  type Cell,
  type Direction,
  type Place,
  type Status,
} from './reports.ts';

export const HIGHEST_SCORE = 9999;
const FURTHEST = { x: 520, y: 580 };
const LETTERS = { [CELL.wall]: 'j', [CELL.empty]: 'g', [CELL.food]: 'h', [CELL.pill]: 'i' };
const SMALL_NUMBERS = (
  ' One Two Three Four Five Six Seven Eight Nine Ten ' +
  'Eleven Twelve Thirteen Fourteen Fifteen Sixteen Seventeen Eighteen Nineteen'
).split(' ');
const TENS = '  Twenty Thirty Forty Fifty Sixty Seventy Eighty Ninety'.split(' ');

export const write = {
  maze: (cells: readonly Cell[]): string =>
    `MAZE_UPDATE: ${cells.map((cell, index) => `${inWords(index + 1)}=${letterOf(cell, index)}`).join(' ')}`,
  arrived: (place: Place, direction: Direction): string => `PACMAN_ARRIVED: ${pose(place, direction)}`,
  pacman: (place: Place, direction: Direction): string => `PACMAN_UPDATE: ${pose(place, direction)}`,
  left: 'FOREIGN_PACMAN_LEFT',
  died: 'PACMAN_DIED',
  goHome: 'PACMAN_GO_HOME',
  ghosts: (places: readonly Place[]): string =>
    `GHOST_UPDATE: ${places.map((place, index) => `GhostNum=${index + 1} ${position(place)}`).join(' ')}`,
  ghostEaten: (number: number, isAway: boolean): string =>
    `GHOST_WAS_EATEN: GhostNum=${number + 1} Local=${Number(isAway)}`,
  eat: ({ x, y }: Place, isAway: boolean): string =>
    `EAT: XPos=${x + 1} YPos=${y + 1} Local=${Number(isAway)}`,
  score: (score: number): string => `SCORE_UPDATE: Score=${Math.min(score, HIGHEST_SCORE)}`,
  status: (status: Status): string => `STATUS_UPDATE: StatusUpdate=${STATUSES.indexOf(status) + 1}`,
};

function letterOf(cell: Cell, index: number): string {
  if (cell !== CELL.tunnel) return LETTERS[cell];
  return index % COLUMNS === 0 ? 'k' : 'l';
}

function position(place: Place): string {
  const pixels = (axis: 'x' | 'y'): number =>
    Math.min(Math.max(Math.round(place[axis] * CELL_PIXELS), CELL_PIXELS), FURTHEST[axis]);
  return `XPos=${pixels('x')} YPos=${pixels('y')}`;
}

function pose(place: Place, direction: Direction): string {
  return `${position(place)} Direction=${DIRECTIONS.indexOf(direction) + 1}`;
}

function inWords(number: number): string {
  if (number >= 100) return `${inWords(Math.floor(number / 100))}Hundred${inWords(number % 100)}`;
  return SMALL_NUMBERS[number] ?? `${TENS[Math.floor(number / 10)] ?? ''}${inWords(number % 10)}`;
}
