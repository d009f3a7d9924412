import type { Controls } from '#shared/games/rtype/ship.ts';
import type { Clock } from '#engine/clock.ts';
import type { Action } from './packets.ts';

const MEMORY_MS = 200;

/** The client repeats a held key on every frame and may never say that it was let go, so each is soon forgotten. */
export class FadingKeys {
  readonly #clock: Clock;
  readonly #latest = new Map<keyof Controls, { value: number; at: number }>();

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  /** The amount is how far a stick is pushed, from 0 to 1. */
  press(action: Action, amount: number): void {
    const push = Math.min(Math.abs(amount), 1) || 0;
    const set = (control: keyof Controls, value: number): void => {
      this.#latest.set(control, { value, at: this.#clock.now() });
    };
    if (action === 'left' || action === 'right') set('x', action === 'left' ? -push : push);
    else if (action === 'up' || action === 'down') set('y', action === 'up' ? -push : push);
    else if (action === 'stop') for (const axis of ['x', 'y'] as const) set(axis, 0);
    else set(action === 'shoot' ? 'fire' : 'special', 1);
  }

  read(): Controls {
    const valueOf = (control: keyof Controls): number => {
      const latest = this.#latest.get(control);
      return latest && this.#clock.now() - latest.at < MEMORY_MS ? latest.value : 0;
    };
    return { x: valueOf('x'), y: valueOf('y'), fire: valueOf('fire') > 0, special: valueOf('special') > 0 };
  }
}
