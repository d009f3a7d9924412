import type { ActionRequest, ActionResult, Register, RoomView } from '#shared/contract/rooms.ts';
import type { Settings } from '#shared/contract/settings.ts';
import type { Departure, PortStatus, Problem, ServiceStatus, UserView } from '#shared/contract/snapshot.ts';
import { Failure } from '#shared/failure.ts';
import { reportFault, type Activity } from './activity.ts';
import type { Clock } from './clock.ts';
import { Switchboard, type QueueReader } from './net/switchboard.ts';
import type { Random } from './random.ts';
import { Roster } from './roster/roster.ts';
import { ServiceRun } from './service-run.ts';
import type { Folders, RunningService, Service } from './service.ts';

export interface EngineOptions {
  readonly services: readonly Service[];
  readonly settings: Settings;
  readonly folders: Folders;
  readonly clock: Clock;
  readonly random: Random;
  readonly activity: Activity;
  /** Left out where the clock is not real, since the system's answers come in real time. */
  readonly readSystemQueues?: QueueReader | undefined;
}

export interface EngineReport {
  /** By the engine's clock, which stands still during sleep. */
  readonly now: number;
  readonly uptimeMs: number;
  readonly users: number;
  readonly bytesIn: number;
  readonly bytesOut: number;
  /** Open sockets, and the memory that their queues and half-received messages hold. */
  readonly connections: number;
  readonly heldBytes: number;
  readonly services: readonly ServiceStatus[];
  readonly callers: readonly string[];
}

/** Runs the services that the settings ask for. Calls that return a promise of a change must not overlap. */
export class Engine {
  readonly #options: EngineOptions;
  readonly #roster: Roster;
  readonly #board: Switchboard;
  readonly #runs = new Map<string, ServiceRun>();
  #settings: Settings;
  #startedAt: number | undefined;

  constructor(options: EngineOptions) {
    const { settings, clock, random, activity } = options;
    this.#options = options;
    this.#settings = settings;
    this.#roster = new Roster(settings, clock, random, activity);
    this.#board = new Switchboard(clock, this.#roster, activity, options.readSystemQueues);
    this.#board.bytesPerSecond = settings.limits.maxBytesPerSecond;
  }

  /** Starts hosting. If a vital port cannot open, nothing stays open and the problem is returned. */
  async start(): Promise<Problem | undefined> {
    this.#startedAt ??= this.#options.clock.now();
    this.#board.start();
    const failed = await this.#reconcile();
    const vitalKeys = this.#options.services.map(
      ({ id, vitalPort }) => `services.${id}.ports.${vitalPort ?? ''}`,
    );
    const fatal = failed.find((port) => vitalKeys.includes(port.key));
    if (fatal) await this.stop();
    else this.#warnOf(failed);
    return fatal?.problem;
  }

  async stop(): Promise<void> {
    this.#startedAt = undefined;
    await Promise.all([...this.#runs.keys()].map((id) => this.#stopService(id)));
    this.#board.stop();
  }

  /** Applies at once whatever can be, switches services on and off, and retries ports whose settings changed. */
  async configure(settings: Settings): Promise<void> {
    this.#settings = settings;
    this.#roster.configure(settings);
    this.#board.bytesPerSecond = settings.limits.maxBytesPerSecond;
    this.#warnOf(await this.#reconcile());
  }

  async restartService(id: string): Promise<void> {
    await this.#stopService(id);
    this.#warnOf(await this.#reconcile());
  }

  report(): EngineReport {
    const now = this.#options.clock.now();
    return {
      now,
      uptimeMs: now - (this.#startedAt ?? now),
      users: this.#roster.players.size,
      ...this.#roster.traffic,
      connections: this.#board.connectionCount,
      heldBytes: this.#board.budget.usedBytes,
      services: this.#options.services.map(({ id }) => this.#statusOf(id)),
      callers: this.#roster.callers,
    };
  }

  /** For when this computer is on another network, of which earlier callers prove nothing. */
  forgetCallers(): void {
    this.#roster.forgetCallers();
  }

  *users(): Generator<UserView> {
    const now = this.#options.clock.now();
    for (const user of [...this.#roster.players.values()]) yield user.view(now);
  }

  departures(): readonly Departure[] {
    return this.#roster.departures;
  }

  *rooms(service: string): Generator<RoomView> {
    yield* this.#runs.get(service)?.running.rooms() ?? [];
  }

  registers(service: string): Register[] {
    return this.#runs.get(service)?.running.registers?.() ?? [];
  }

  kick(id: number): void {
    const user = this.#roster.players.get(id);
    if (!user) throw new Failure(`No player has the id ${id}: they may have left already.`);
    this.#roster.dismiss(user, 'kicked');
  }

  closeRoom(service: string, room: string): void {
    if (!this.#running(service).closeRoom?.(room))
      throw new Failure(`There is no group ${room} that can be closed.`);
  }

  /** Where a service has no way to take a player out of a room, the player is removed altogether. */
  removeMember(service: string, room: string, userId: number): void {
    const running = this.#running(service);
    if (!running.removeMember) this.kick(userId);
    else if (!running.removeMember(room, userId))
      throw new Failure(`Player ${userId} is not in group ${room}.`);
  }

  async act(service: string, request: ActionRequest): Promise<ActionResult> {
    const running = this.#running(service);
    if (!running.act) throw new Failure(`The ${service} service has nothing to edit.`);
    return running.act(request);
  }

  #running(service: string): RunningService {
    const run = this.#runs.get(service);
    if (!run) throw new Failure(`The ${service} service is not running: turn it on and start hosting first.`);
    return run.running;
  }

  #statusOf(id: string): ServiceStatus {
    const run = this.#runs.get(id);
    return {
      id,
      running: run !== undefined,
      ports: run?.ports.statuses ?? [],
      users: this.#roster.countFor(id),
      rooms: run?.running.roomCount() ?? 0,
      needsRestart: run?.needsRestart ?? false,
    };
  }

  /** Makes what runs agree with the settings. Returns the ports that failed to open. */
  async #reconcile(): Promise<PortStatus[]> {
    const failed: PortStatus[] = [];
    if (this.#startedAt === undefined) return failed;
    for (const service of this.#options.services) {
      const run = this.#settings.services[service.id]?.enabled ? this.#runOf(service) : undefined;
      if (run) failed.push(...(await run.ports.open()));
      else await this.#stopService(service.id);
    }
    return failed;
  }

  #runOf(service: Service): ServiceRun | undefined {
    const { random, folders, activity } = this.#options;
    const own = this.#settings.services[service.id];
    if (own && !this.#runs.has(service.id)) {
      try {
        const around = { board: this.#board, random, folders, settings: () => this.#settings };
        this.#runs.set(service.id, new ServiceRun(service, own, around));
      } catch (error) {
        reportFault(activity, service.id, error);
      }
    }
    return this.#runs.get(service.id);
  }

  async #stopService(id: string): Promise<void> {
    const run = this.#runs.get(id);
    this.#runs.delete(id);
    await run?.stop();
  }

  #warnOf(ports: readonly PortStatus[]): void {
    for (const { problem } of ports) if (problem) this.#options.activity.record('problem', problem.text);
  }
}
