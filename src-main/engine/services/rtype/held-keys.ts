import type { Controls } from '#shared/games/rtype/ship.ts';
import type { Point } from '#shared/games/rtype/space.ts';

/** The keys that a player is holding down. */
export interface Keys {
  readonly up: boolean;
  readonly down: boolean;
  readonly left: boolean;
  readonly right: boolean;
  readonly fire: boolean;
  readonly special: boolean;
  /** A stick, in place of the four directions. */
  readonly lean?: Point;
}

export const FIRE_KEY = 16;

/** RTGP and RT agree on the lowest five bits. */
export function keysOf(mask: number, specialBits: number): Keys {
  const has = (bits: number): boolean => (mask & bits) !== 0;
  return {
    up: has(1),
    down: has(2),
    left: has(4),
    right: has(8),
    fire: has(FIRE_KEY),
    special: has(specialBits),
  };
}

/** Holds the latest keys until others come. A trigger that was pulled and let go within one tick still fires. */
export class HeldKeys {
  #keys = keysOf(0, 0);
  #tapped = { fire: false, special: false };

  hold(keys: Keys): void {
    this.#keys = keys;
    this.#tapped.fire ||= keys.fire;
    this.#tapped.special ||= keys.special;
  }

  read(): Controls {
    const { up, down, left, right, fire, special, lean } = this.#keys;
    const triggers = this.#tapped;
    this.#tapped = { fire: false, special: false };
    return {
      x: lean?.x ?? Number(right) - Number(left),
      y: lean?.y ?? Number(down) - Number(up),
      fire: fire || triggers.fire,
      special: special || triggers.special,
    };
  }
}
