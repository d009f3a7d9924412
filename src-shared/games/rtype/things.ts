import type { Power, Ship } from './ship.ts';
import type { Body } from './space.ts';

export type Breed = 'drone' | 'weaver' | 'gunner' | 'chaser' | 'heavy' | 'rock' | 'boss';
export type Weapon = 'basic' | 'charged' | 'enemy' | 'heavy' | 'boss';

export interface Enemy extends Body {
  readonly kind: 'enemy';
  readonly breed: Breed;
  readonly fullHealth: number;
  /** What it leaves behind when it is shot down. */
  readonly drop: Power | undefined;
  health: number;
  age: number;
  /** Seconds until it may fire. */
  reload: number;
}

export interface Shot extends Body {
  readonly kind: 'shot';
  readonly weapon: Weapon;
  readonly shooter: Ship | Enemy;
  readonly damage: number;
}

export interface Pickup extends Body {
  readonly kind: 'pickup';
  readonly power: Power;
}

export type Thing = Ship | Enemy | Shot | Pickup;

export function hasHealth(thing: Thing): thing is Ship | Enemy {
  return thing.kind === 'ship' || thing.kind === 'enemy';
}
