import {
  CELLS,
  COLUMNS,
  fromPixels,
  ROWS,
  STATUSES,
  type Place,
  type Report,
} from '#shared/games/pacman/reports.ts';
import { binaryFormat, type Bits } from './binary.ts';

const DIRECTIONS = ['up', 'left', 'right', 'down'] as const;
/** The level, the maze as a drawing, and the difficulty. */
const BITS_BEFORE_WALLS = 4 + 18_432 + 4;

const placeIn = (bits: Bits): Place => fromPixels(bits.float(), bits.float());

/** The design that sends events over TCP and positions over UDP. */
export const mixed = binaryFormat('TCP and UDP format', {
  0: [23_492, readMaze],
  1: [1, (bits) => (bits.flag() ? { type: 'travel', isAway: true } : [])],
  2: [1, (bits) => (bits.flag() ? { type: 'travel', isAway: false } : [])],
  3: [1, (bits) => (bits.flag() ? { type: 'died' } : [])],
  4: [1, (bits) => (bits.flag() ? { type: 'go-home' } : [])],
  5: [1, () => ({ type: 'ghost-eaten' })],
  6: [9, readEat],
  7: [4, (bits) => ({ type: 'score', value: bits.take(28) })],
  8: [1, (bits) => ({ type: 'lives', value: bits.take(3) })],
  9: [1, (bits) => ({ type: 'status', status: STATUSES[bits.take(3)] })],
  10: [
    16,
    (bits) => ({ type: 'pacman', direction: DIRECTIONS[bits.take(3)], place: placeIn(bits.skip(25)) }),
  ],
  11: [16, (bits) => ({ type: 'ghost', isFrightened: !bits.skip(3).flag(), place: placeIn(bits.skip(24)) })],
});

function readMaze(bits: Bits): Report {
  bits.skip(BITS_BEFORE_WALLS);
  return { type: 'maze', cells: Array.from({ length: COLUMNS * ROWS }, () => CELLS[bits.take(4)]) };
}

function readEat(bits: Bits): Report {
  const [x, y] = [bits.float(), bits.float()];
  // The document names no unit. Only one cell, (20, 20), could be read either way.
  return { type: 'eat', place: x < COLUMNS && y < ROWS ? { x, y } : fromPixels(x, y), isAway: bits.flag() };
}
