import type { Player } from '#shared/games/snowfight/entities.ts';
import { Island, TICKS_A_SECOND } from '#shared/games/snowfight/island.ts';
import { encode } from '#shared/games/snowfight/messages.ts';
import type { Entrant } from '#shared/games/snowfight/roll.ts';
import { every, type Timer } from '#engine/clock.ts';
import type { User } from '#engine/roster/user.ts';
import type { ServiceContext } from '#engine/service.ts';

export const ROOM = 'island';
const TICK_MS = 1000 / TICKS_A_SECOND;
const MOST_TICKS_MADE_UP = 15;
const MOST_FALLEN = 64;

/** Whoever steers a player. Only a client that speaks for itself has the optional parts. */
export interface Contestant {
  /** A bot has none. */
  readonly user: User | undefined;
  readonly name: string;
  /** Whether it may take every snapshot for the whole world, as the document has it. */
  readonly needsEverything?: boolean;
  show?(snapshot: Uint8Array): void;
  finish?(hasWon: boolean, tick: number): void;
  sendAway?(reason: string): void;
}

export interface Seat {
  readonly match: Match;
  readonly player: Player;
}

export type Surroundings = Pick<ServiceContext<never>, 'clock' | 'random' | 'activity' | 'party' | 'general'>;

/** What a match is to those around it. */
export interface Stewardship {
  /** Called before each tick. While it says no, time stands still on the island. */
  mayPlay(): boolean;
  /** Called after each beat, with the snapshot that is due. */
  watch(snapshot: () => Uint8Array, isEverything: boolean): void;
  /** Somebody came, went or was knocked out. */
  changed(): void;
}

/** One island in real time, from its first player's arrival until the last person has gone. */
export class Match {
  readonly island: Island;
  readonly contestants = new Map<Player, Contestant>();
  /** Those who have a place, the last first. */
  readonly placed: { readonly player: Player; readonly contestant: Contestant; readonly place: number }[] =
    [];
  isDecided = false;
  readonly #around: Surroundings;
  readonly #steward: Stewardship;
  readonly #ticker: Timer;
  #playedUntil: number;
  #ticksSinceEverything = 0;

  constructor(around: Surroundings, steward: Stewardship) {
    this.#around = around;
    this.#steward = steward;
    this.island = new Island(around.random);
    this.#playedUntil = around.clock.now();
    this.#ticker = every(around.clock, TICK_MS, () => this.#beat());
  }

  get isOn(): boolean {
    return [...this.contestants.values()].some(({ user }) => user);
  }

  get entrants(): Entrant[] {
    const fighting = Array.from(this.contestants, ([player, contestant]) => ({
      player,
      contestant,
      place: undefined,
    }));
    return [...fighting, ...this.placed.toReversed()].map(
      ({ player, contestant: { user, name }, place }) => ({
        id: player.id,
        name,
        color: user?.guest?.color,
        isBot: !user,
        health: player.health,
        hits: this.island.hits.get(player) ?? 0,
        place,
      }),
    );
  }

  join(contestant: Contestant, landing?: { x: number; y: number }): Player {
    const player = this.island.addPlayer(landing);
    this.contestants.set(player, contestant);
    if (contestant.user)
      Object.assign(contestant.user, { name: `Fighter ${player.owner}`, role: 'Playing', room: ROOM });
    this.#steward.changed();
    return player;
  }

  leave(player: Player): void {
    const contestant = this.contestants.get(player);
    if (!contestant) return;
    if (contestant.user) contestant.user.role = contestant.user.room = undefined;
    this.contestants.delete(player);
    this.island.removePlayer(player);
    if (!this.isOn) this.#ticker.cancel();
    this.#steward.changed();
  }

  /** Ends it with no result. */
  callOff(reason: string): void {
    for (const [player, contestant] of this.contestants) {
      contestant.sendAway?.(reason);
      this.leave(player);
    }
  }

  /** Places those who still stand by their health and then their hits, and reports the result. */
  decide(): void {
    const merit = (player: Player): number => player.health * 1000 + (this.island.hits.get(player) ?? 0);
    this.isDecided = true;
    for (const player of [...this.contestants.keys()].sort((a, b) => merit(a) - merit(b)))
      this.#finish(player);
    this.#around.party.report(
      'Snowfight',
      this.placed.map(({ contestant }, rank) => [contestant.user, rank]),
    );
  }

  snapshot(scope: 'everything' | 'news'): Uint8Array {
    return encode({ type: 'snapshot', tick: this.island.tick, entities: this.island[scope]() });
  }

  #beat(): void {
    // A busy computer misses beats, and clients would run ahead of a game that did not make them up.
    const missed = Math.round((this.#around.clock.now() - this.#playedUntil) / TICK_MS);
    const ticks = Math.min(missed, MOST_TICKS_MADE_UP);
    this.#playedUntil += missed * TICK_MS;
    for (let count = 0; count < ticks && this.isOn; count++) if (this.#steward.mayPlay()) this.#playTick();
    this.#ticksSinceEverything += ticks;
    this.#showSnapshot();
  }

  #playTick(): void {
    const losers = this.island.advance();
    for (const loser of losers) this.#finish(loser);
    if (losers.length > 0 && (this.contestants.size <= 1 || !this.isOn)) this.decide();
  }

  /** It leaves before the next snapshot, since the real client crashes on hearing of its own death. */
  #finish(player: Player): void {
    const contestant = this.contestants.get(player);
    if (!contestant) return;
    const { user } = contestant;
    const place = this.contestants.size;
    const hasWon = place === 1 && player.health > 0;
    const outcome = hasWon ? 'won the snowball fight' : 'was knocked out of the snowball fight';
    if (user) this.#around.activity.record('game', `${user.label} ${outcome}.`, user.subject);
    if (this.placed.push({ player, contestant, place }) > MOST_FALLEN) this.placed.shift();
    this.leave(player);
    contestant.finish?.(hasWon, this.island.tick);
  }

  #showSnapshot(): void {
    const isEverythingDue = this.#ticksSinceEverything >= TICKS_A_SECOND;
    if (isEverythingDue) this.#ticksSinceEverything = 0;
    const snapshots: Partial<Record<'everything' | 'news', Uint8Array>> = {};
    const snapshotFor = (needsEverything = false): Uint8Array => {
      const scope = isEverythingDue || needsEverything ? 'everything' : 'news';
      return (snapshots[scope] ??= this.snapshot(scope));
    };
    for (const contestant of this.contestants.values())
      contestant.show?.(snapshotFor(contestant.needsEverything));
    this.#steward.watch(snapshotFor, isEverythingDue);
  }
}
