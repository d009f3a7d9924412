// The seven kinds of piece, strongest first. Each face is a list of filled paths in a box from -40 to 40.

export interface Creature {
  readonly rank: string;
  readonly name: string;
  /** The number on the piece. */
  readonly strength: number;
  readonly power: string;
  readonly face: readonly (readonly [color: string, path: string])[];
}

const INK = '#1b1233';
const BONE = '#f6f0dc';

const dot = (x: number, y: number, radius: number): string =>
  `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
const eyes = (apart: number, y: number, radius: number): string =>
  dot(-apart, y, radius) + dot(apart, y, radius);

export const CREATURES: readonly Creature[] = [
  {
    rank: 'L',
    name: 'Lich',
    strength: 7,
    power: 'takes anything but a Poltergeist',
    face: [
      ['#d7f3f5', 'M-22-12h44v14q0 11-9 14v13l-13 6-13-6v-13q-9-3-9-14z'],
      ['#ffd93d', 'M-24-10l-4-24 15 11 13-16 13 16 15-11-4 24z'],
      [
        INK,
        'M-18-4l15 5q-2 9-9 8t-6-13M18-4l-15 5q2 9 9 8t6-13M0 10l4 7h-8zM-8 22h3v7h-3zM-1.5 22h3v9h-3zM5 22h3v7h-3z',
      ],
      ['#3de0ff', eyes(10, 3, 2.6) + dot(0, -19, 4)],
    ],
  },
  {
    rank: 'V',
    name: 'Vampire',
    strength: 6,
    power: 'takes a 6 or less',
    face: [
      ['#a3123a', 'M-36 2l36 14 36-14-14 29h-44z'],
      ['#f3e6f0', 'M-21-10l-10-4 10 18q3 24 21 28 18-4 21-28l10-18-10 4q0-20-21-20t-21 20'],
      [INK, 'M-23-5q-4-30 23-30t23 30q-3-14-10-15l-13 12-13-12q-7 1-10 15M-12 13q12 6 24 0-4 8-12 8t-12-8'],
      ['#e0184d', 'M-16-3l12 5q-9 6-12-5M16-3l-12 5q9 6 12-5'],
      ['#fff', 'M-9 15l5 1-3 10zM9 15l-5 1 3 10z'],
    ],
  },
  {
    rank: 'Z',
    name: 'Zombie',
    strength: 5,
    power: 'takes a 5 or less',
    face: [
      ['#ff9fc0', dot(5, -25, 9) + dot(15, -21, 9)],
      ['#8fd460', 'M-25-18q0-11 11-11h9l4 9 8-3 5 8 13-2v34q0 14-14 14h-22q-14 0-14-14z'],
      ['#fff', dot(-10, -3, 9) + dot(12, 0, 6)],
      [INK, `${dot(-8, -2, 3.5)}${dot(13, 1, 2)}M-14 16l27-4 2 11-28 2z`],
      [BONE, 'M-8 15l6-1v6h-6zM4 24v-5h6v4z'],
    ],
  },
  {
    rank: 'G',
    name: 'Ghoul',
    strength: 4,
    power: 'takes a 4 or less',
    face: [
      ['#7fc4d6', 'M-21-10l-16-12q0 22 14 27 2 25 23 25t23-25q14-5 14-27l-16 12q-4-18-21-18t-21 18'],
      ['#fff06a', eyes(10, -6, 7)],
      [INK, 'M-11.5-11h3v10h-3zM8.5-11h3v10h-3zM-17 7h34q-2 18-17 18t-17-18'],
      ['#fff', 'M-15 7l4 8 3.5-8 4 8 3.5-8 3.5 8 4-8 3.5 8 4-8z'],
    ],
  },
  {
    rank: 'S',
    name: 'Skeleton',
    strength: 3,
    power: 'takes a 3 or less',
    face: [
      [BONE, 'M-26-4q0-27 26-27t26 27q0 15-11 19v10q0 5-5 5h-20q-5 0-5-5v-10q-11-4-11-19'],
      [
        INK,
        `${eyes(11, -3, 7.5)}M0 6l4 8h-8zM-8 20h3v10h-3zM-1.5 20h3v10h-3zM5 20h3v10h-3zM4-31l5 8-4 7 8-7-5-7z`,
      ],
    ],
  },
  {
    rank: 'W',
    name: 'Wraith',
    strength: 2,
    power: 'moves only by jumping one piece in a line, and takes anything',
    face: [
      ['#3c4470', 'M6-37q-30 9-31 41l-5 25 13-6 7 11 10-9 10 9 7-11 13 6-5-25q0-18-13-28z'],
      ['#090616', 'M0-20q17 9 16 25-2 13-16 14-14-1-16-14-1-16 16-25'],
      ['#8dffd8', 'M-13-4l10 5q-8 7-10-5M13-4l-10 5q8 7 10-5'],
    ],
  },
  {
    rank: 'P',
    name: 'Poltergeist',
    strength: 1,
    power: 'takes only its own kind, and the Lich',
    face: [
      ['#fff', 'M-20-6q0-23 20-23t20 23l10-5q3 11-10 16-2 12 9 20-18 9-34 0-13-7-15-20-13-5-10-16z'],
      [INK, eyes(8, -9, 3.6) + dot(0, 3, 5)],
      ['#ffb7cf', eyes(13, -1, 3)],
    ],
  },
];

export function creatureOf(piece = ''): Creature | undefined {
  return CREATURES.find(({ rank }) => rank === piece.toUpperCase());
}
