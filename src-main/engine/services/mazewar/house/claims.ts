import type { Rat } from '../rat.ts';
import type { Body } from './body.ts';

const REMEMBERED_SHOTS = 8;

/** Rules on the rats that say a missile struck them: each missile tags the first to say so. */
export class Claims {
  readonly #body: Body;
  readonly #idOf: (shot: number) => number;
  readonly #victims = new Map<number, number>();
  /** Those before it were fired on an earlier visit. */
  readonly #firstShot: number;

  /** `idOf` gives the id that a shot has in this dialect. */
  constructor(body: Body, idOf: (shot: number) => number) {
    this.#body = body;
    this.#idOf = idOf;
    this.#firstShot = body.missile?.number ?? body.shots + 1;
  }

  /** The id of the rat that the missile tagged, unless it was not fired lately. */
  rule(missile: number, claimant: Rat): number | undefined {
    const { shots } = this.#body;
    const oldest = Math.max(shots - REMEMBERED_SHOTS + 1, this.#firstShot);
    for (const shot of this.#victims.keys()) if (shot < oldest) this.#victims.delete(shot);
    for (let shot = oldest; shot <= shots; shot++) {
      if (this.#idOf(shot) !== missile) continue;
      if (!this.#victims.has(shot)) {
        this.#victims.set(shot, claimant.id);
        this.#body.scoreHit(claimant);
      }
      return this.#victims.get(shot);
    }
    return undefined;
  }
}
