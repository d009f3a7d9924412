// Choosing what to pull up and where to throw, for thumbs and bots alike.
import { momentOfTouch, SIZE } from './collisions.ts';
import {
  bearingOf,
  distance,
  WALKING_SPEED,
  type Player,
  type Point,
  type Solid,
  type Thing,
} from './entities.ts';
import { THROW_SPEED } from './flight.ts';

/** Throws are aimed this high, which clears the mushrooms on the way. */
export const CHEST = 0.8;

export function nearest<Other extends Solid>(player: Player, others: Iterable<Other>): Other | undefined {
  let best: Other | undefined;
  for (const other of others)
    if (other.id !== player.id && (!best || distance(player, other) < distance(player, best))) best = other;
  return best;
}

export function standing(things: Iterable<Thing>): Thing[] {
  return [...things].filter(({ durability }) => durability !== undefined);
}

/** Where a throw meets a foe who keeps going. With a `lead` of 0 it is where the foe is now. */
export function meetingPoint(thrower: Player, foe: Player, lead = 1): Point {
  const { x, y } = bearingOf(foe.movement);
  const ahead = (lead * WALKING_SPEED * distance(thrower, foe)) / THROW_SPEED / (Math.hypot(x, y) || 1);
  return { x: foe.position.x + x * ahead, y: foe.position.y + y * ahead, z: CHEST };
}

/** The share of the way to its target that a throw would go before a tree stops it: 1 if the way is clear. */
export function clearShare({ holding, position }: Player, target: Point, things: Iterable<Thing>): number {
  if (!holding) return 0;
  const thrown = { ...holding, position: { ...position, z: SIZE.player.z } };
  const move = { x: target.x - position.x, y: target.y - position.y, z: target.z - SIZE.player.z };
  return Math.min(1, ...standing(things).map((thing) => momentOfTouch(thrown, move, thing)));
}
