import type { Player, Point } from './entities.ts';

export const THROW_SPEED = 30;
const GRAVITY = 10;

/** The arc of something thrown, which passes through its target. */
export class Flight {
  readonly thrower: Player;
  readonly #velocity: Point;

  constructor(thrower: Player, from: Point, target: Point) {
    const [x, y, z] = [target.x - from.x, target.y - from.y, target.z - from.z];
    // A throw at the very place where it is held just drops it.
    const seconds = Math.hypot(x, y, z) / THROW_SPEED || Number.EPSILON;
    this.thrower = thrower;
    this.#velocity = { x: x / seconds, y: y / seconds, z: z / seconds + (GRAVITY * seconds) / 2 };
  }

  /** The move that it makes in its next so many seconds. */
  advance(seconds: number): Point {
    const { x, y, z } = this.#velocity;
    this.#velocity.z -= GRAVITY * seconds;
    return { x: x * seconds, y: y * seconds, z: ((z + this.#velocity.z) / 2) * seconds };
  }
}
