import {
  ahead,
  CELLS,
  corridor,
  isOpen,
  isSameCell,
  waysFrom,
  type Cell,
  type Direction,
  type Pose,
} from '#shared/games/mazewar/maze.ts';
import { POINTS } from '#shared/games/mazewar/points.ts';
import type { Random } from '#engine/random.ts';
import type { Rat } from '../rat.ts';

const OPEN_CELLS = CELLS.filter(isOpen);

export interface Shot extends Pose {
  /** How many its rat had fired, with this one. */
  readonly number: number;
}

export interface Surroundings {
  readonly random: Random;
  /** Where every rat but this one is. */
  crowd(body: Body): Cell[];
  onTag?(shooter: Body | Rat, victim: Body | Rat, at: Cell): void;
}

/** A rat that lives on the host: the house rat, a guest's or a bot. It knows no dialect. */
export class Body {
  name: string;
  pose: Pose;
  score = 0;
  shots = 0;
  missile: Shot | undefined;
  readonly #around: Surroundings;
  #cameFrom: Cell | undefined;
  #hasTurned = false;

  constructor(name: string, around: Surroundings) {
    this.name = name;
    this.#around = around;
    this.pose = this.#freshPose();
  }

  /** Takes one step or makes one turn. It turns back only at a dead end, or when its way is blocked. */
  roam(): void {
    const { pose } = this;
    const ways = waysFrom(pose).filter((way) => this.isFree(ahead(pose, way)));
    const onward = ways.filter((way) => !this.#cameFrom || !isSameCell(ahead(pose, way), this.#cameFrom));
    if (ways.length === 0) return;
    const isDecided = this.#hasTurned && ways.includes(pose.facing);
    const facing = isDecided ? pose.facing : this.#around.random.pick(onward.length > 0 ? onward : ways);
    this.#hasTurned = facing !== pose.facing;
    if (!this.#hasTurned) this.#cameFrom = pose;
    this.pose = { ...(this.#hasTurned ? pose : ahead(pose, facing)), facing };
  }

  /** Each dialect has its own rule for two rats in one cell. Always giving way satisfies them all. */
  giveWay(): void {
    const { pose } = this;
    if (this.isFree(pose)) return;
    const facing = waysFrom(pose).find((way) => this.isFree(ahead(pose, way)));
    this.pose = facing ? { ...ahead(pose, facing), facing } : this.#freshPose();
  }

  respawn(): void {
    this.pose = this.#freshPose(this.pose);
    this.#cameFrom = undefined;
  }

  fire(): void {
    this.missile = { ...this.pose, number: ++this.shots };
    this.score += POINTS.shot;
  }

  takeHit(shooter: Body | Rat, times = 1): void {
    this.#around.onTag?.(shooter, this, this.pose);
    this.score += times * POINTS.beingHit;
    this.respawn();
  }

  /** For a hit on a real client's rat, once its dialect has settled it. */
  scoreHit(victim: Rat): void {
    this.#around.onTag?.(this, victim, this.missile ?? victim.sighting ?? this.pose);
    this.score += POINTS.hit;
  }

  isFree(cell: Cell): boolean {
    return !this.#around.crowd(this).some((taken) => isSameCell(taken, cell));
  }

  #freshPose(avoided?: Cell): Pose {
    const { random } = this.#around;
    const taken = [...this.#around.crowd(this), ...(avoided ? [avoided] : [])];
    const cell = random.pick(OPEN_CELLS.filter((open) => !taken.some((other) => isSameCell(open, other))));
    const reach = (way: Direction): number => corridor(cell, way).length;
    return { ...cell, facing: waysFrom(cell).reduce((best, way) => (reach(way) > reach(best) ? way : best)) };
  }
}
