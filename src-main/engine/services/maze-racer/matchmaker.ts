import type { RaceView } from '#shared/games/maze-racer/packets.ts';
import type { Timer } from '#engine/clock.ts';
import type { Guest } from '#engine/roster/guest.ts';
import type { User } from '#engine/roster/user.ts';
import type { ServiceContext } from '#engine/service.ts';
import { Bot, BOTS } from './bot.ts';
import { Race, type Racer } from './race.ts';
import { spectacleOf } from './race-view.ts';
import type { MazeRacerSettings } from './settings.ts';

const FIRST_LEVEL = 1;
/** How long a guest waits for a person: alone, and when somebody may be about to ask for another race. */
const SECONDS_ALONE = 3;
const SECONDS_IN_COMPANY = 30;
const REMATCH_MS = 30_000;
const FINISH_SHOWN_MS = 6000;
const MOST_AWAITED = 3;

export interface Entrant extends Racer {
  readonly user: User;
  /** Set for one who joined as a guest. Real clients get no bot, and their place is not kept. */
  readonly guest: Guest | undefined;
}

/** Pairs racers in the order that they joined, as long as there is room for another race. */
export class Matchmaker {
  readonly races = new Map<string, Race>();
  /** With the timer that brings a guest's bot. */
  readonly #queue = new Map<Entrant, Timer | undefined>();
  readonly #context: ServiceContext<MazeRacerSettings>;
  readonly #levels = new WeakMap<Guest, number>();
  readonly #latest = new WeakMap<Guest, { readonly rival: string; readonly at: number }>();
  #finished: { readonly view: RaceView; readonly at: number } | undefined;
  #racesSoFar = 0;

  constructor(context: ServiceContext<MazeRacerSettings>) {
    this.#context = context;
  }

  enqueue(racer: Entrant): void {
    if (racer.guest && [...this.races.values()].some((race) => race.takeBack(racer))) return;
    this.#pairUp();
    if (this.#queue.size >= Math.max(this.#context.general().limits.maxGroupSize, 2)) {
      racer.hangUp('the queue for a race was full', { type: 'error', fault: 'full-queue' });
      return;
    }
    racer.user.role = 'Waiting for a race';
    this.#queue.set(racer, undefined);
    this.#pairUp();
    if (racer.guest && this.#queue.has(racer)) this.#promiseBot(racer, racer.guest);
  }

  dequeue(racer: Entrant): void {
    this.#queue.get(racer)?.cancel();
    this.#queue.delete(racer);
  }

  /** Does nothing for one who has just been paired. */
  giveBot(racer: Entrant): void {
    const { guest } = racer;
    if (!guest || !this.#queue.has(racer)) return;
    if (!this.#hasRoom()) {
      this.#giveBotAfter(racer, SECONDS_ALONE);
      return;
    }
    const level = this.#levels.get(guest) ?? FIRST_LEVEL;
    this.dequeue(racer);
    this.#start([racer, new Bot(level, this.#context)], (winner) => {
      const next = level + (winner.user ? 1 : -1);
      if (next >= 0 && next < BOTS.length) this.#levels.set(guest, next);
    });
  }

  /** The oldest race between people, or else against a bot. One that has just been won stays for a moment. */
  spectate(): RaceView | undefined {
    const races = [...this.races.values()];
    const race = races.find(({ racers }) => racers.every(({ user }) => user)) ?? races[0];
    if (race) return spectacleOf(race);
    const finished = this.#finished;
    return finished && this.#context.clock.now() - finished.at < FINISH_SHOWN_MS ? finished.view : undefined;
  }

  #promiseBot(racer: Entrant, guest: Guest): void {
    const { clock } = this.#context;
    const latest = this.#latest.get(guest);
    const racing = [...this.races.values()].flatMap(({ racers }) =>
      racers.flatMap(({ user, looks, isAway }) => (user && !isAway ? looks.name : [])),
    );
    const awaited =
      latest && clock.now() - latest.at < REMATCH_MS ? [latest.rival] : racing.slice(0, MOST_AWAITED);
    const secondsToBot = awaited.length > 0 ? SECONDS_IN_COMPANY : SECONDS_ALONE;
    racer.send({ type: 'waiting', secondsToBot, awaited });
    this.#giveBotAfter(racer, secondsToBot);
  }

  #giveBotAfter(racer: Entrant, seconds: number): void {
    this.#queue.get(racer)?.cancel();
    this.#queue.set(
      racer,
      this.#context.clock.after(seconds * 1000, () => this.giveBot(racer)),
    );
  }

  #hasRoom(): boolean {
    return this.races.size < this.#context.general().limits.maxGroups;
  }

  #pairUp(): void {
    while (this.#hasRoom()) {
      const [first, second] = this.#queue.keys();
      if (!first || !second) return;
      this.dequeue(first);
      this.dequeue(second);
      this.#start([first, second], () => {
        const at = this.#context.clock.now();
        if (first.guest) this.#latest.set(first.guest, { rival: second.looks.name, at });
        if (second.guest) this.#latest.set(second.guest, { rival: first.looks.name, at });
      });
    }
  }

  #start(racers: readonly Racer[], onWin: (winner: Racer) => void): void {
    const id = String(++this.#racesSoFar);
    for (const { user } of racers) if (user?.guest) this.#latest.delete(user.guest);
    const race: Race = new Race(id, racers, this.#context, (winner) => {
      this.races.delete(id);
      if (winner) {
        this.#finished = { view: spectacleOf(race), at: this.#context.clock.now() };
        onWin(winner);
      }
      this.#pairUp();
    });
    this.races.set(id, race);
  }
}
