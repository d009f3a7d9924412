import { clearShare, meetingPoint, nearest, standing } from '#shared/games/snowfight/aim.ts';
import {
  distance,
  movementToward,
  REACH,
  type Player,
  type Point,
} from '#shared/games/snowfight/entities.ts';
import { TICKS_A_SECOND, type Island } from '#shared/games/snowfight/island.ts';
import type { Random } from '#engine/random.ts';

export const TICKS_A_THOUGHT = 6;
const RANGE = { near: 4, far: 7.5 };

export interface Temper {
  readonly name: string;
  /** The seconds for which it shows what it holds before it throws. */
  readonly patience: number;
  /** How far off a throw may be. */
  readonly scatter: number;
}

export const TEMPERS: readonly Temper[] = [
  { name: 'Flurry', patience: 1.2, scatter: 1.5 },
  { name: 'Slush', patience: 2.2, scatter: 1.9 },
  { name: 'Icicle', patience: 1.7, scatter: 0.8 },
];

/** Arms itself, closes in, circles its foe until the way is clear, and throws. */
export class Bot {
  readonly #player: Player;
  readonly #island: Island;
  readonly #temper: Temper;
  readonly #random: Random;
  #armedAt = 0;
  #turning = 1;
  #detourUntil = 0;
  #wasAt: Point;

  constructor(player: Player, island: Island, temper: Temper, random: Random) {
    this.#player = player;
    this.#island = island;
    this.#temper = temper;
    this.#random = random;
    this.#wasAt = { ...player.position };
  }

  think(): void {
    const me = this.#player;
    const { tick, players } = this.#island;
    const isStuck =
      me.movement !== 0 && Math.hypot(me.position.x - this.#wasAt.x, me.position.y - this.#wasAt.y) < 0.1;
    this.#wasAt = { ...me.position };
    if (isStuck || this.#random.fraction() < 0.06) this.#turning *= -1;
    if (isStuck) {
      me.movement = movementToward(this.#spread(1), this.#spread(1));
      this.#detourUntil = tick + 3 * TICKS_A_THOUGHT;
    }
    const foe = nearest(me, players);
    if (!me.holding) this.#forage();
    else if (foe) this.#hunt(foe);
    else me.movement = 0;
  }

  #forage(): void {
    const me = this.#player;
    this.#armedAt = this.#island.tick;
    const isAtWork = me.breaking?.durability !== undefined && distance(me, me.breaking) < REACH;
    if (!isAtWork) me.breaking = nearest(me, standing(this.#island.things.values()));
    if (me.breaking && distance(me, me.breaking) > 0.8 * REACH) this.#head(me.breaking.position, 0);
    else me.movement = 0;
  }

  #hunt(foe: Player): void {
    const [me, island] = [this.#player, this.#island];
    const gap = distance(me, foe);
    const quarters = gap > RANGE.far ? 0 : gap < RANGE.near ? 1.5 : 0.8;
    this.#head(foe.position, (this.#turning * quarters * Math.PI) / 2);
    if (gap > RANGE.far || island.tick - this.#armedAt < this.#temper.patience * TICKS_A_SECOND) return;
    const { x, y, z } = meetingPoint(me, foe, this.#random.fraction());
    const { scatter } = this.#temper;
    if (clearShare(me, { x, y, z }, island.things.values()) === 1)
      island.throw(me, { x: x + this.#spread(scatter), y: y + this.#spread(scatter), z });
  }

  /** Sets off at an angle to the straight way. */
  #head({ x, y }: Point, angle: number): void {
    if (this.#island.tick < this.#detourUntil) return;
    const { position } = this.#player;
    const heading = Math.atan2(y - position.y, x - position.x) + angle;
    this.#player.movement = movementToward(Math.cos(heading), Math.sin(heading));
  }

  #spread(most: number): number {
    return (2 * this.#random.fraction() - 1) * most;
  }
}
