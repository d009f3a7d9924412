// The art, in the field's pixels about each thing's centre. Ships face right, and enemies left.
import type { Power } from '#shared/games/rtype/ship.ts';
import type { Breed } from '#shared/games/rtype/things.ts';

/** Only the upper half is given: it is mirrored, in shadow. With no colour it takes that of its owner. */
export type Shape = readonly (readonly [path: string, color?: string])[];

const STEEL = '#aab2dd';
const DARK = '#2a1240';
const EYE = '#fff6c9';

export const SHIP: Shape = [
  ['M-26-40h36l10 4-10 4h-36z', STEEL],
  ['M18-8-20-44h-22l12 22-10 14z'],
  ['M60 0Q32-15-6-16l-36 4-6 12z', '#f4f4ff'],
  ['M-14 0v-7l-26 2-2 5z'],
  ['M36 0Q22-9 2-8L-3 0z', '#1b2a6b'],
];

export const ENEMIES: Record<Breed, { readonly color: string; readonly shape: Shape }> = {
  drone: {
    color: '#ff7a45',
    shape: [
      ['M-8-16 22-44l22 4-20 32z', '#c23b3b'],
      ['M-26-14-50-20-38-4z', '#ffd0a8'],
      ['M-40 0Q-32-28 4-26 32-22 38 0z'],
      ['M6 0Q10-14 4-26h7Q18-12 14 0z', '#c23b3b'],
      ['M-30 0a13 13 0 0 1 26 0z', DARK],
      ['M-27 0a7 7 0 0 1 14 0z', EYE],
    ],
  },
  weaver: {
    color: '#4be8b4',
    shape: [
      ['M4-32Q28-46 52-26 28-34 6-22zM6-14Q34-26 62-4 32-14 6-4z', '#23a592'],
      ['M-42 0Q-40-40 8-40 16-20 10 0z'],
      ['M-28 0Q-26-24 0-26 4-12 1 0z', '#c4ffe9'],
      ['M-22 0a9 9 0 0 1 18 0z', DARK],
    ],
  },
  chaser: {
    color: '#ffc233',
    shape: [
      ['M-6-8 46-42 32-6z', '#e0621f'],
      ['M-56 0 8-19 42-8 32 0z'],
      ['M-26 0 6-9 14 0z', DARK],
      ['M-14 0 2-4 6 0z', '#ff4d5e'],
    ],
  },
  gunner: {
    color: '#b45cff',
    shape: [
      ['M-52-35h50v12h-50z', STEEL],
      ['M-18-42h40l16 16-10 12h-46z', '#7030c4'],
      ['M-32 0-20-24h42L42 0z'],
      ['M-16 0a16 16 0 0 1 32 0z', DARK],
      ['M-12 0a9 9 0 0 1 18 0z', '#ff8ad8'],
    ],
  },
  heavy: {
    color: '#ff4d79',
    shape: [
      ['M-60 0v-7h40v7zM-52-36l36 8-3 11-36-8z', STEEL],
      ['M-38 0-26-42 8-54l34 14L54 0z', '#7d2150'],
      ['M-26 0-18-32 8-41l24 10L40 0z'],
      ['M-14 0a20 20 0 0 1 40 0z', DARK],
      ['M-6 0a12 12 0 0 1 24 0z', EYE],
    ],
  },
  rock: {
    color: '#9c8fae',
    shape: [
      ['M-46 0-38-26-14-44l24 6 22-2 14 22-4 18z'],
      ['M-38-26-14-44l24 6-20 16z', '#c0b5cf'],
      ['M8-16a9 9 0 1 0 18 0 9 9 0 1 0-18 0M-30 0a11 11 0 0 1 22 0z', '#6b5f80'],
    ],
  },
  boss: {
    color: '#e23d8b',
    shape: [
      ['M-50-40Q20-130 150-128 80-96 84-30z', '#e23d8b55'],
      ['M-40-44Q20-104 110-112 50-80 50-40z', '#e23d8b88'],
      ['M110-20Q170-60 215-44 170-30 160 0h-50z', '#7d2150'],
      ['M-90-50Q-160-62-182-20-150-36-110-22z', '#ffe1ec'],
      ['M-140 0Q-130-58-40-62 80-62 150 0z', '#5a1b52'],
      [
        'M-20-60h26Q24-30 20 0H-6Q-2-30-20-60zM26-56l22 5Q64-26 60 0H38Q42-30 26-56zM70-44l20 8Q100-18 98 0H78Q80-24 70-44z',
      ],
      ['M-122 0Q-82-62-30 0z', DARK],
      ['M-106 0a28 28 0 0 1 56 0z', '#ffb02e'],
      ['M-88 0q0-20 7-24 7 4 7 24z', DARK],
    ],
  },
};

/** Each icon is a stroked path in a box of 24. */
export const POWERS: Record<Power, { readonly name: string; readonly color: string; readonly icon: string }> =
  {
    speed: { name: 'Speed', color: '#ffd93d', icon: 'M13.5 3 5 13.5h6L10.5 21 19 10.5h-6z' },
    shield: { name: 'Shield', color: '#5fc8ff', icon: 'M12 3l7 3v6c0 4-3 7-7 9-4-2-7-5-7-9V6z' },
    'rapid-fire': { name: 'Rapid fire', color: '#ffffff', icon: 'M5 6l6 6-6 6M13 6l6 6-6 6' },
    'double-damage': { name: 'Double damage', color: '#d9a8ff', icon: 'M12 3v18M4 7.5l16 9M4 16.5l16-9' },
    repair: {
      name: 'Extra life',
      color: '#6cf58c',
      icon: 'M12 20 5 13a4.5 4.5 0 0 1 7-6 4.5 4.5 0 0 1 7 6z',
    },
  };
