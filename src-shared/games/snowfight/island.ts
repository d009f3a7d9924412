import { momentOfTouch, SIZE, walk } from './collisions.ts';
import {
  distance,
  FULL_HEALTH,
  REACH,
  type Entity,
  type Player,
  type Point,
  type Solid,
  type Thing,
} from './entities.ts';
import { Flight } from './flight.ts';
import { tiles } from './terrain.ts';

export const TICKS_A_SECOND = 60;
const STEPS_A_TICK = 2;
const STEP_SECONDS = 1 / TICKS_A_SECOND / STEPS_A_TICK;
const THINGS_OF_A_KIND = 150;
/** What flies this far from the middle is gone. */
const EDGE_OF_THE_WORLD = 100;
/** A change stays news for this long, so that the loss of some snapshots loses nothing. */
const NEWS_TICKS = TICKS_A_SECOND;
const MOST_GRAVES = 512;

interface Random {
  fraction(): number;
  shuffled<Item>(items: readonly Item[]): Item[];
}

/** The rules of one game. */
export class Island {
  tick = 0;
  readonly players = new Set<Player>();
  readonly things = new Map<number, Thing>();
  /** How often each has struck another player. */
  readonly hits = new WeakMap<Player, number>();
  readonly #random: Random;
  readonly #flights = new Map<Thing, Flight>();
  readonly #graves: Entity[] = [];
  /** By id. */
  readonly #changes = new Map<number, { entity: Entity; tick: number }>();
  #lastId = 0;

  constructor(random: Random) {
    this.#random = random;
    const plots = [...tiles()].filter(({ x, y, ground }) => ground === 'grass' && (x !== 0 || y !== 0));
    for (const [index, { x, y }] of random
      .shuffled(plots)
      .slice(0, 2 * THINGS_OF_A_KIND)
      .entries()) {
      const kind = index < THINGS_OF_A_KIND ? 'tree' : 'mushroom';
      const id = ++this.#lastId;
      this.things.set(id, { id, kind, position: this.#near(x, y), health: FULL_HEALTH, durability: 1 });
    }
  }

  /** Players come last, because the real client forgets what one holds if it has not met that thing yet. */
  everything(): Entity[] {
    return [...this.things.values(), ...this.#graves, ...this.players];
  }

  /** The players, and whatever else has changed lately. */
  news(): Entity[] {
    return [...Array.from(this.#changes.values(), ({ entity }) => entity), ...this.players];
  }

  addPlayer({ x, y } = { x: 0, y: 0 }): Player {
    const taken = new Set(Array.from(this.players, ({ owner }) => owner));
    let owner = 1;
    while (taken.has(owner)) owner++;
    const player: Player = {
      id: ++this.#lastId,
      kind: 'player',
      owner,
      position: this.#near(x, y),
      health: FULL_HEALTH,
      movement: 0,
      holding: undefined,
      breaking: undefined,
    };
    this.players.add(player);
    return player;
  }

  removePlayer(player: Player): void {
    if (!this.players.delete(player)) return;
    if (player.holding) this.#destroy(player.holding);
    this.#bury(player);
  }

  throw(player: Player, target: Point): void {
    const thing = player.holding;
    if (!thing || !Number.isFinite(target.x + target.y + target.z)) return;
    player.holding = undefined;
    this.#flights.set(thing, new Flight(player, thing.position, target));
  }

  /** Plays one tick. Returns the players who were knocked out in it, and have left the island. */
  advance(): Player[] {
    this.tick++;
    for (let step = 0; step < STEPS_A_TICK; step++) {
      for (const player of this.players) walk(player, STEP_SECONDS, this.players, this.things.values());
      for (const player of this.players) this.#useHands(player);
      for (const [thing, flight] of this.#flights) this.#fly(thing, flight);
    }
    for (const [id, { tick }] of this.#changes) if (this.tick - tick > NEWS_TICKS) this.#changes.delete(id);
    const losers = [...this.players].filter(({ health }) => health === 0);
    for (const loser of losers) this.removePlayer(loser);
    return losers;
  }

  #useHands(player: Player): void {
    if (!player.holding && player.breaking) this.#break(player, player.breaking);
    if (!player.holding) return;
    player.holding.position = { ...player.position, z: SIZE.player.z };
    this.#noteChange(player.holding);
  }

  #break(player: Player, thing: Thing): void {
    if (thing.durability === undefined || distance(thing, player) > REACH) return;
    thing.durability -= STEP_SECONDS;
    this.#noteChange(thing);
    // Less than half a step is only rounding.
    if (thing.durability > STEP_SECONDS / 2) return;
    thing.durability = undefined;
    player.holding = thing;
    player.breaking = undefined;
  }

  #fly(thing: Thing, flight: Flight): void {
    const move = flight.advance(STEP_SECONDS);
    const struck = this.#firstInTheWay(thing, move, flight.thrower);
    const { x, y, z } = thing.position;
    const position = { x: x + move.x, y: y + move.y, z: z + move.z };
    if (struck) this.#hurt(struck);
    if (struck?.kind === 'player') this.hits.set(flight.thrower, (this.hits.get(flight.thrower) ?? 0) + 1);
    if (struck || position.z <= 0 || Math.hypot(position.x, position.y, position.z) > EDGE_OF_THE_WORLD) {
      this.#destroy(thing);
    } else {
      thing.position = position;
      this.#noteChange(thing);
    }
  }

  #firstInTheWay(thing: Thing, move: Point, thrower: Player): Solid | undefined {
    let first: Solid | undefined;
    let soonest = Infinity;
    for (const other of [...this.players, ...this.things.values()]) {
      if (other === thing || other === thrower) continue;
      const moment = momentOfTouch(thing, move, other);
      if (moment < soonest) [first, soonest] = [other, moment];
    }
    return first;
  }

  #hurt(solid: Solid): void {
    solid.health = Math.max(solid.health - 1, 0);
    if (solid.kind === 'player') return;
    if (solid.health === 0) this.#destroy(solid);
    else this.#noteChange(solid);
  }

  #destroy(thing: Thing): void {
    this.things.delete(thing.id);
    this.#flights.delete(thing);
    for (const player of this.players) {
      if (player.holding === thing) player.holding = undefined;
      if (player.breaking === thing) player.breaking = undefined;
    }
    this.#bury(thing);
  }

  #bury({ id }: Solid): void {
    const grave = { kind: 'dead', id } as const;
    if (this.#graves.push(grave) > MOST_GRAVES) this.#graves.shift();
    this.#noteChange(grave);
  }

  #noteChange(entity: Entity): void {
    this.#changes.set(entity.id, { entity, tick: this.tick });
  }

  #near(x: number, y: number): Point {
    return { x: x + this.#random.fraction() - 0.5, y: y + this.#random.fraction() - 0.5, z: 0 };
  }
}
