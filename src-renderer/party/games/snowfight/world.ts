import type { SeenPlayer, Sighting } from '#shared/games/snowfight/client-messages.ts';
import { walk } from '#shared/games/snowfight/collisions.ts';
import { bearingOf, type Player, type Point, type Thing } from '#shared/games/snowfight/entities.ts';
import { TICKS_A_SECOND } from '#shared/games/snowfight/island.ts';

/** How long anything goes on by itself when no news comes. */
const COASTING_SECONDS = 0.25;
const STEP_SECONDS = 1 / 120;
/** The share of the gap to the host's truth that is closed in a second, as a rate. */
const CATCHING_UP = 9;

/** A player where it is drawn. */
export interface Figure extends Player {
  /** Where the host last had it, walked on from there. */
  readonly truth: Player;
  facing: { x: number; y: number };
  /** The seconds that it has been walking, which swing its legs. */
  stride: number;
  sinceHurt: number;
}

export type Happening =
  | { readonly type: 'pulled' | 'threw' | 'hurt' | 'out' | 'step'; readonly figure: Figure }
  | { readonly type: 'smashed'; readonly thing: Thing };

/** The island as a page knows it, kept moving between snapshots. */
export class World {
  readonly things = new Map<number, Thing>();
  readonly figures = new Map<number, Figure>();
  /** The velocity of each thing in the air. */
  readonly flights = new Map<Thing, Point>();
  readonly #toldAt = new WeakMap<Thing, Point>();
  readonly #tell: (happening: Happening) => void;
  #tick = 0;
  #silence = Infinity;

  constructor(tell: (happening: Happening) => void) {
    this.#tell = tell;
  }

  clear(): void {
    for (const each of [this.things, this.figures, this.flights]) each.clear();
    this.#tick = 0;
    this.#silence = Infinity;
  }

  hear(tick: number, sightings: readonly Sighting[]): void {
    const seconds = (tick - this.#tick) / TICKS_A_SECOND;
    this.#tick = tick;
    if (seconds > 0) this.#silence = 0;
    for (const sighting of sightings) {
      if (sighting.kind === 'dead') this.#bury(sighting.id);
      else if (sighting.kind === 'player') this.#seePlayer(sighting);
      else this.#seeThing(sighting, seconds);
    }
    for (const { holding } of this.figures.values()) if (holding) this.flights.delete(holding);
  }

  /** `mine` walks as the thumb says at once, without waiting for the host to agree. */
  advance(seconds: number, mine?: { id: number; movement: number }): void {
    const moving = Math.min(seconds, Math.max(COASTING_SECONDS - this.#silence, 0));
    this.#silence += seconds;
    for (const [{ position }, velocity] of this.flights) {
      position.x += velocity.x * moving;
      position.y += velocity.y * moving;
      position.z = Math.max(position.z + velocity.z * moving, 0);
    }
    for (const figure of this.figures.values()) {
      figure.movement = figure.id === mine?.id ? mine.movement : figure.truth.movement;
      figure.sinceHurt += seconds;
      this.#walk(figure, moving);
      const share = 1 - Math.exp(-CATCHING_UP * seconds);
      figure.position.x += (figure.truth.position.x - figure.position.x) * share;
      figure.position.y += (figure.truth.position.y - figure.position.y) * share;
    }
  }

  #walk(figure: Figure, seconds: number): void {
    if (figure.movement === 0 || seconds === 0) figure.stride = 0;
    const steps = Math.ceil(seconds / STEP_SECONDS);
    for (let step = 0; step < steps; step++)
      for (const body of [figure, figure.truth]) walk(body, seconds / steps, [], this.things.values());
    if (figure.movement === 0) return;
    figure.facing = bearingOf(figure.movement);
    if (Math.floor(8 * figure.stride) < Math.floor(8 * (figure.stride += seconds)))
      this.#tell({ type: 'step', figure });
  }

  #seeThing(seen: Thing, seconds: number): void {
    const thing = this.things.get(seen.id) ?? seen;
    const [from, to] = [this.#toldAt.get(thing), seen.position];
    this.things.set(seen.id, thing);
    this.#toldAt.set(thing, to);
    Object.assign(thing, seen, { position: { ...to } });
    if (seen.durability === undefined && from && seconds > 0)
      this.flights.set(thing, {
        x: (to.x - from.x) / seconds,
        y: (to.y - from.y) / seconds,
        z: (to.z - from.z) / seconds,
      });
  }

  #seePlayer(seen: SeenPlayer): void {
    const [holding, breaking] = [seen.holding, seen.breaking].map((id) => this.things.get(id ?? -1));
    const told: Player = { ...seen, holding, breaking };
    const figure = this.figures.get(seen.id);
    if (!figure) {
      const looks = { facing: { x: 0, y: -1 }, stride: 0, sinceHurt: Infinity };
      this.figures.set(seen.id, { ...told, position: { ...told.position }, truth: told, ...looks });
      return;
    }
    if (seen.health < figure.health) {
      figure.sinceHurt = 0;
      this.#tell({ type: 'hurt', figure });
    }
    if (holding !== figure.holding) this.#tell({ type: holding ? 'pulled' : 'threw', figure });
    Object.assign(figure.truth, told);
    Object.assign(figure, { health: seen.health, holding, breaking });
  }

  #bury(id: number): void {
    const [thing, figure] = [this.things.get(id), this.figures.get(id)];
    if (thing) {
      this.things.delete(id);
      this.flights.delete(thing);
      this.#tell({ type: 'smashed', thing });
    } else if (figure) {
      this.figures.delete(id);
      this.#tell({ type: 'out', figure });
    }
  }
}
