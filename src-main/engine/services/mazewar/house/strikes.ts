import type { Missile } from '../dialects/dialect.ts';
import { isSameCell } from '#shared/games/mazewar/maze.ts';
import type { Rat } from '../rat.ts';
import type { Persona } from './persona.ts';

const RESEND_MS = 200;
const GIVE_UP_MS = 5000;

export interface Strike {
  readonly shooter: number;
  readonly missile: Missile & { readonly id: number };
  readonly at: number;
  toldAt: number;
}

/** The missiles that have struck one of the host's rats, each of which it reports until the shooter answers. */
export class Strikes {
  readonly #self: Persona;
  readonly #most: number;
  readonly #lastMissile = new WeakMap<Rat, number>();
  #open: Strike[] = [];

  /** While `most` are unanswered, missiles pass through. */
  constructor(self: Persona, most: number) {
    this.#self = self;
    this.#most = most;
  }

  /** Looks for a missile in its cell that has not struck before, and says whose it is. */
  notice(): Rat | undefined {
    const now = this.#self.company.clock.now();
    const others = [...this.#self.company.others];
    this.#open = this.#open.filter(
      ({ shooter, at }) => now - at < GIVE_UP_MS && others.some(({ id }) => id === shooter),
    );
    if (this.#open.length >= this.#most) return undefined;
    for (const rat of others) {
      const missile = rat.missileAt(now);
      if (missile?.id === undefined || missile.id === this.#lastMissile.get(rat)) continue;
      if (!isSameCell(missile, this.#self.body.pose)) continue;
      this.#lastMissile.set(rat, missile.id);
      this.#open.push({
        shooter: rat.id,
        missile: { ...missile, id: missile.id },
        at: now,
        toldAt: -Infinity,
      });
      return rat;
    }
    return undefined;
  }

  /** Those that it is time to report, for the first time or again. */
  due(): Strike[] {
    const now = this.#self.company.clock.now();
    const due = this.#open.filter(({ toldAt }) => now - toldAt >= RESEND_MS);
    for (const strike of due) strike.toldAt = now;
    return due;
  }

  /** Says whether that strike was waiting for an answer. */
  settle(shooter: Rat, missile: number): boolean {
    const before = this.#open.length;
    this.#open = this.#open.filter(
      (strike) => strike.shooter !== shooter.id || strike.missile.id !== missile,
    );
    return this.#open.length < before;
  }
}
