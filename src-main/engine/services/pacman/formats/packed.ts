import { CELLS, COLUMNS, fromPixels, ROWS, STATUSES, type Place } from '#shared/games/pacman/reports.ts';
import { binaryFormat, type Bits } from './binary.ts';

const DIRECTIONS = ['right', 'left', 'up', 'down'] as const;
const FRIGHTENED_MODES = [2, 3];

const placeIn = (bits: Bits): Place => fromPixels(bits.take(10), bits.take(10));

/** The bit-packed design, with each message padded to whole bytes. */
export const packed = binaryFormat('Bit-packed format', {
  0: [
    435,
    (bits) => ({ type: 'maze', cells: Array.from({ length: COLUMNS * ROWS }, () => CELLS[bits.take(4)]) }),
  ],
  1: [1, () => ({ type: 'travel', isAway: true })],
  2: [1, () => ({ type: 'travel', isAway: false })],
  3: [1, () => ({ type: 'died' })],
  5: [1, () => ({ type: 'go-home' })],
  6: [4, (bits) => ({ type: 'pacman', place: placeIn(bits), direction: DIRECTIONS[bits.take(3)] })],
  7: [
    5,
    (bits) => ({
      type: 'ghost',
      place: placeIn(bits),
      isFrightened: FRIGHTENED_MODES.includes(bits.skip(7).take(3)),
    }),
  ],
  8: [1, () => ({ type: 'ghost-eaten' })],
  9: [1, () => ({ type: 'ghost-eaten' })],
  10: [2, (bits) => ({ type: 'eat', place: { x: bits.take(5), y: bits.take(5) }, isAway: !bits.flag() })],
  11: [3, (bits) => ({ type: 'score', value: bits.take(14) })],
  12: [1, (bits) => ({ type: 'status', status: STATUSES[bits.take(3)] })],
});
