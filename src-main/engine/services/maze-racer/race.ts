import { GOODBYE, type Looks, type Reply } from '#shared/games/maze-racer/packets.ts';
import { isSameCell, START, type Cell } from '#shared/games/maze-racer/plan.ts';
import { formatDuration } from '#shared/text.ts';
import { Deadline } from '#engine/kit/deadline.ts';
import type { User } from '#engine/roster/user.ts';
import type { ServiceContext } from '#engine/service.ts';
import { Maze } from './maze.ts';
import type { MazeRacerSettings } from './settings.ts';

export interface Racer {
  /** Undefined for a bot. */
  readonly user: User | undefined;
  readonly looks: Looks;
  /** A guest whose connection has dropped, and whose place is kept. */
  readonly isAway: boolean;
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
  places = new Map<Racer, Cell>();
  readonly #context: ServiceContext<MazeRacerSettings>;
  readonly #onEnd: (winner: Racer | undefined) => void;
  #deadline: Deadline;
  #startedAt: number | undefined;
  #winner: Racer | undefined;

  constructor(
    id: string,
    racers: readonly Racer[],
    context: ServiceContext<MazeRacerSettings>,
    onEnd: (winner: Racer | undefined) => void,
  ) {
    const { rows, columns, setupSeconds } = context.settings;
    this.id = id;
    this.maze = new Maze(rows, columns, context.random);
    this.#context = context;
    this.#onEnd = onEnd;
    this.#deadline = this.#timeOutAfter(setupSeconds, 'the racers were not both ready in time');
    for (const racer of racers) this.places.set(racer, START);
    for (const racer of racers) this.#welcome(racer);
    this.startIfReady();
  }

  get hasStarted(): boolean {
    return this.#startedAt !== undefined;
  }

  get racers(): Racer[] {
    return [...this.places.keys()];
  }

  rivalOf(racer: Racer): Racer | undefined {
    return this.racers.find((other) => other !== racer);
  }

  /** Gives a guest the place that they dropped out of, and says whether there was one. */
  takeBack(returner: Racer): boolean {
    const old = this.racers.find(({ isAway, user }) => isAway && user?.guest === returner.user?.guest);
    if (!old) return false;
    this.places = new Map([...this.places].map(([racer, cell]) => [racer === old ? returner : racer, cell]));
    this.#deadline.renew();
    this.#welcome(returner);
    for (const [racer, cell] of this.places)
      returner.send({ type: racer === returner ? 'bad-move' : 'opponent-move', cell });
    returner.send({ type: 'start' });
    return true;
  }

  startIfReady(): void {
    const { racers } = this;
    if (this.hasStarted || !racers.every((racer) => racer.isReady)) return;
    const { clock, settings, activity } = this.#context;
    this.#startedAt = clock.now();
    this.#deadline.cancel();
    this.#deadline = this.#timeOutAfter(settings.idleSeconds, `nobody moved for ${settings.idleSeconds} s`);
    for (const racer of racers) racer.send({ type: 'start' });
    activity.record('game', `Maze race ${this.id} began: ${racers.map(labelOf).join(' against ')}.`);
  }

  move(mover: Racer, to: Cell): void {
    const from = this.places.get(mover) ?? START;
    this.#deadline.renew();
    // The real client answers a correction by moving to where it is. Another could undo a fresh key press.
    if (isSameCell(to, from)) return;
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
    this.#onEnd(this.#winner);
  }

  #welcome(racer: Racer): void {
    const rival = this.rivalOf(racer) ?? racer;
    racer.race = this;
    if (racer.user) [racer.user.room, racer.user.role] = [this.id, 'Racer'];
    racer.send({ type: 'rival', rival: rival.looks, isBot: !rival.user, isUnderWay: this.hasStarted });
    racer.send({ type: 'maze', maze: this.maze });
  }

  #finish(winner: Racer): void {
    const { clock, activity, party } = this.#context;
    this.#winner = winner;
    party.report(
      'Maze Racer',
      this.racers.map((racer) => [racer.user, Number(racer === winner)]),
    );
    const time = formatDuration(clock.now() - (this.#startedAt ?? 0));
    activity.record('game', `${labelOf(winner)} won maze race ${this.id} in ${time}.`, winner.user?.subject);
    winner.hangUp('won the race', { type: 'result', hasWon: true });
    this.end('lost the race', { type: 'result', hasWon: false });
  }

  #timeOutAfter(seconds: number, reason: string): Deadline {
    return new Deadline(this.#context.clock, seconds * 1000, () => this.end(reason, { type: 'timeout' }));
  }
}

function labelOf({ user, looks }: Racer): string {
  return user?.label ?? `${looks.name} (bot)`;
}
