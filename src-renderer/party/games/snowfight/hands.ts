import { CHEST, clearShare, meetingPoint, nearest, standing } from '#shared/games/snowfight/aim.ts';
import { distance, REACH, type Point, type Thing } from '#shared/games/snowfight/entities.ts';
import type { Figure, World } from './world.ts';

/** A foe beyond this is out of sight, and is not aimed at. */
const RANGE = 9.5;
const BLIND_THROW = 6;

export interface Aim {
  readonly at: Point;
  readonly foe?: Figure;
  /** How much of the way is free of trees, from 0 to 1. */
  readonly clear: number;
}

/** Work that was begun goes on for as long as the thing is within reach. */
export function thingToPull(me: Figure, world: World): Thing | undefined {
  if (me.holding) return undefined;
  const within = standing(world.things.values()).filter((thing) => distance(me.truth, thing) < REACH);
  return within.find((thing) => thing === me.breaking) ?? nearest(me, within);
}

/** At the nearest foe in the open, or else the nearest behind a tree, or else straight ahead. */
export function aimOf(me: Figure, world: World): Aim {
  const aimAt = (at: Point): Aim => ({ at, clear: clearShare(me, at, world.things.values()) });
  const aims = [...world.figures.values()]
    .filter((foe) => foe !== me && distance(me, foe) < RANGE)
    .sort((a, b) => distance(me, a) - distance(me, b))
    .map((foe) => ({ ...aimAt(meetingPoint(me, foe)), foe }));
  const { position, facing } = me;
  const ahead = { x: position.x + facing.x * BLIND_THROW, y: position.y + facing.y * BLIND_THROW, z: CHEST };
  return aims.find(({ clear }) => clear === 1) ?? aims[0] ?? aimAt(ahead);
}
