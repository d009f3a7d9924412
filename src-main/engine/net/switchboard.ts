import { closeSync, openSync } from 'node:fs';
import { devNull } from 'node:os';
import { codeOf } from '#shared/failure.ts';
import { reportFault, type Activity } from '../activity.ts';
import { every, type Clock, type Timer } from '../clock.ts';
import type { Refusal } from '../roster/refusals.ts';
import type { Roster } from '../roster/roster.ts';
import type { Arrival } from '../roster/user.ts';
import { Budget, keepBufferPoolSmall } from './stream/budget.ts';
import { Recycler } from './stream/recycler.ts';
import type { Connection, Session } from './stream/session.ts';
import { StreamConnection } from './stream/stream-connection.ts';
import type { SystemQueues } from './stream/system-queues.ts';
import { Turns, type Extent } from './stream/turns.ts';
import type { Wire } from './stream/wire.ts';
import { WriteLine } from './stream/write-line.ts';

const PARTING_MS = 2000;
const MOST_PARTING = 256;
/** The system lists every socket of the machine to answer, so it is not asked every second. */
const CHECK_REST_MS = 1500;

export type QueueReader = () => Promise<SystemQueues | undefined>;

/** Every open stream: writes to them once a turn, inspects them once a second, and keeps them within the budget. */
export class Switchboard {
  readonly recycler = new Recycler();
  readonly budget = new Budget(this.recycler);
  readonly turns = new Turns((extent) => this.#flush(extent));
  readonly clock: Clock;
  readonly roster: Roster;
  readonly activity: Activity;
  bytesPerSecond = 0;
  /** The connection whose bytes a service is handling right now: whoever is sent to, this is who caused it. */
  speaker: StreamConnection | undefined;
  readonly #connections = new Set<StreamConnection>();
  readonly #parting = new Map<StreamConnection, Timer>();
  readonly #readQueues: QueueReader | undefined;
  readonly #line = new WriteLine();
  #inspection: Timer | undefined;
  #isChecking = false;

  constructor(clock: Clock, roster: Roster, activity: Activity, readQueues?: QueueReader) {
    keepBufferPoolSmall();
    this.#readQueues = readQueues;
    this.clock = clock;
    this.roster = roster;
    this.activity = activity;
  }

  get connectionCount(): number {
    return this.#connections.size;
  }

  /** Puts a newcomer on the roster and gives it a session, unless it is refused. */
  connect(
    arrival: Omit<Arrival, 'dismiss'>,
    wire: Wire,
    accept: (connection: Connection) => Session,
  ): Refusal | undefined {
    // A spread that comes first gives each object a hidden class of its own: kilobytes of garbage for each user.
    const user = this.roster.admit({ dismiss: (cause) => connection.dismiss(cause), ...arrival });
    if (typeof user === 'string') return user;
    const connection = new StreamConnection(user, wire, this);
    this.#connections.add(connection);
    connection.open(accept);
    return undefined;
  }

  forget(connection: StreamConnection): void {
    this.#connections.delete(connection);
    this.#parting.get(connection)?.cancel();
    this.#parting.delete(connection);
  }

  flushSoon(connection: StreamConnection): void {
    this.#line.join(connection);
    this.turns.endSoon();
  }

  /** Gives a peer a moment to hang up first. These are off the roster, so they need a limit of their own. */
  dropSoon(connection: StreamConnection): void {
    this.#parting.set(
      connection,
      this.clock.after(PARTING_MS, () => connection.drop('did not hang up')),
    );
    for (const oldest of this.#parting.keys()) {
      if (this.#parting.size <= MOST_PARTING) break;
      oldest.drop('did not hang up');
    }
  }

  enforceBudget(): void {
    while (this.budget.isExceeded) {
      let largest: StreamConnection | undefined;
      for (const connection of this.#connections) {
        if (connection.heldBytes > (largest?.heldBytes ?? 0)) largest = connection;
      }
      if (!largest) return;
      largest.drop('held the most memory when it ran short');
    }
  }

  reportFault(service: string, error: unknown): void {
    reportFault(this.activity, service, error);
  }

  start(): void {
    this.#inspection ??= every(this.clock, 1000, () => {
      this.#flush('some');
      for (const connection of this.#connections) connection.inspect();
      this.#checkDescriptors();
      void this.#checkDoubtful();
    });
  }

  /** Hands the system whatever goodbyes are queued, and lets go of every socket. */
  stop(): void {
    this.#inspection?.cancel();
    this.#inspection = undefined;
    this.#flush('all');
    for (const connection of this.#connections) connection.drop('hosting stopped');
  }

  #flush(extent: Extent): void {
    if (extent === 'all' || this.recycler.hasCandidates) this.#line.flushAll();
    else this.#line.flushSome();
    if (this.#line.isEmpty) this.recycler.freeUnheld();
    else this.turns.endSoon();
    this.enforceBudget();
  }

  async #checkDoubtful(): Promise<void> {
    if (!this.#readQueues || this.#isChecking) return;
    const checks = [...this.#connections].flatMap((connection) => connection.prepareCheck() ?? []);
    if (checks.length === 0) return;
    this.#isChecking = true;
    const queues = await this.#readQueues();
    if (queues) for (const check of checks) check(queues);
    this.clock.after(CHECK_REST_MS, () => (this.#isChecking = false));
  }

  /** Node turns connections away in silence when it has no file descriptors, so we have to ask for one. */
  #checkDescriptors(): void {
    try {
      closeSync(openSync(devNull, 'r'));
    } catch (error) {
      if (codeOf(error) !== 'EMFILE' && codeOf(error) !== 'ENFILE') return;
      this.activity.record(
        'problem',
        'Partyline has run out of file descriptors, so nobody new can connect. Those connected play on. ' +
          'Raise the limit on open files (ulimit -n) before the next start.',
      );
    }
  }
}
