import { CELL, STATUSES, type Place, type Report } from '#shared/games/pacman/reports.ts';
import { binaryFormat, type Bits } from './binary.ts';

const DIRECTIONS = ['up', 'right', 'down', 'left'] as const;
const { wall, empty, food, pill, tunnel } = CELL;
const CELLS = [wall, wall, wall, wall, empty, food, pill, tunnel, tunnel, wall];
const EATEN = { ghost: 2, awayFood: 3, awayPill: 4 };
const SEQUENCE_BITS = 28;

const placeIn = (bits: Bits): Place => ({ x: bits.take(5), y: bits.take(5) });

/** The design that uses UDP alone. Types 0 and 2 are the peers' acknowledgements and their starting signal. */
export const datagrams = binaryFormat('UDP format', {
  0: [3, () => []],
  1: [
    5,
    (bits) => ({
      type: 'cell',
      cell: CELLS[bits.take(4)],
      place: { y: bits.skip(6).take(5), x: bits.take(5) },
    }),
  ],
  2: [11, () => []],
  3: [6, readPacman],
  4: [2, () => ({ type: 'travel', isAway: true })],
  5: [2, () => ({ type: 'travel', isAway: false })],
  6: [1, () => ({ type: 'died' })],
  7: [2, () => ({ type: 'go-home' })],
  8: [6, (bits) => ({ type: 'ghost', number: bits.skip(SEQUENCE_BITS).take(2), place: placeIn(bits) })],
  9: [6, readEat],
  10: [2, () => ({ type: 'ghost-eaten' })],
  11: [7, (bits) => ({ type: 'score', value: bits.skip(SEQUENCE_BITS).take(24) })],
  12: [1, (bits) => ({ type: 'life-lost', serial: bits.take(3) })],
  13: [2, (bits) => ({ type: 'status', status: STATUSES[bits.take(3)] })],
});

function readPacman(bits: Bits): Report[] {
  const place = placeIn(bits.skip(SEQUENCE_BITS));
  const direction = DIRECTIONS[bits.take(2)];
  return [
    { type: 'travel', isAway: bits.flag() },
    { type: 'pacman', place, direction },
  ];
}

function readEat(bits: Bits): Report | Report[] {
  const eaten = bits.skip(SEQUENCE_BITS).take(3);
  if (eaten === EATEN.ghost) return { type: 'ghost-eaten' };
  return eaten > EATEN.awayPill ? [] : { type: 'eat', place: placeIn(bits), isAway: eaten >= EATEN.awayFood };
}
