import { ahead, isOpen } from '#shared/games/mazewar/maze.ts';
import { moved, TICK_MS, type Move } from '#shared/games/mazewar/steering.ts';
import type { Body } from '../house/body.ts';

/** Long enough for the slowest client to look at its own cell. */
const LINGER_TICKS = Math.ceil(550 / TICK_MS);
const SHELTER_TICKS = Math.ceil(1500 / TICK_MS);
const RELOAD_TICKS = Math.ceil(450 / TICK_MS);

/** An armed rat on the host, whether a guest steers it or a bot. */
export class Fighter {
  readonly body: Body;
  readonly color: string;
  #lingering = 0;
  #shelter = 0;
  #reloading = 0;

  constructor(body: Body, color: string) {
    this.body = body;
    this.color = color;
  }

  /** It has just been tagged, and may look round before the host's missiles can strike it again. */
  get isSheltered(): boolean {
    return this.#shelter > 0;
  }

  get isMissileLive(): boolean {
    return this.body.missile !== undefined && this.#lingering === 0;
  }

  move(move: Move): void {
    this.body.pose = moved(this.body.pose, move, (cell) => this.body.isFree(cell));
  }

  fire(): void {
    if (this.isMissileLive || this.#reloading > 0) return;
    [this.#lingering, this.#shelter, this.#reloading] = [0, 0, RELOAD_TICKS];
    this.body.fire();
  }

  takeShelter(): void {
    this.#shelter = SHELTER_TICKS;
  }

  /** Stops its missile where it is, for a real client to find it there. */
  lodgeMissile(): void {
    this.#lingering = LINGER_TICKS;
  }

  dropMissile(): void {
    this.body.missile = undefined;
    this.#lingering = 0;
  }

  tick(): void {
    const { missile } = this.body;
    this.#shelter--;
    this.#reloading--;
    if (this.#lingering > 0) {
      if (--this.#lingering === 0) this.dropMissile();
    } else if (missile) {
      const next = ahead(missile, missile.facing);
      this.body.missile = isOpen(next) ? { ...missile, ...next } : undefined;
    }
  }
}
