import type { Arena } from '#shared/games/bomberman/arena.ts';
import type { Action, Point } from '#shared/games/bomberman/packets.ts';
import type { Input } from '#party/play/input.svelte.ts';

/** A stick that stays over takes its next step no sooner than this share of a turn, so that a flick is one step. */
const REPEAT = 0.85;
/** How far the stick must lean along its other axis to slide round a corner. */
const SIDEWAYS = 0.25;
const MOST_QUEUED = 2;

/** Turns a thumb into one action a turn. One that is sent is never taken back, so it can be drawn at once. */
export class Pilot {
  readonly #input: Input;
  /** Presses that came while an action was waiting to be played. */
  #queued: Action[] = [];
  #pending: Action | undefined;
  #sentAt = -Infinity;

  constructor(input: Input) {
    this.#input = input;
  }

  headingFrom(arena: Arena, at: Point): Point | undefined {
    return this.#pending && arena.stepFrom(at, this.#pending);
  }

  /** Only the latest turn of the stick is kept, but never at the cost of a bomb. */
  press(action: Action): void {
    const kept = this.#queued.filter((earlier) => (action === 'bomb') !== (earlier === 'bomb'));
    this.#queued = [...kept, action].slice(-MOST_QUEUED);
  }

  reset(): void {
    this.#queued = [];
    this.#pending = undefined;
  }

  /** Notes what the host played. Gives the action to send again, if it came too late for that turn. */
  played(action: Action | undefined): Action | undefined {
    if (action !== 'idle') this.#pending = undefined;
    return this.#pending;
  }

  /** The action to send now, if any. */
  next(arena: Arena, at: Point, turnMs: number): Action | undefined {
    if (this.#pending) return undefined;
    const now = performance.now();
    const isPossible = (action: Action): boolean =>
      action === 'bomb' ? !arena.bombs.has(arena.indexOf(at)) : arena.stepFrom(at, action) !== undefined;
    this.#queued = this.#queued.filter(isPossible);
    this.#pending =
      this.#queued.shift() ??
      (now - this.#sentAt >= REPEAT * turnMs ? this.#leanings().find(isPossible) : undefined);
    if (this.#pending) this.#sentAt = now;
    return this.#pending;
  }

  #leanings(): Action[] {
    const { direction, stick } = this.#input;
    if (!direction) return [];
    const isAcross = direction === 'left' || direction === 'right';
    const other = isAcross ? stick.y : stick.x;
    if (Math.abs(other) < SIDEWAYS) return [direction];
    return [direction, isAcross ? (other < 0 ? 'up' : 'down') : other < 0 ? 'left' : 'right'];
  }
}
