// What the real client draws. It places a sprite by its top left corner, and collides sprites by itself.
import { box, USUAL_BOXES, type Boxes } from '#shared/games/rtype/boxes.ts';
import type { Point, Size } from '#shared/games/rtype/space.ts';
import type { Thing } from '#shared/games/rtype/things.ts';

const SHIP = box(33, 15);
/** Every enemy has this one picture, so only its size tells the breeds apart. */
const ENEMY = box(33, 36);
const SHOTS = { basic: box(17, 12), charged: box(81, 16), hostile: box(16, 16) };

function scaled({ width, height }: Size, scale: number): Size {
  return box(width * scale, height * scale);
}

export const SHIP_BOX = scaled(SHIP, 1.5);

export const SPRITE_BOXES: Boxes = {
  enemies: {
    chaser: scaled(ENEMY, 1.5),
    weaver: scaled(ENEMY, 1.75),
    drone: scaled(ENEMY, 2),
    gunner: scaled(ENEMY, 2.5),
    rock: scaled(ENEMY, 3),
    heavy: scaled(ENEMY, 3.5),
    boss: scaled(ENEMY, 6),
  },
  shots: {
    basic: scaled(SHOTS.basic, 2.5),
    charged: scaled(SHOTS.charged, 2.5),
    enemy: SHOTS.hostile,
    heavy: scaled(SHOTS.hostile, 1.25),
    boss: scaled(SHOTS.hostile, 1.25),
  },
  pickup: USUAL_BOXES.pickup,
};

export interface Transform extends Point {
  readonly id: number;
  readonly scale: number;
}

export function cornerOf({ x, y, width, height }: Point & Size): Point {
  return { x: x - width / 2, y: y - height / 2 };
}

/** Lays a thing's sprite exactly over its box. */
export function transformOf(thing: Thing): Transform {
  return { id: thing.id, ...cornerOf(thing), scale: thing.width / spriteOf(thing).width };
}

function spriteOf(thing: Thing): Size {
  if (thing.kind !== 'shot') return thing.kind === 'ship' ? SHIP : ENEMY;
  return thing.weapon === 'basic' || thing.weapon === 'charged' ? SHOTS[thing.weapon] : SHOTS.hostile;
}
