import type { EventOf } from '#shared/games/rtype/events.ts';
import { LIVES, type Ship } from '#shared/games/rtype/ship.ts';
import { TICKS_PER_SECOND } from '#shared/games/rtype/space.ts';
import type { Enemy, Thing } from '#shared/games/rtype/things.ts';
import { inBatches } from '../adapter.ts';
import type { News } from '../lobby.ts';
import type { RtgpLink } from './link.ts';
import { MOST_MOVES, replies, type Form } from './replies.ts';

/** Ticks from one to the next. */
const PERIOD = { correction: 6, thriftyBatch: 6, thriftyOwnShip: 2 };

/** Keeps one RTGP client's picture of its lobby and game up to date. */
export class RtgpScreen {
  form: Form = 'documented';
  isLowBandwidth = false;
  #levelName = '';
  readonly #id: number;
  readonly #link: RtgpLink;

  constructor(id: number, link: RtgpLink) {
    this.#id = id;
    this.#link = link;
  }

  show(news: News): void {
    const link = this.#link;
    switch (news.type) {
      case 'parked':
        this.#spawn(news.ship);
        break;
      case 'unparked':
        link.deliver(news.ship.id, replies.destroy(news.ship.id));
        break;
      case 'readiness':
        link.deliver(news.seat.ship.id, replies.readiness(news.seat.ship.id, news.seat.isReady));
        break;
      case 'countdown':
        link.deliver('game', replies.countdown(news.seconds));
        break;
      case 'countdown-cancelled':
        link.deliver('game', replies.countdown(0));
        break;
      case 'started':
        link.deliver('game', replies.state('running'));
        break;
      case 'level-started':
        this.#levelName = news.level.name;
        this.#showLevel();
        break;
      case 'spawned':
        this.#spawn(news.thing);
        break;
      case 'removed':
        link.deliver(news.thing.id, replies.destroy(news.thing.id));
        break;
      case 'hurt':
        this.#showHealth(news.victim);
        break;
      case 'repaired':
        this.#showHealth(news.ship);
        break;
      case 'collected':
        link.deliver(news.ship.id, replies.powerUp(this.form, news.ship.id, news.pickup.power, news.seconds));
        break;
      case 'ticked':
        this.#showMoves(news);
        break;
      case 'ended':
        link.deliver('game', replies.state('over'));
        link.deliver('game', replies.gameOver(news.score, news.isVictory));
        break;
      case 'reopened':
        link.deliver('game', replies.state('lobby'));
        break;
      default:
    }
  }

  #showLevel(): void {
    if (this.form === 'real') this.#link.deliver('game', replies.level(this.#levelName));
  }

  #spawn(thing: Thing): void {
    this.#link.deliver(thing.id, replies.spawn(this.form, thing));
    if (thing.kind === 'ship' || (thing.kind === 'enemy' && thing.breed === 'boss')) this.#showHealth(thing);
  }

  /** To this client, a ship's health is its lives. */
  #showHealth(thing: Ship | Enemy): void {
    const [health, most] = thing.kind === 'ship' ? [thing.lives, LIVES] : [thing.health, thing.fullHealth];
    this.#link.deliver(thing.id, replies.health(thing.id, health, most));
  }

  #showMoves({ tick, things }: EventOf<'ticked'>): void {
    const link = this.#link;
    const own = things.find(({ id }) => id === this.#id);
    if (!this.isLowBandwidth || tick % PERIOD.thriftyBatch === 0) {
      for (const batch of inBatches(things, MOST_MOVES)) link.send(replies.moves(tick, batch));
    } else if (own && tick % PERIOD.thriftyOwnShip === 0) {
      link.send(replies.move(tick, own));
    }
    if (own && tick % PERIOD.correction === 0) link.send(replies.position(own));
    // The real client changes scene as the game starts, and can lose what it is told meanwhile.
    if (tick !== TICKS_PER_SECOND) return;
    this.#showLevel();
    for (const thing of things) if (thing.kind === 'ship') this.#spawn(thing);
  }
}
