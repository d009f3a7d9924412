import type { Look, Sighting } from '#shared/games/rtype/view.ts';
import { approach, clamp } from '#party/play/smooth.ts';
import type { Point } from '#party/play/types.ts';

/** Without news for longer than this, a thing stops rather than flying on into fiction. */
const MOST_GUESS_SECONDS = 0.2;
const CORRECTION_HALF_LIFE = 0.07;
const BANK_HALF_LIFE = 0.06;
const FULL_BANK_SPEED = 600;

/** A thing as it is drawn: it flies on by itself, and is eased towards where the host last put it. */
export class Sprite {
  readonly id: number;
  readonly look: Look;
  x: number;
  y: number;
  vx = 0;
  vy = 0;
  detail: number;
  /** From -1 to 1. */
  bank = 0;
  hurtAt = -Infinity;
  #seen: Sighting;
  #age = 0;

  constructor(sighting: Sighting) {
    [this.id, this.look, this.x, this.y, this.vx, this.vy, this.detail] = sighting;
    this.#seen = sighting;
  }

  see(sighting: Sighting): void {
    if (sighting[6] < this.detail) this.hurtAt = performance.now();
    [, , , , this.vx, this.vy, this.detail] = sighting;
    this.#seen = sighting;
    this.#age = 0;
  }

  /** `velocity` is for the guest's own ship, which answers the stick before the host has heard of it. */
  move(seconds: number, velocity: Point = { x: this.vx, y: this.vy }): void {
    const [, , x, y] = this.#seen;
    const flown = clamp(MOST_GUESS_SECONDS - this.#age, 0, seconds);
    this.#age += flown;
    this.x = approach(this.x + velocity.x * flown, x + velocity.x * this.#age, seconds, CORRECTION_HALF_LIFE);
    this.y = approach(this.y + velocity.y * flown, y + velocity.y * this.#age, seconds, CORRECTION_HALF_LIFE);
    this.bank = approach(this.bank, clamp(velocity.y / FULL_BANK_SPEED, -1, 1), seconds, BANK_HALF_LIFE);
  }
}
