import { WELCOME, type Show } from '#shared/contract/big-screen.ts';

/** A busier game takes over once it has been the busier for this long. */
const LEAD_MS = 15_000;
/** A game keeps the screen for this long without players, as between matches or while phones reload. */
const LULL_MS = 8000;

/** Decides what the big screens show. */
export class Director {
  #pick: string | undefined;
  #showing: string | undefined;
  #playedAt = 0;
  #ledAt = 0;

  /** The operator's. While that game cannot be shown, the screens follow the action. */
  get pick(): string | undefined {
    return this.#pick;
  }

  /** The operator expects to see the effect at once, so what is on has no claim to stay. */
  prefer(pick: string | undefined): void {
    this.#pick = pick;
    this.#showing = undefined;
  }

  /** `shows` is all that may be shown, busiest first, so one that is taken away goes off at once. */
  choose(shows: readonly Show[], now: number): Show | undefined {
    const current = shows.find(({ id }) => id === this.#showing);
    const picked = shows.find(({ id, players }) => id === this.pick && players > 0);
    const busiest = shows.find(({ players }) => players > 0);
    if (current?.players) this.#playedAt = now;
    if (current && current.players >= (busiest?.players ?? 0)) this.#ledAt = now;
    const isOver = now - this.#playedAt >= LULL_MS;
    const isOutdone = now - this.#ledAt >= LEAD_MS;
    const followed = current && !isOver && !isOutdone ? current : busiest;
    const chosen = this.pick === WELCOME ? undefined : (picked ?? followed);
    if (chosen !== current || picked) this.#playedAt = this.#ledAt = now;
    this.#showing = chosen?.id;
    return chosen;
  }
}
