import {
  ARENA,
  PICKUP_RADIUS,
  POWERS,
  TICKS_A_SECOND,
  TRAIL_RADIUS,
  type Frame,
  type Pickup,
  type Trace,
  type Turn,
} from './shapes.ts';

const seconds = (count: number): number => Math.round(count * TICKS_A_SECOND);

export const TURN_A_TICK = 0.108;
/** In units a tick. It creeps up, so that no round outstays its welcome. */
const SPEED = { start: 2.9, gainATick: 1 / seconds(22), most: 7, rushed: 1.55 };
/** Each tick is taken in this many steps, or a fast rider could jump a trail. */
const STEPS = 2;
const FEELERS = [-0.9, 0, 0.9];
const COUNTDOWN = seconds(3);
const GAP = { length: 26, leastApart: 170, mostApart: 400 };
const PICKUPS = { first: seconds(2), every: seconds(4), most: 3, margin: 50 };
const LASTS = { ghost: seconds(3.5), rush: seconds(2.5), portal: seconds(8) };

export interface Bike {
  x: number;
  y: number;
  heading: number;
  turn: Turn;
  trace: Trace;
  /** The distance to its next gap; negative while in one. */
  untilGap: number;
  ghostTicks: number;
  rushTicks: number;
}

/** One round: bikes that never stop, and the trails that they must not touch. */
export class Arena {
  readonly bikes: Bike[];
  pickups: Pickup[] = [];
  #taken: Pickup[] = [];
  #tick = -COUNTDOWN;
  #portalTicks = 0;
  readonly #trails = new Uint8Array(ARENA.width * ARENA.height);
  readonly #random: () => number;

  constructor(riders: number, random: () => number) {
    this.#random = random;
    const first = random() * 2 * Math.PI;
    this.bikes = Array.from({ length: riders }, (_, index) => {
      const bearing = first + (2 * Math.PI * index) / riders;
      return {
        x: ARENA.width * (0.5 + 0.36 * Math.cos(bearing)),
        y: ARENA.height * (0.5 + 0.36 * Math.sin(bearing)),
        // Inwards, but all to the same side of the middle, so that nobody starts head-on.
        heading: bearing + Math.PI - this.#between(0.85, 1),
        turn: 0,
        trace: 'gap',
        untilGap: this.#between(GAP.leastApart, GAP.mostApart),
        ghostTicks: 0,
        rushTicks: 0,
      };
    });
  }

  get hasStarted(): boolean {
    return this.#tick >= 0;
  }

  get survivors(): Bike[] {
    return this.bikes.filter(({ trace }) => trace !== 'crashed');
  }

  get frame(): Frame {
    return {
      countdown: Math.max(Math.ceil(-this.#tick / TICKS_A_SECOND), 0),
      heads: this.bikes.map(({ x, y, heading, trace }) => ({ x, y, heading, trace })),
      pickups: this.pickups,
      taken: this.#taken,
      portal: this.#portalTicks,
    };
  }

  speedOf({ rushTicks }: Bike): number {
    const speed = SPEED.start + Math.max(this.#tick, 0) * SPEED.gainATick;
    return Math.min(rushTicks > 0 ? speed * SPEED.rushed : speed, SPEED.most);
  }

  /** Whether a bike with its middle here would touch a trail or a wall. */
  blocks({ ghostTicks }: Bike, x: number, y: number, heading: number): boolean {
    return FEELERS.some((feeler) => {
      const column = Math.floor(x + TRAIL_RADIUS * Math.cos(heading + feeler));
      const row = Math.floor(y + TRAIL_RADIUS * Math.sin(heading + feeler));
      if (!isInside(column, row)) return this.#portalTicks === 0;
      return ghostTicks === 0 && this.#trails[row * ARENA.width + column] === 1;
    });
  }

  /** During the countdown, bikes turn on the spot. */
  tick(): void {
    this.#taken = [];
    if (this.hasStarted) this.#race();
    else for (const bike of this.bikes) bike.heading += bike.turn * TURN_A_TICK;
    this.#tick++;
  }

  #race(): void {
    if (this.#portalTicks > 0) this.#portalTicks--;
    for (const bike of this.survivors) this.#chooseTrace(bike);
    for (let step = 0; step < STEPS; step++) {
      // All move before any leaves a mark, so that the order of the riders favours nobody.
      for (const bike of this.survivors) this.#move(bike);
      for (const bike of this.bikes) if (bike.trace === 'line') this.#mark(bike);
    }
    for (const bike of this.survivors) this.#collect(bike);
    if (this.#tick % PICKUPS.every === PICKUPS.first && this.pickups.length < PICKUPS.most)
      this.#dropPickup();
  }

  #chooseTrace(bike: Bike): void {
    if (bike.ghostTicks > 0) bike.ghostTicks--;
    if (bike.rushTicks > 0) bike.rushTicks--;
    bike.untilGap -= this.speedOf(bike);
    if (bike.untilGap < -GAP.length) bike.untilGap = this.#between(GAP.leastApart, GAP.mostApart);
    if (bike.ghostTicks > 0) bike.trace = 'ghost';
    else bike.trace = bike.untilGap < 0 ? 'gap' : 'line';
  }

  #move(bike: Bike): void {
    const distance = this.speedOf(bike) / STEPS;
    bike.heading += (bike.turn * TURN_A_TICK) / STEPS;
    bike.x += distance * Math.cos(bike.heading);
    bike.y += distance * Math.sin(bike.heading);
    if (this.#portalTicks > 0) {
      bike.x = (bike.x + ARENA.width) % ARENA.width;
      bike.y = (bike.y + ARENA.height) % ARENA.height;
    }
    if (this.blocks(bike, bike.x, bike.y, bike.heading)) bike.trace = 'crashed';
  }

  #mark({ x, y }: Bike): void {
    for (let row = Math.floor(y - TRAIL_RADIUS); row <= y + TRAIL_RADIUS; row++) {
      for (let column = Math.floor(x - TRAIL_RADIUS); column <= x + TRAIL_RADIUS; column++) {
        const isUnder = Math.hypot(column + 0.5 - x, row + 0.5 - y) <= TRAIL_RADIUS;
        if (isUnder && isInside(column, row)) this.#trails[row * ARENA.width + column] = 1;
      }
    }
  }

  #collect(bike: Bike): void {
    const pickup = this.pickups.find(
      ({ x, y }) => Math.hypot(x - bike.x, y - bike.y) < PICKUP_RADIUS + TRAIL_RADIUS,
    );
    if (!pickup) return;
    this.pickups = this.pickups.filter((other) => other !== pickup);
    this.#taken.push(pickup);
    switch (pickup.power) {
      case 'ghost':
        bike.ghostTicks = LASTS.ghost;
        break;
      case 'rush':
        for (const rival of this.bikes) if (rival !== bike) rival.rushTicks = LASTS.rush;
        break;
      case 'wipe':
        this.#trails.fill(0);
        break;
      case 'portal':
        this.#portalTicks = LASTS.portal;
    }
  }

  #dropPickup(): void {
    const within = (size: number): number => Math.round(this.#between(PICKUPS.margin, size - PICKUPS.margin));
    const power = POWERS[Math.floor(this.#random() * POWERS.length)] ?? 'ghost';
    this.pickups = [...this.pickups, { power, x: within(ARENA.width), y: within(ARENA.height) }];
  }

  #between(least: number, most: number): number {
    return least + this.#random() * (most - least);
  }
}

function isInside(column: number, row: number): boolean {
  return column >= 0 && column < ARENA.width && row >= 0 && row < ARENA.height;
}
