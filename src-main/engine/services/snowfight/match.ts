import type { Activity } from '#engine/activity.ts';
import { every, type Clock, type Timer } from '#engine/clock.ts';
import type { Random } from '#engine/random.ts';
import type { User } from '#engine/roster/user.ts';
import type { Player } from './entities.ts';
import { Island, TICKS_A_SECOND } from './island.ts';
import { encode } from './messages.ts';

export const ROOM = 'island';
const TICK_MS = 1000 / TICKS_A_SECOND;
const MOST_TICKS_MADE_UP = 15;

/** Whoever steers a player. */
export interface Contestant {
  readonly user: User;
  /** Whether it may take every snapshot for the whole world, as the document has it. */
  readonly needsEverything: boolean;
  show(snapshot: Buffer): void;
  finish(hasWon: boolean, tick: number): void;
  sendAway(reason: string): void;
}

interface Surroundings {
  readonly clock: Clock;
  readonly random: Random;
  readonly activity: Activity;
}

/** One island in real time, from its first player's arrival until its last has gone. */
export class Match {
  readonly island: Island;
  readonly contestants = new Map<Player, Contestant>();
  readonly #around: Surroundings;
  readonly #ticker: Timer;
  #playedUntil: number;
  #everythingShownAt = 0;

  constructor(around: Surroundings) {
    this.#around = around;
    this.island = new Island(around.random);
    this.#playedUntil = around.clock.now();
    this.#ticker = every(around.clock, TICK_MS, () => this.#beat());
  }

  join(contestant: Contestant): Player {
    const player = this.island.addPlayer();
    this.contestants.set(player, contestant);
    contestant.user.name = `Fighter ${player.owner}`;
    contestant.user.role = 'Playing';
    contestant.user.room = ROOM;
    return player;
  }

  leave(player: Player): void {
    const contestant = this.contestants.get(player);
    if (!contestant) return;
    contestant.user.role = contestant.user.room = undefined;
    this.contestants.delete(player);
    this.island.removePlayer(player);
    if (this.contestants.size === 0) this.#ticker.cancel();
  }

  #beat(): void {
    // A busy computer misses beats, and clients would run ahead of a game that did not make them up.
    const ticks = Math.round((this.#around.clock.now() - this.#playedUntil) / TICK_MS);
    this.#playedUntil += ticks * TICK_MS;
    for (let count = 0; count < Math.min(ticks, MOST_TICKS_MADE_UP); count++) this.#playTick();
    this.#showSnapshot();
  }

  #playTick(): void {
    const losers = this.island.advance();
    for (const loser of losers) this.#finish(loser, false);
    if (losers.length === 0 || this.contestants.size !== 1) return;
    for (const winner of this.contestants.keys()) this.#finish(winner, true);
  }

  /** It leaves before the next snapshot, since the real client crashes on hearing of its own death. */
  #finish(player: Player, hasWon: boolean): void {
    const contestant = this.contestants.get(player);
    if (!contestant) return;
    const { label, subject } = contestant.user;
    const outcome = hasWon ? 'won the snowball fight' : 'was knocked out of the snowball fight';
    this.#around.activity.record('game', `${label} ${outcome}.`, subject);
    this.leave(player);
    contestant.finish(hasWon, this.island.tick);
  }

  #showSnapshot(): void {
    const { island } = this;
    const { tick } = island;
    const isEverythingDue = tick - this.#everythingShownAt >= TICKS_A_SECOND;
    if (isEverythingDue) this.#everythingShownAt = tick;
    const snapshots: Partial<Record<'everything' | 'news', Buffer>> = {};
    for (const contestant of this.contestants.values()) {
      const scope = isEverythingDue || contestant.needsEverything ? 'everything' : 'news';
      contestant.show((snapshots[scope] ??= encode({ type: 'snapshot', tick, entities: island[scope]() })));
    }
  }
}
