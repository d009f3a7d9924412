import type { Clock } from '#engine/clock.ts';
import type { Random } from '#engine/random.ts';
import {
  ahead,
  CELLS,
  DIRECTIONS,
  isOpen,
  isSameCell,
  type Cell,
  type Direction,
  type Pose,
} from '../maze.ts';
import { POINTS } from '../points.ts';
import type { Rat } from '../rat.ts';

/** Short enough for every dialect. */
export const HOUSE_NAME = 'House rat';

const OPEN_CELLS = CELLS.filter(isOpen);

/** The rat that the host plays. It wanders and is hit, and knows no dialect. */
export class HouseRat {
  readonly id: number;
  readonly others: Iterable<Rat>;
  readonly clock: Clock;
  pose: Pose;
  score = 0;
  readonly #random: Random;
  #sequence = 0;
  #cameFrom: Cell | undefined;
  #hasTurned = false;

  constructor(id: number, others: Iterable<Rat>, { clock, random }: { clock: Clock; random: Random }) {
    this.id = id;
    this.others = others;
    this.clock = clock;
    this.#random = random;
    this.pose = this.#freshPose();
  }

  /** The start of its next packet. */
  header(): { id: number; sequence: number } {
    return { id: this.id, sequence: ++this.#sequence };
  }

  /** Takes one step or makes one turn. It turns back only at a dead end, or when its way is blocked. */
  roam(): void {
    const { pose } = this;
    const ways = this.#waysFrom(pose).filter((way) => this.#isFree(ahead(pose, way)));
    const onward = ways.filter((way) => !this.#cameFrom || !isSameCell(ahead(pose, way), this.#cameFrom));
    if (ways.length === 0) return;
    const isDecided = this.#hasTurned && ways.includes(pose.facing);
    const facing = isDecided ? pose.facing : this.#random.pick(onward.length > 0 ? onward : ways);
    this.#hasTurned = facing !== pose.facing;
    if (!this.#hasTurned) this.#cameFrom = pose;
    this.pose = { ...(this.#hasTurned ? pose : ahead(pose, facing)), facing };
  }

  /** Each dialect has its own rule for two rats in one cell. Always giving way satisfies them all. */
  giveWay(): void {
    const { pose } = this;
    if (this.#isFree(pose)) return;
    const facing = this.#waysFrom(pose).find((way) => this.#isFree(ahead(pose, way)));
    this.pose = facing ? { ...ahead(pose, facing), facing } : this.#freshPose();
  }

  respawn(): void {
    const old = this.pose;
    this.pose = this.#freshPose(old);
    this.#cameFrom = undefined;
  }

  takeHit(): void {
    this.score += POINTS.beingHit;
    this.respawn();
  }

  #freshPose(avoided?: Cell): Pose {
    const cell = this.#random.pick(
      OPEN_CELLS.filter((open) => this.#isFree(open) && !(avoided && isSameCell(open, avoided))),
    );
    return { ...cell, facing: this.#random.pick(this.#waysFrom(cell)) };
  }

  #waysFrom(cell: Cell): Direction[] {
    return DIRECTIONS.filter((way) => isOpen(ahead(cell, way)));
  }

  #isFree(cell: Cell): boolean {
    return ![...this.others].some(({ sighting }) => sighting && isSameCell(sighting, cell));
  }
}
