import type { ServiceContext } from '#engine/service.ts';
import { Race, type Racer } from './race.ts';
import type { MazeRacerSettings } from './settings.ts';

/** Pairs racers in the order that they joined, as long as there is room for another race. */
export class Matchmaker {
  readonly races = new Map<string, Race>();
  readonly #queue = new Set<Racer>();
  readonly #context: ServiceContext<MazeRacerSettings>;
  #racesSoFar = 0;

  constructor(context: ServiceContext<MazeRacerSettings>) {
    this.#context = context;
  }

  enqueue(racer: Racer): void {
    this.#pairUp();
    if (this.#queue.size >= Math.max(this.#context.general().limits.maxGroupSize, 2)) {
      racer.hangUp('the queue for a race was full', { type: 'error', fault: 'full-queue' });
      return;
    }
    racer.user.role = 'Waiting for a race';
    this.#queue.add(racer);
    this.#pairUp();
  }

  dequeue(racer: Racer): void {
    this.#queue.delete(racer);
  }

  #pairUp(): void {
    while (this.races.size < this.#context.general().limits.maxGroups) {
      const [first, second] = this.#queue;
      if (!first || !second) return;
      this.dequeue(first);
      this.dequeue(second);
      const id = String(++this.#racesSoFar);
      const onEnd = (): void => {
        this.races.delete(id);
        this.#pairUp();
      };
      this.races.set(id, new Race(id, [first, second], this.#context, onEnd));
    }
  }
}
