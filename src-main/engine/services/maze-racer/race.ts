import { formatDuration } from '#shared/text.ts';
import { Deadline } from '#engine/kit/deadline.ts';
import type { User } from '#engine/roster/user.ts';
import type { ServiceContext } from '#engine/service.ts';
import { Maze, START } from './maze.ts';
import { GOODBYE, type Cell, type Reply } from './packets.ts';
import type { MazeRacerSettings } from './settings.ts';

export interface Racer {
  readonly user: User;
  readonly isReady: boolean;
  race: Race | undefined;
  send(reply: Reply): void;
  /** Does nothing to a racer who has already gone. */
  hangUp(reason: string, lastWord?: Reply): void;
}

/** Two racers in one maze, from the moment they are paired. Both are disconnected when it ends. */
export class Race {
  readonly id: string;
  readonly maze: Maze;
  readonly places = new Map<Racer, Cell>();
  readonly #context: ServiceContext<MazeRacerSettings>;
  readonly #onEnd: () => void;
  #deadline: Deadline;
  #startedAt: number | undefined;

  constructor(id: string, racers: Racer[], context: ServiceContext<MazeRacerSettings>, onEnd: () => void) {
    const { rows, columns, setupSeconds } = context.settings;
    this.id = id;
    this.maze = new Maze(rows, columns, context.random);
    this.#context = context;
    this.#onEnd = onEnd;
    this.#deadline = this.#timeOutAfter(setupSeconds, 'the racers were not both ready in time');
    for (const racer of racers) {
      this.places.set(racer, START);
      racer.race = this;
      racer.user.room = id;
      racer.user.role = 'Racer';
      racer.send({ type: 'maze', maze: this.maze });
    }
    this.startIfReady();
  }

  get hasStarted(): boolean {
    return this.#startedAt !== undefined;
  }

  startIfReady(): void {
    const racers = [...this.places.keys()];
    if (!racers.every((racer) => racer.isReady)) return;
    const { clock, settings, activity } = this.#context;
    this.#startedAt = clock.now();
    this.#deadline.cancel();
    this.#deadline = this.#timeOutAfter(settings.idleSeconds, `nobody moved for ${settings.idleSeconds} s`);
    for (const racer of racers) racer.send({ type: 'start' });
    activity.record(
      'game',
      `Maze race ${this.id} began: ${racers.map(({ user }) => user.label).join(' against ')}.`,
    );
  }

  move(mover: Racer, to: Cell): void {
    const from = this.places.get(mover) ?? START;
    this.#deadline.renew();
    // The real client answers a correction by moving to where it is. Another could undo a fresh key press.
    if (to.row === from.row && to.column === from.column) return;
    if (!this.maze.allowsStep(from, to)) {
      mover.send({ type: 'bad-move', cell: from });
      return;
    }
    this.places.set(mover, to);
    for (const racer of this.places.keys())
      if (racer !== mover) racer.send({ type: 'opponent-move', cell: to });
    if (this.maze.stepsToExit(to) === 0) this.#finish(mover);
  }

  end(reason: string, lastWord = GOODBYE): void {
    this.#deadline.cancel();
    for (const racer of this.places.keys()) {
      racer.race = undefined;
      racer.hangUp(reason, lastWord);
    }
    this.#onEnd();
  }

  #finish(winner: Racer): void {
    const { clock, activity } = this.#context;
    const time = formatDuration(clock.now() - (this.#startedAt ?? 0));
    activity.record('game', `${winner.user.label} won maze race ${this.id} in ${time}.`, winner.user.subject);
    winner.hangUp('won the race', { type: 'result', hasWon: true });
    this.end('lost the race', { type: 'result', hasWon: false });
  }

  #timeOutAfter(seconds: number, reason: string): Deadline {
    return new Deadline(this.#context.clock, seconds * 1000, () => this.end(reason, { type: 'timeout' }));
  }
}
