import type { Attendance, Refusal } from '#shared/table/notes.ts';
import type { Player } from '#shared/table/types.ts';
import type { Guest } from '#engine/roster/guest.ts';
import type { User } from '#engine/roster/user.ts';
import type { Patient, Pulse } from './pulse.ts';

const REMEMBERED_LINES = 32;
const REMEMBERED_REFUSALS = 32;

/** A user, as the keeper sees one. */
export interface Caller extends Patient {
  readonly user: User;
  hangUp(reason: string): void;
}

/** What the keeper has done for one `joinTable`, so that it does nothing twice. */
export class Line {
  done = 0;
  readonly refusals: [number, Refusal][] = [];

  finish(number: number, refusal: Refusal | undefined): void {
    this.done = number;
    if (refusal && this.refusals.push([number, refusal]) > REMEMBERED_REFUSALS) this.refusals.shift();
  }
}

/** One connection of the kit. */
export interface Sitter {
  readonly caller: Caller;
  readonly seat: Seat;
  readonly line: Line;
  attendance: Attendance;
  readonly pulse: Pulse;
}

/** A guest's place at a table, which waits for them. A screen has one too, but is not among the players. */
export class Seat {
  readonly guest: Guest;
  readonly sitters = new Set<Sitter>();
  /** When its last sitter went. */
  leftAt = 0;
  /** Least recently used first. */
  readonly #lines = new Map<string, Line>();

  constructor(guest: Guest) {
    this.guest = guest;
  }

  get player(): Player {
    const { id, name, color } = this.guest;
    return { id, name, color, isAway: [...this.sitters].every(({ attendance }) => attendance.isHidden) };
  }

  line(name: string): Line {
    const line = this.#lines.get(name) ?? new Line();
    this.#lines.delete(name);
    this.#lines.set(name, line);
    const [oldest = ''] = this.#lines.keys();
    if (this.#lines.size > REMEMBERED_LINES) this.#lines.delete(oldest);
    return line;
  }
}

/** A screen if there is one. Otherwise the part stays where it is, or goes to whoever has been here longest. */
export function refereeAmong(sitters: readonly Sitter[], present: Sitter | undefined): Sitter | undefined {
  const able = sitters.filter(({ attendance }) => attendance.mayReferee && !attendance.isHidden);
  const screens = able.filter(({ seat }) => seat.guest.isScreen);
  const best = screens.length > 0 ? screens : able;
  return present && best.includes(present) ? present : best[0];
}
