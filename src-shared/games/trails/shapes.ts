// The measures of Light Trails, and what one tick of a round looks like.
export const ARENA = { width: 500, height: 600 };
export const TRAIL_RADIUS = 3;
export const PICKUP_RADIUS = 17;
export const TICKS_A_SECOND = 30;
export const MOST_RIDERS = 8;

export type Turn = -1 | 0 | 1;

export const POWERS = ['ghost', 'rush', 'wipe', 'portal'] as const;
export type Power = (typeof POWERS)[number];

export interface Pickup {
  readonly power: Power;
  readonly x: number;
  readonly y: number;
}

/** What a bike left on its way to where it is. */
export type Trace = 'line' | 'gap' | 'ghost' | 'crashed';

export interface Head {
  readonly x: number;
  readonly y: number;
  readonly heading: number;
  readonly trace: Trace;
}

export interface Frame {
  /** Seconds to the start, and 0 from then on. */
  readonly countdown: number;
  /** For each rider of the round, in order. */
  readonly heads: readonly Head[];
  readonly pickups: readonly Pickup[];
  readonly taken: readonly Pickup[];
  /** Ticks until the walls close again. */
  readonly portal: number;
}
