import { clamp, FIELD, TICK, type Body, type Point, type Size } from './space.ts';

export const LIVES = 3;
export const CHARGE_SECONDS = 2;
const POWER_SECONDS = 8;
const SPEED_BOOST = 1.4;
const GRACE_SECONDS = { launch: 2.5, hit: 0.5 };

export type Power = 'speed' | 'shield' | 'rapid-fire' | 'double-damage' | 'repair';

/** What a player is asking of a ship. `x` and `y` run from -1 to 1. */
export interface Controls extends Point {
  readonly fire: boolean;
  readonly special: boolean;
}

/** Each client draws, and may predict, a ship of its own, so each protocol brings one to match. */
export interface ShipModel extends Size {
  readonly speed: number;
  readonly shotSpeed: number;
  readonly reloadSeconds: number;
  /** The health of one life. */
  readonly hull: number;
  /** Whether a ship that loses a life is gone for a moment and starts again, or flies on from where it is. */
  readonly relaunches: boolean;
  /** Where the first player starts. Each of the others starts `spacing` lower. */
  readonly start: Point;
  readonly spacing: number;
  /** How far down it may fly, for a client that would not draw it at the bottom of the field. */
  readonly floor?: number;
  /** How many times tougher a boss is made for it, since a quick ship lands more of its shots. */
  readonly bossFactor?: number;
  /** A client that cannot draw pickups is handed them as they drop. */
  readonly seesPickups: boolean;
}

/** How a ship is doing in its game. */
export interface Standing {
  readonly lives: number;
  readonly score: number;
}

export class Ship implements Body {
  readonly kind = 'ship';
  readonly id: number;
  /** Its place in the lobby, from 0. */
  readonly slot: number;
  readonly model: ShipModel;
  readonly width: number;
  readonly height: number;
  readonly fullHealth: number;
  x = 0;
  y = 0;
  vx = 0;
  vy = 0;
  health = 0;
  lives = 0;
  score = 0;
  isImmortal = false;
  /** Seconds until a ship that was shot down may launch again. */
  downtime = 0;
  /** Seconds until each weapon may fire. */
  reload = 0;
  recharge = 0;
  #grace = 0;
  /** Seconds left of each power. */
  readonly #powers = new Map<Power, number>();

  constructor(id: number, slot: number, model: ShipModel) {
    this.id = id;
    this.slot = slot;
    this.model = model;
    this.width = model.width;
    this.height = model.height;
    this.fullHealth = model.hull;
    this.renew();
  }

  get isVulnerable(): boolean {
    return !this.isImmortal && this.#grace <= 0 && !this.has('shield');
  }

  get speed(): number {
    return this.model.speed * (this.has('speed') ? SPEED_BOOST : 1);
  }

  get powers(): Power[] {
    return [...this.#powers.keys()].filter((power) => this.has(power));
  }

  /** Makes it ready for a new game, or to go on with one. */
  renew({ lives, score }: Standing = { lives: LIVES, score: 0 }): void {
    this.lives = lives;
    this.score = score;
    this.downtime = 0;
    this.toStart();
  }

  /** Makes it ready for a new life. */
  toStart(): void {
    this.x = this.model.start.x;
    this.y = this.model.start.y + this.slot * this.model.spacing;
    this.vx = this.vy = this.reload = this.recharge = 0;
    this.health = this.fullHealth;
    this.#grace = GRACE_SECONDS.launch;
    this.#powers.clear();
  }

  /** Flies for one tick. */
  fly({ x, y }: Controls): void {
    const speed = this.speed / Math.max(Math.hypot(x, y), 1);
    const toX = clamp(this.x + x * speed * TICK, this.width / 2, FIELD.width - this.width / 2);
    const floor = this.model.floor ?? FIELD.height;
    const toY = clamp(this.y + y * speed * TICK, this.height / 2, floor - this.height / 2);
    this.vx = (toX - this.x) / TICK;
    this.vy = (toY - this.y) / TICK;
    this.x = toX;
    this.y = toY;
    this.reload = countedDown(this.reload);
    this.recharge = countedDown(this.recharge);
    this.#grace = countedDown(this.#grace);
    for (const [power, seconds] of this.#powers) this.#powers.set(power, countedDown(seconds));
  }

  has(power: Power): boolean {
    return (this.#powers.get(power) ?? 0) > 0;
  }

  /** Says for how many seconds it lasts. */
  gain(power: Exclude<Power, 'repair'>): number {
    this.#powers.set(power, POWER_SECONDS);
    return POWER_SECONDS;
  }

  /** Mends the hull or, if there is nothing to mend, gives back a life. */
  repair(): void {
    if (this.lives > 0 && this.health > 0 && this.health < this.fullHealth) this.health = this.fullHealth;
    else this.lives = Math.min(this.lives + 1, LIVES);
  }

  suffer(damage: number): void {
    this.health = Math.max(this.health - damage, 0);
    this.#grace = GRACE_SECONDS.hit;
    if (this.health > 0) return;
    this.lives--;
    if (this.lives === 0 || this.model.relaunches) return;
    this.health = this.fullHealth;
    this.#grace = GRACE_SECONDS.launch;
  }
}

/** One tick later. Less than half a tick is only what rounding left over. */
function countedDown(seconds: number): number {
  return seconds < TICK * 1.5 ? 0 : seconds - TICK;
}
