import { Arena } from './arena.ts';
import { steerBot } from './bot.ts';
import { afterCrashes, nextRound, type Entrant } from './match.ts';
import { TICKS_A_SECOND, type Frame, type Match, type Turn } from './shapes.ts';

const PAUSE_TICKS = 2.5 * TICKS_A_SECOND;
/** Nobody wants to watch bots finish a round at their leisure. */
const FAST_FORWARD = 6;

export interface Venue {
  /** Those who want to ride just now. */
  entrants(): Entrant[];
  announce(match: Match): void;
  show(frame: Frame): void;
  readonly random: () => number;
}

/** Runs a match, on one guest's page, for everyone. The relay knows nothing of the game. */
export class Referee {
  #match: Match;
  #arena: Arena | undefined;
  #ticks = 0;
  #pause = 0;
  readonly #venue: Venue;

  /** A match that is taken over from another referee goes on with a new round. */
  constructor(match: Match, venue: Venue) {
    this.#match = match;
    this.#venue = venue;
  }

  steer(identity: string, turn: Turn): void {
    const bike = this.#arena?.bikes[this.#match.riders.findIndex((rider) => rider.identity === identity)];
    if (bike) bike.turn = turn;
  }

  tick(): void {
    const before = this.#match;
    if (this.#arena) this.#race(this.#arena);
    else if (this.#match.phase !== 'won' && this.#pause-- <= 0) this.#lineUp();
    // Repeating it tells newcomers, and shows that the referee is awake.
    const isDue = this.#ticks++ % TICKS_A_SECOND === 0;
    if (isDue || (this.#match !== before && this.#match.phase !== 'waiting'))
      this.#venue.announce(this.#match);
  }

  #lineUp(): void {
    this.#match = nextRound(this.#match, this.#venue.entrants());
    if (this.#match.phase === 'racing')
      this.#arena = new Arena(this.#match.riders.length, this.#venue.random);
  }

  #race(arena: Arena): void {
    const isBot = (index: number): boolean => this.#match.riders[index]?.isBot ?? false;
    const onlyBotsRide = arena.bikes.every(({ trace }, index) => trace === 'crashed' || isBot(index));
    for (let step = 0; step < (onlyBotsRide ? FAST_FORWARD : 1) && this.#arena; step++) {
      arena.bikes.forEach((bike, index) => {
        if (isBot(index) && bike.trace !== 'crashed') bike.turn = steerBot(arena, bike, this.#venue.random);
      });
      this.#advance(arena);
    }
  }

  #advance(arena: Arena): void {
    const riding = arena.survivors.length;
    arena.tick();
    this.#venue.show(arena.frame);
    const crashes = riding - arena.survivors.length;
    if (crashes === 0) return;
    const isAlive = arena.bikes.map(({ trace }) => trace !== 'crashed');
    this.#match = afterCrashes(this.#match, crashes, isAlive);
    if (this.#match.phase === 'racing') return;
    this.#arena = undefined;
    this.#pause = PAUSE_TICKS;
  }
}
