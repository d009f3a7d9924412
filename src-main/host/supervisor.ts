import { join } from 'node:path';
import type { Settings } from '#shared/contract/settings.ts';
import type { HostingState, Problem } from '#shared/contract/snapshot.ts';
import { Failure, messageOf } from '#shared/failure.ts';
import type { Clock, Timer } from '#engine/clock.ts';
import type { EngineReport } from '#engine/engine.ts';
import type { Folders } from '#engine/service.ts';
import type { ActivityLog } from './activity-log.ts';
import { EngineThread } from './engine-thread.ts';

const FIRST_DELAY_MS = 250;
const LONGEST_DELAY_MS = 30_000;
/** An engine that lasted this long was healthy, so its death starts the back-off afresh. */
const HEALTHY_MS = 60_000;

interface Needs {
  readonly folders: Folders;
  readonly log: ActivityLog;
  readonly clock: Clock;
  settings(): Settings;
  /** Runs a change after those before it. */
  inTurn(change: () => Promise<void>): Promise<void>;
  onReport(report: EngineReport): void;
  onChange(): void;
}

/** Starts and stops hosting, and brings the engine back if its thread dies. */
export class Supervisor {
  state: HostingState = 'stopped';
  problem: Problem | undefined;
  /** Made at the first start and kept: making and ending threads often has crashed Electron. */
  thread: EngineThread | undefined;
  readonly #needs: Needs;
  #bornAt = 0;
  #delayMs = FIRST_DELAY_MS;
  #retry: Timer | undefined;

  constructor(needs: Needs) {
    this.#needs = needs;
  }

  /** The engine, for a command that makes sense only while hosting. */
  get engine(): EngineThread {
    if (!this.thread || this.state !== 'running')
      throw new Failure('Partyline is not hosting: start it first.');
    return this.thread;
  }

  async start(): Promise<void> {
    if (this.state === 'running') return;
    this.#retry?.cancel();
    this.#enter('starting');
    const problem = await this.#launch();
    this.#enter(problem ? 'stopped' : 'running', problem);
    this.#needs.log.record(problem ? 'problem' : 'system', problem?.text ?? 'Hosting started.');
    if (problem) throw new Failure(problem.text);
  }

  async stop(): Promise<void> {
    await this.#halt((thread) => thread.call('stop'));
  }

  async close(): Promise<void> {
    await this.#halt((thread) => thread.exit());
    await this.thread?.exit();
    this.thread = undefined;
  }

  async #halt(halt: (thread: EngineThread) => Promise<void>): Promise<void> {
    if (this.state === 'stopped') return;
    this.#retry?.cancel();
    this.#enter('stopping');
    // If the thread dies on the way, its sockets close with it.
    if (this.thread) await halt(this.thread).catch(() => undefined);
    this.#enter('stopped');
    this.#needs.log.record('system', 'Hosting stopped.');
  }

  async #launch(): Promise<Problem | undefined> {
    const { folders, log, clock } = this.#needs;
    if (!this.thread) this.#bornAt = clock.now();
    try {
      this.thread ??= new EngineThread(
        join(folders.app, 'engine.cjs'),
        { folders, settings: this.#needs.settings() },
        { onActivity: (happening) => log.add(happening), onDeath: (reason) => this.#onDeath(reason) },
      );
      const { thread } = this;
      const problem = await thread.call('start');
      // Whoever hears that hosting has begun will ask for its ports.
      if (!problem) this.#needs.onReport(await thread.call('report'));
      return problem;
    } catch (error) {
      return { text: messageOf(error) };
    }
  }

  #onDeath(reason: string): void {
    this.thread = undefined;
    if (this.state !== 'running') return;
    if (this.#needs.clock.now() - this.#bornAt > HEALTHY_MS) this.#delayMs = FIRST_DELAY_MS;
    this.#recoverFrom({ text: `The engine stopped (${reason}), and its players were disconnected.` });
  }

  #recoverFrom(problem: Problem): void {
    const delayMs = this.#delayMs;
    this.#delayMs = Math.min(delayMs * 2, LONGEST_DELAY_MS);
    this.#enter('recovering', problem);
    this.#needs.log.record('problem', `${problem.text} Restarting in ${delayMs / 1000} s.`);
    this.#retry = this.#needs.clock.after(delayMs, () => {
      // The turn is refused if Partyline has begun to quit.
      this.#needs.inTurn(() => this.#restart()).catch(() => undefined);
    });
  }

  async #restart(): Promise<void> {
    if (this.state !== 'recovering') return;
    const problem = await this.#launch();
    if (problem) {
      this.#recoverFrom(problem);
    } else {
      this.#enter('running');
      this.#needs.log.record('system', 'The engine is running again.');
    }
  }

  #enter(state: HostingState, problem?: Problem): void {
    this.state = state;
    this.problem = problem;
    this.#needs.onChange();
  }
}
