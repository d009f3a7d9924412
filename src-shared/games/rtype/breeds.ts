import { clamp, FIELD, type Point } from './space.ts';
import type { Breed, Enemy, Weapon } from './things.ts';

interface Gun {
  readonly weapon: Weapon;
  readonly reloadSeconds: number;
  /** The shots of one volley, in radians off the line to the nearest ship. */
  readonly fan: readonly number[];
}

interface Nature {
  readonly health: number;
  readonly points: number;
  /** How it wants to move, given the nearest ship. */
  readonly velocity: (enemy: Enemy, target: Point | undefined) => Point;
  readonly gun?: Gun;
}

const BOSS_STATION = FIELD.width - 260;

function straight(speed: number): Nature['velocity'] {
  return () => ({ x: -speed, y: 0 });
}

/** The vertical speed of something that swings this far to either side of where it began. */
function swing({ age }: Enemy, reach: number, radiansPerSecond: number): number {
  return reach * radiansPerSecond * Math.cos(age * radiansPerSecond);
}

export const BREEDS: Record<Breed, Nature> = {
  drone: { health: 10, points: 100, velocity: straight(240) },
  rock: { health: 60, points: 50, velocity: straight(150) },
  weaver: {
    health: 10,
    points: 150,
    velocity: (enemy) => ({ x: -210, y: swing(enemy, 120, 2) }),
  },
  chaser: {
    health: 20,
    points: 200,
    velocity: ({ x, y }, target) => ({
      x: -300,
      y: target && target.x < x ? clamp((target.y - y) * 2, -110, 110) : 0,
    }),
  },
  gunner: {
    health: 30,
    points: 250,
    velocity: straight(140),
    gun: { weapon: 'enemy', reloadSeconds: 2.8, fan: [0] },
  },
  heavy: {
    health: 80,
    points: 500,
    velocity: straight(100),
    gun: { weapon: 'heavy', reloadSeconds: 3.4, fan: [-0.3, 0, 0.3] },
  },
  boss: {
    health: 400,
    points: 5000,
    velocity: (boss) => ({ x: boss.x > BOSS_STATION ? -160 : 0, y: swing(boss, 260, 0.5) }),
    gun: { weapon: 'boss', reloadSeconds: 2.2, fan: [-0.5, -0.25, 0, 0.25, 0.5] },
  },
};
