import { fromPixels, STATUSES, type Place } from '#shared/games/pacman/reports.ts';
import { binaryFormat, type Bits } from './binary.ts';

const DIRECTIONS = ['up', 'left', 'right', 'down'] as const;

const placeIn = (bits: Bits): Place => fromPixels(bits.take(10), bits.take(10));

/** The design in 32-bit words. */
export const words = binaryFormat('Word format', {
  // Its 90 bits cannot hold a maze.
  1: [16, () => []],
  2: [4, (bits) => ({ type: 'pacman', place: placeIn(bits.skip(4)), direction: DIRECTIONS[bits.take(3)] })],
  3: [8, (bits) => ({ type: 'ghost', number: bits.skip(2).take(2), place: placeIn(bits) })],
  4: [4, () => ({ type: 'ghost-eaten' })],
  5: [4, (bits) => ({ type: 'eat', place: placeIn(bits.skip(6)), isAway: bits.flag() })],
  6: [4, (bits) => ({ type: 'score', value: bits.skip(14).take(14) })],
  7: [4, (bits) => ({ type: 'lives', value: bits.skip(25).take(3) })],
  8: [4, (bits) => ({ type: 'status', status: STATUSES[bits.skip(25).take(3)] })],
  9: [4, () => ({ type: 'died' })],
  10: [4, () => ({ type: 'travel', isAway: true })],
  11: [4, () => ({ type: 'travel', isAway: false })],
  12: [4, () => ({ type: 'go-home' })],
});
