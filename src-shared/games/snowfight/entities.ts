/** East is +x, north is +y, and up is +z. */
export interface Point {
  x: number;
  y: number;
  z: number;
}

export const DIRECTION = { north: 1, west: 2, south: 4, east: 8 } as const;

export const FULL_HEALTH = 3;
export const WALKING_SPEED = 5;
/** How near a thing must be to break it off. */
export const REACH = 2;

interface Body {
  readonly id: number;
  /** The middle of its underside. */
  position: Point;
  health: number;
}

/** Something to break off, carry and throw. */
export interface Thing extends Body {
  readonly kind: 'tree' | 'mushroom';
  /** The seconds of work that it takes to break off; undefined once that is done. */
  durability: number | undefined;
}

export interface Player extends Body {
  readonly kind: 'player';
  /** The player's own number, from 1. */
  readonly owner: number;
  /** A sum of DIRECTION bits. */
  movement: number;
  holding: Thing | undefined;
  breaking: Thing | undefined;
}

export type Solid = Thing | Player;

export type Entity = Solid | { readonly kind: 'dead'; readonly id: number };

/** Which way these direction bits point along each axis: -1, 0 or 1. */
export function bearingOf(movement: number): { x: number; y: number } {
  const has = (bit: number): number => Number((movement & bit) !== 0);
  return { x: has(DIRECTION.east) - has(DIRECTION.west), y: has(DIRECTION.north) - has(DIRECTION.south) };
}

/** The direction bits for the nearest of the eight ways. */
export function movementToward(x: number, y: number): number {
  const least = Math.hypot(x, y) * Math.sin(Math.PI / 8);
  const { north, west, south, east } = DIRECTION;
  return (x > least ? east : x < -least ? west : 0) | (y > least ? north : y < -least ? south : 0);
}

/** Along the ground. */
export function distance({ position: one }: Solid, { position: other }: Solid): number {
  return Math.hypot(one.x - other.x, one.y - other.y);
}
