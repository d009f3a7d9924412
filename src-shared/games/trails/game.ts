import * as z from 'zod/mini';
import type { Player, Table, TableMessage } from '#shared/table/types.ts';
import { Ledger } from '../ledger.ts';
import { seedFrom } from '../seeded.ts';
import { steerBot } from './bot.ts';
import { afterCrashes, isBot, newMatch, nextRound, readMatch, standingsOf, type Match } from './match.ts';
import { Race, withoutRace } from './race.ts';
import { TICKS_A_SECOND, type Frame, type Turn } from './shapes.ts';

export const TICK_MS = 1000 / TICKS_A_SECOND;
/** A slow phone makes up this many ticks at once. Any more, and riders would crash before they could react. */
const MOST_TICKS_AT_ONCE = 4;
const BETWEEN_ROUNDS_TICKS = 2.5 * TICKS_A_SECOND;
/** A new referee gives the riders a moment to find their bikes again. */
const TAKEOVER_TICKS = TICKS_A_SECOND / 2;
/** Nobody wants to watch bots finish a round at their leisure. */
const FAST_FORWARD = 6;

const request = z.union([z.object({ turn: z.literal([-1, 0, 1]) }), z.object({ start: z.literal(true) })]);

/** One member's part in Light Trails: it follows the ledger, and writes it while it is the referee. */
export class Game {
  match: Match | undefined;
  /** The people's match, while one of them plays against bots. */
  kept: Match | undefined;
  race: Race | undefined;
  readonly #table: Table;
  readonly #ledger: Ledger;
  readonly #onChange: () => void;
  readonly #random: () => number;
  readonly #stopListening: (() => void)[];
  /** Everyone hears every rider, so whoever takes over knows which way they lean. */
  readonly #turns = new Map<string, Turn>();
  #term = '';
  #restTicks = 0;
  #tickedUpTo = 0;

  constructor(table: Table, onChange: () => void, random: () => number = Math.random) {
    this.#table = table;
    this.#ledger = new Ledger(table);
    this.#onChange = onChange;
    this.#random = random;
    this.#stopListening = [
      table.on('state', () => this.#follow()),
      table.on('players', onChange),
      table.on('connection', () => this.#repeatTurn()),
      table.on('message', (message) => this.#hear(message)),
    ];
    this.#read();
  }

  get present(): Player[] {
    return this.#table.players.filter(({ isAway }) => !isAway);
  }

  get frame(): Frame | undefined {
    return this.race?.frames.at(-1);
  }

  start(): void {
    this.#ask({ start: true });
  }

  steer(turn: Turn): void {
    this.#ask({ turn });
  }

  /** To be called every `TICK_MS`. */
  tick(now: number): void {
    this.#tickedUpTo = Math.max(this.#tickedUpTo, now - MOST_TICKS_AT_ONCE * TICK_MS);
    for (; this.#tickedUpTo + TICK_MS / 2 < now; this.#tickedUpTo += TICK_MS) {
      if (this.#preside() && this.#restTicks-- <= 0) this.#referee();
    }
  }

  close(): void {
    for (const stop of this.#stopListening) stop();
    this.#ledger.close();
  }

  #ask(data: z.infer<typeof request>): void {
    this.#hear({ from: this.#table.me.id, data });
    this.#table.send(data).catch(() => undefined);
  }

  #repeatTurn(): void {
    this.steer(this.#turns.get(this.#table.me.id) ?? 0);
  }

  #hear({ from, data }: TableMessage): void {
    const asked = request.safeParse(data).data;
    if (!asked || this.#table.players.every(({ id }) => id !== from)) return;
    if ('turn' in asked) this.#turns.set(from, asked.turn);
    else if (this.#preside()) this.#start();
  }

  #preside(): boolean {
    if (!this.#ledger.preside()) return false;
    if (this.#ledger.term !== this.#term) this.#follow();
    return true;
  }

  #follow(): void {
    this.#read();
    if (this.#ledger.term !== this.#term) {
      this.#term = this.#ledger.term;
      this.#restTicks = TAKEOVER_TICKS;
      this.#repeatTurn();
    }
    this.#onChange();
  }

  #read(): void {
    const { pages } = this.#ledger;
    const match = readMatch(pages.get('match'));
    this.match = match;
    this.kept = readMatch(pages.get('kept'));
    if (match && this.race?.seed === match.seed && this.race.follow(pages)) return;
    this.race = match && new Race(match.seed, match.riders.length);
    this.race?.follow(pages);
  }

  #write(changes: Parameters<Ledger['write']>[0]): void {
    this.#ledger.write(changes);
    this.#follow();
  }

  #start(): void {
    const { match, kept } = this;
    if (match?.phase === 'racing' || match?.phase === 'scored') return;
    const isPaused = match?.phase === 'waiting' && !match.hasBots;
    this.#lineUp(newMatch(true), isPaused ? match : kept);
  }

  #referee(): void {
    const { match, race } = this;
    if (!match || !race || match.phase === 'won') return;
    if (match.phase !== 'racing') {
      this.#lineUp(match, this.kept);
      return;
    }
    const onlyBotsRide = match.riders.every(
      (rider, index) => isBot(rider) || race.arena.bikes[index]?.trace === 'crashed',
    );
    for (let step = 0; step < (onlyBotsRide ? FAST_FORWARD : 1) && this.match?.phase === 'racing'; step++)
      this.#ride(this.match, race);
  }

  /** Bots make way for a second person, and the people's match goes on from where it was. */
  #lineUp(last: Match, kept: Match | undefined): void {
    const { present } = this;
    const endsPractice = last.hasBots && present.length > 1;
    const before = endsPractice ? (kept ?? newMatch(false)) : last;
    const match = nextRound(before, present, seedFrom(this.#random));
    if (match === last) return;
    const cleared = match.phase === 'racing' ? withoutRace(this.#ledger.pages) : {};
    this.#write({ ...cleared, match, kept: endsPractice ? undefined : kept });
    this.#restTicks = 0;
    if (match.phase === 'won' && !match.hasBots)
      void this.#table.report(Object.fromEntries(standingsOf(match).map(({ id, score }) => [id, score])));
  }

  #ride(match: Match, race: Race): void {
    const { arena } = race;
    const present = new Set(this.present.map(({ id }) => id));
    const riding = arena.survivors.length;
    // A bot also minds the bike of a rider whose phone has locked.
    const page = race.ride(
      arena.bikes.map((bike, index) => {
        const id = match.riders[index]?.id ?? '';
        if (bike.trace === 'crashed') return 0;
        return present.has(id) ? (this.#turns.get(id) ?? 0) : steerBot(arena, bike, this.#random);
      }),
    );
    const isAlive = arena.bikes.map(({ trace }) => trace !== 'crashed' && !race.isOutOfTime);
    const crashes = riding - isAlive.filter(Boolean).length;
    this.#write(crashes > 0 ? { ...page, match: afterCrashes(match, crashes, isAlive) } : page);
    if (this.match?.phase === 'scored') this.#restTicks = BETWEEN_ROUNDS_TICKS;
  }
}
