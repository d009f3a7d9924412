import type { Source } from '#engine/net/udp/multicast.ts';
import type { User } from '#engine/roster/user.ts';
import type { Missile, Report, Sighting } from './dialects/dialect.ts';
import { ahead, isOpen } from '#shared/games/mazewar/maze.ts';

const MISSILE_STEP_MS = 200;

/** A player, as its own packets describe it. */
export class Rat {
  readonly id: number;
  readonly user: User;
  /** The lowest number that was free when it came, which gives it its colour. */
  readonly seat: number;
  source: Source;
  /** Whether it has been heard more than once. */
  isSettled = false;
  sequence: number | undefined;
  name: string | undefined;
  sighting: Sighting | undefined;
  /** Undefined until it has said. */
  score: number | undefined;
  hits: ReadonlyMap<number, number> = new Map();
  tagKey = 0;
  #sightedAt = 0;

  constructor(id: number, user: User, seat: number, source: Source) {
    this.id = id;
    this.user = user;
    this.seat = seat;
    this.source = source;
  }

  /** Some dialects give a name only when another rat asks for it. */
  get label(): string {
    return this.user.name ?? `Rat ${this.seat + 1}`;
  }

  update(report: Report, now: number): void {
    this.sequence = report.sequence ?? this.sequence;
    this.score = report.score ?? this.score;
    this.tagKey = report.tagKey ?? this.tagKey;
    this.hits = report.hits ?? this.hits;
    if (report.name !== undefined && report.name !== this.name) this.user.name = this.name = report.name;
    if (report.sighting) [this.sighting, this.#sightedAt] = [report.sighting, now];
  }

  missileAt(now: number): Missile | undefined {
    const missile = this.sighting?.missile;
    if (!missile?.facing) return missile;
    let cell = { x: missile.x, y: missile.y };
    for (let at = this.#sightedAt + MISSILE_STEP_MS; at <= now && isOpen(cell); at += MISSILE_STEP_MS) {
      cell = ahead(cell, missile.facing);
    }
    return isOpen(cell) ? { ...missile, ...cell } : undefined;
  }
}
