import type { Power } from './ship.ts';
import { FIELD } from './space.ts';
import type { Breed } from './things.ts';

/** Seconds and pixels from one member of a wave to the next. */
const FORMATIONS = {
  file: { delay: 0.5, offset: 0 },
  wall: { delay: 0, offset: 150 },
  stairs: { delay: 0.6, offset: 110 },
};
const FIRST_WAVE_AT = 2;
const WAVE_SECONDS = 4;
const BOSS_WARNING_SECONDS = 4;
/** Weavers swing this far from their lane. */
const MARGIN = 160;

/** The last member of a wave carries its power-up. */
type Wave = readonly [count: number, breed: Breed, formation: keyof typeof FORMATIONS, drop?: Power];

const STAGES: readonly { name: string; waves: readonly Wave[] }[] = [
  {
    name: 'Outer Patrol',
    waves: [
      [5, 'drone', 'file', 'rapid-fire'],
      [4, 'drone', 'stairs'],
      [2, 'gunner', 'wall', 'shield'],
      [5, 'weaver', 'file', 'speed'],
      [3, 'chaser', 'stairs', 'repair'],
      [3, 'gunner', 'stairs', 'double-damage'],
    ],
  },
  {
    name: 'Rock Belt',
    waves: [
      [4, 'rock', 'stairs'],
      [6, 'weaver', 'file', 'rapid-fire'],
      [3, 'gunner', 'wall', 'repair'],
      [5, 'rock', 'stairs'],
      [4, 'chaser', 'file', 'shield'],
      [1, 'heavy', 'file', 'double-damage'],
      [5, 'drone', 'wall', 'repair'],
    ],
  },
  {
    name: 'The Hive',
    waves: [
      [5, 'drone', 'wall', 'speed'],
      [4, 'gunner', 'stairs', 'rapid-fire'],
      [6, 'weaver', 'stairs'],
      [4, 'chaser', 'stairs', 'repair'],
      [2, 'heavy', 'wall', 'shield'],
      [4, 'rock', 'wall'],
      [6, 'weaver', 'file', 'double-damage'],
      [4, 'chaser', 'file', 'repair'],
    ],
  },
];

export const STAGE_COUNT = STAGES.length;

export interface Random {
  /** A whole number from 0 up to, but not including, `limit`. */
  below(limit: number): number;
}

export interface Entrance {
  /** Seconds into the level. */
  readonly at: number;
  readonly breed: Breed;
  readonly y: number;
  readonly drop?: Power | undefined;
}

export interface Level {
  /** From 1. */
  readonly number: number;
  readonly name: string;
  /** Seconds until its boss comes. */
  readonly bossAt: number;
  /** Soonest first. */
  readonly entrances: readonly Entrance[];
}

/** The waves of a level are always the same, and the lanes that they come in are not. */
export function planLevel(number: number, random: Random): Level {
  const { name, waves } = STAGES[(number - 1) % STAGE_COUNT] as (typeof STAGES)[number];
  const bossAt = FIRST_WAVE_AT + waves.length * WAVE_SECONDS + BOSS_WARNING_SECONDS;
  const entrances = waves.flatMap((wave, index) =>
    planWave(wave, FIRST_WAVE_AT + index * WAVE_SECONDS, random),
  );
  entrances.push({ at: bossAt, breed: 'boss', y: FIELD.height / 2 });
  return { number, name, bossAt, entrances };
}

function planWave([count, breed, formation, drop]: Wave, at: number, random: Random): Entrance[] {
  const { delay, offset } = FORMATIONS[formation];
  const top = MARGIN + random.below(FIELD.height - 2 * MARGIN - offset * (count - 1));
  return Array.from({ length: count }, (_, place) => ({
    at: at + place * delay,
    breed,
    y: top + place * offset,
    drop: place === count - 1 ? drop : undefined,
  }));
}
