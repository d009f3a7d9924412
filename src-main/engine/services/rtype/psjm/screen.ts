import { box, USUAL_BOXES, type Boxes } from '#shared/games/rtype/boxes.ts';
import { FIRST_THING_ID } from '#shared/games/rtype/field.ts';
import { CHARGE_SECONDS } from '#shared/games/rtype/ship.ts';
import type { Shooter } from '#shared/games/rtype/shooter.ts';
import type { Size } from '#shared/games/rtype/space.ts';
import type { Breed, Thing } from '#shared/games/rtype/things.ts';
import { inBatches } from '../adapter.ts';
import type { News, Player } from '../lobby.ts';
import type { Outgoing } from './packets.ts';
import { replies, type EntityState } from './replies.ts';

const MOST_STATES = 20;
const FULL_CHARGE = 100;
/** Above every client id, and below every id that the game gives out. */
const BACKGROUND_ID = FIRST_THING_ID - 1;

/** One of the client's own templates, and its size before scaling. */
interface Template extends Size {
  readonly name: string;
  /** Unless this is given, it is scaled to cover the box that the game gives the thing. */
  readonly scale?: number;
}

const BAT = { name: 'bat', width: 172, height: 138 };
const CANNON = { name: 'canon', width: 277, height: 182 };
const ENEMIES: Record<Breed, Template> = {
  drone: BAT,
  weaver: BAT,
  gunner: CANNON,
  heavy: CANNON,
  chaser: { name: 'helice', width: 142, height: 37 },
  rock: { name: 'obstacle1', width: 160, height: 160 },
  boss: { name: 'clam', width: 346, height: 284 },
};
const SHIP = { name: 'player', width: 112, height: 101 };
const PICKUP = { name: 'powerUpAddLife', width: 100, height: 100, scale: 1.5 };
const SHOTS = {
  ship: { name: 'basic_shot', width: 15, height: 15 },
  enemy: { name: 'enemy_basic_shot', width: 16, height: 4, scale: 2.5 },
};

const ENEMY_SHOT = box(SHOTS.enemy.width * SHOTS.enemy.scale, SHOTS.enemy.height * SHOTS.enemy.scale);

export const PSJM_BOXES: Boxes = {
  enemies: USUAL_BOXES.enemies,
  shots: { ...USUAL_BOXES.shots, enemy: ENEMY_SHOT, heavy: ENEMY_SHOT, boss: ENEMY_SHOT },
  pickup: box(PICKUP.width * PICKUP.scale, PICKUP.height * PICKUP.scale),
};

function templateOf(thing: Thing): Template {
  if (thing.kind === 'enemy') return ENEMIES[thing.breed];
  if (thing.kind === 'shot') return SHOTS[thing.shooter.kind];
  return thing.kind === 'ship' ? SHIP : PICKUP;
}

function stateOf(thing: Thing): EntityState {
  const { width, height, scale = Math.max(thing.width / width, thing.height / height) } = templateOf(thing);
  const state = {
    id: thing.id,
    x: thing.x - (width * scale) / 2,
    y: thing.y - (height * scale) / 2,
    scale,
  };
  if (thing.kind === 'enemy') return { ...state, health: [thing.health, thing.fullHealth] };
  if (thing.kind !== 'ship') return state;
  const charge = [FULL_CHARGE * (1 - thing.recharge / CHARGE_SECONDS), FULL_CHARGE, CHARGE_SECONDS] as const;
  return { ...state, health: [thing.health, thing.fullHealth], score: thing.score, charge };
}

/** Keeps one PSJM client's picture of its game up to date. */
export class PsjmScreen {
  readonly #id: number;
  readonly #send: (reply: Outgoing) => void;
  readonly #compresses: boolean;
  #game: Shooter | undefined;

  constructor(id: number, send: (reply: Outgoing) => void, compresses: boolean) {
    this.#id = id;
    this.#send = send;
    this.#compresses = compresses;
  }

  show(news: News): void {
    switch (news.type) {
      case 'started':
        this.clear();
        this.#game = news.lobby.game;
        this.#send(replies.start(news.lobby.seats.map(({ player }) => nameOf(player))));
        this.#send(replies.rules(news.lobby.rules));
        break;
      case 'level-started':
        this.#setStage(news.level.number);
        break;
      case 'spawned':
        this.#spawn(news.thing);
        break;
      case 'died':
        this.#showStates([news.ship]);
        break;
      case 'removed':
        this.#send(replies.death(news.thing.id));
        break;
      case 'ticked':
        this.#showStates(news.things);
        break;
      case 'level-cleared':
        if (!news.isLast) this.#send(replies.levelComplete());
        break;
      case 'ended':
        // The last points are won after the last tick was shown.
        this.#showStates(news.ships.filter((ship) => ship.health > 0));
        this.#send(replies.end(news.isVictory));
        break;
      case 'reopened':
        this.clear();
        break;
      default:
    }
  }

  /** Removes what is left of its game, since the client would make second copies in the next. */
  clear(): void {
    if (!this.#game) return;
    for (const { id } of this.#game.field.things) this.#send(replies.death(id));
    this.#send(replies.death(BACKGROUND_ID));
    this.#game = undefined;
  }

  /** The client forgets every entity between levels. */
  #setStage(level: number): void {
    if (level > 1) this.#send(replies.nextLevel());
    this.#send(replies.spawn(BACKGROUND_ID, 'background1'));
    if (level > 1) for (const thing of this.#game?.field.things ?? []) this.#spawn(thing);
  }

  #spawn(thing: Thing): void {
    this.#send(replies.spawn(thing.id, templateOf(thing).name));
    if (thing.id === this.#id) this.#send(replies.youAre(thing.id));
  }

  #showStates(things: readonly Thing[]): void {
    for (const batch of inBatches(things, MOST_STATES)) {
      const states = replies.states(batch.map(stateOf));
      this.#send(this.#compresses ? replies.compressed(states) : states);
    }
  }
}

/** What others see of a player, who need not have logged in. */
export function nameOf({ id, user }: Player): string {
  return user.name ?? `Guest${id}`;
}
