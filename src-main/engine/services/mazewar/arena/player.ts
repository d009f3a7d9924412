import { STEP_MS, type Command, type PlayerView } from '#shared/games/mazewar/steering.ts';
import type { Clock } from '#engine/clock.ts';
import type { Connection } from '#engine/net/stream/session.ts';
import type { User } from '#engine/roster/user.ts';
import { Throttle } from '#engine/throttle.ts';
import type { Fighter } from './fighter.ts';

/** A little more than the page sends, since Wi-Fi bunches commands up. */
const STEPS = { burst: 3, perSecond: 1000 / STEP_MS + 1 };
const COMMANDS = { burst: 20, perSecond: 30 };

/** A guest's place in the maze, which outlasts their connection. */
export class Player {
  readonly fighter: Fighter;
  user: User;
  connection: Connection | undefined;
  /** False from the end of a round until they ask for the next. */
  wantsToPlay = true;
  readonly #steps: Throttle;
  readonly #commands: Throttle;
  #shown = '';

  constructor(fighter: Fighter, user: User, clock: Clock) {
    this.fighter = fighter;
    this.user = user;
    this.#steps = new Throttle(clock, STEPS);
    this.#commands = new Throttle(clock, COMMANDS);
  }

  get isInMaze(): boolean {
    return this.connection !== undefined && this.wantsToPlay;
  }

  attach(connection: Connection): void {
    [this.connection, this.user, this.#shown] = [connection, connection.user, ''];
    this.fighter.body.name = connection.user.name ?? 'Guest';
    connection.user.role = 'rat';
  }

  mayGive(command: Command): boolean {
    const isStep = command === 'forward' || command === 'back';
    return this.#commands.spend('') && (!isStep || this.#steps.spend(''));
  }

  /** Each view is whole, so one who has fallen behind just misses some. The result is never left out. */
  show(view: PlayerView): void {
    const line = `${JSON.stringify(view)}\n`;
    if (line === this.#shown || (this.connection?.isBacklogged && view.phase !== 'over')) return;
    this.#shown = line;
    this.connection?.send(Buffer.from(line));
  }
}
