import type { Boxes } from './boxes.ts';
import { BREEDS } from './breeds.ts';
import { collide, repair } from './collisions.ts';
import type { GameEvent } from './events.ts';
import { Field } from './field.ts';
import { planLevel, type Entrance, type Level, type Random } from './levels.ts';
import { menaceOf, type Rules } from './rules.ts';
import type { Controls, Ship, Standing } from './ship.ts';
import { FIELD, isInSight, TICK, type Point } from './space.ts';
import type { Enemy } from './things.ts';
import { fireAsAsked, fireIfReady } from './weapons.ts';

const LEVEL_BONUS = 1000;
const REST_SECONDS = 3;
const FIRST_SHOT_SECONDS = 1;
const BOSS_HEALTH_PER_EXTRA_SHIP = 0.6;

/** One game, from its first wave to victory or defeat. It has no clock: it moves when it is stepped. */
export class Shooter {
  readonly field: Field;
  readonly #rules: Rules;
  readonly #random: Random;
  /** Each ship in the game, flying or not, and how to read its controls. */
  readonly #ships = new Map<Ship, () => Controls>();
  #tick = 0;
  #level: Level;
  #levelBeganAt = 0;
  #entered = 0;
  #boss: Enemy | undefined;
  #restEndsAt: number | undefined;
  #isCleared = false;

  constructor(rules: Rules, boxes: Boxes, random: Random, emit: (event: GameEvent) => void) {
    this.field = new Field(boxes, emit);
    this.#rules = rules;
    this.#random = random;
    this.#level = planLevel(1, random);
  }

  get level(): Level {
    return this.#level;
  }

  get seconds(): number {
    return this.#tick * TICK;
  }

  /** Whether the boss of the present level has been beaten. */
  get isCleared(): boolean {
    return this.#isCleared;
  }

  /** It launches at once, unless it is back in a game in which it had lost every life. */
  enter(ship: Ship, controls: () => Controls, before?: Standing): void {
    this.#ships.set(ship, controls);
    ship.renew(before);
    if (ship.lives > 0) this.field.add(ship);
  }

  withdraw(ship: Ship): void {
    this.#ships.delete(ship);
    this.field.remove(ship, 'taken-away');
  }

  /** Plays one tick. It must not be called again after the event `ended`. */
  step(): void {
    this.#tick++;
    this.#bringOnEnemies();
    this.#flyShips();
    this.#moveTheRest();
    collide(this.field, this.#rules);
    if (this.#boss?.health === 0) this.#clearLevel();
    else if ([...this.#ships.keys()].every((ship) => ship.lives === 0)) this.#end(false);
    else this.field.emit({ type: 'ticked', tick: this.#tick, things: this.field.things });
  }

  #bringOnEnemies(): void {
    if (this.#restEndsAt !== undefined && this.seconds >= this.#restEndsAt) this.#beginNextLevel();
    const elapsed = this.seconds - this.#levelBeganAt;
    for (const entrance of this.#level.entrances.slice(this.#entered)) {
      if (entrance.at > elapsed) break;
      this.#entered++;
      this.#bringOn(entrance);
    }
  }

  #bringOn({ breed, y, drop }: Entrance): void {
    const { health: usualHealth, velocity } = BREEDS[breed];
    const { width, height } = this.field.boxes.enemies[breed];
    const health = breed === 'boss' ? Math.round(usualHealth * this.#bossStrength()) : usualHealth;
    const body = { id: this.field.newId(), x: FIELD.width + width / 2 - 1, y, width, height, vx: 0, vy: 0 };
    const state = { health, fullHealth: health, age: 0, reload: FIRST_SHOT_SECONDS };
    const enemy: Enemy = { kind: 'enemy', breed, drop, ...body, ...state };
    ({ x: enemy.vx, y: enemy.vy } = velocity(enemy, undefined));
    if (breed === 'boss') this.#boss = enemy;
    this.field.add(enemy);
  }

  #bossStrength(): number {
    const company = 1 + Math.max(this.#ships.size - 1, 0) * BOSS_HEALTH_PER_EXTRA_SHIP;
    const factors = [...this.#ships.keys()].map(({ model }) => model.bossFactor ?? 1);
    const meanFactor = factors.reduce((sum, factor) => sum + factor, 0) / factors.length || 1;
    return menaceOf(this.#rules, this.#level.number) * company * meanFactor;
  }

  #flyShips(): void {
    for (const [ship, readControls] of this.#ships) {
      const controls = readControls();
      if (this.field.has(ship)) {
        ship.fly(controls);
        fireAsAsked(this.field, ship, controls);
      } else if (ship.lives > 0 && (ship.downtime -= TICK) <= 0) {
        ship.toStart();
        this.field.add(ship);
      }
    }
  }

  #moveTheRest(): void {
    const ships = this.field.all('ship');
    const menace = menaceOf(this.#rules, this.#level.number);
    for (const thing of this.field.things) {
      if (thing.kind === 'ship') continue;
      if (thing.kind === 'enemy') {
        const target = nearest(ships, thing);
        thing.age += TICK;
        ({ x: thing.vx, y: thing.vy } = BREEDS[thing.breed].velocity(thing, target));
        fireIfReady(this.field, thing, target, menace);
      }
      thing.x += thing.vx * TICK;
      thing.y += thing.vy * TICK;
      if (!isInSight(thing)) this.field.remove(thing, 'out-of-sight');
    }
  }

  #clearLevel(): void {
    const level = this.#level;
    const bonus = LEVEL_BONUS * level.number;
    const isLast = !this.#rules.isEndless && level.number >= this.#rules.levels;
    this.#boss = undefined;
    this.#isCleared = true;
    for (const thing of this.field.things) if (thing.kind !== 'ship') this.field.remove(thing, 'swept');
    for (const ship of this.#ships.keys()) {
      this.field.award(ship, bonus, 'level');
      if (!isLast) repair(this.field, ship);
    }
    this.field.emit({
      type: 'level-cleared',
      level,
      isLast,
      bonus,
      seconds: this.seconds - this.#levelBeganAt,
    });
    if (isLast) this.#end(true);
    else this.#restEndsAt = this.seconds + REST_SECONDS;
  }

  #beginNextLevel(): void {
    this.#level = planLevel(this.#level.number + 1, this.#random);
    this.#levelBeganAt = this.seconds;
    this.#entered = 0;
    this.#isCleared = false;
    this.#restEndsAt = undefined;
    this.field.emit({ type: 'level-started', level: this.#level });
  }

  #end(isVictory: boolean): void {
    const ships = [...this.#ships.keys()];
    const score = ships.reduce((sum, ship) => sum + ship.score, 0);
    this.field.emit({ type: 'ended', isVictory, level: this.#level, ships, score, seconds: this.seconds });
  }
}

function nearest(ships: readonly Ship[], { x, y }: Point): Ship | undefined {
  const distanceTo = (ship: Ship): number => Math.hypot(ship.x - x, ship.y - y);
  return ships.toSorted((a, b) => distanceTo(a) - distanceTo(b))[0];
}
