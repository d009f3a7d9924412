import type { Directions, Programme } from '#shared/contract/big-screen.ts';
import type { ActionRequest, ActionResult, Register, RoomView } from '#shared/contract/rooms.ts';
import type { Settings } from '#shared/contract/settings.ts';
import type { Departure, PortStatus, Problem, ServiceStatus, UserView } from '#shared/contract/snapshot.ts';
import { Failure } from '#shared/failure.ts';
import type { Activity } from './activity.ts';
import type { Clock } from './clock.ts';
import { Switchboard, type QueueReader } from './net/switchboard.ts';
import { offersOf } from './offers.ts';
import type { Party } from './party.ts';
import type { Random } from './random.ts';
import { Roster } from './roster/roster.ts';
import { Standings } from './roster/standings.ts';
import { Runs } from './runs.ts';
import type { Folders, RunningService, ScreenControls, Service } from './service.ts';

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
  readonly #runs: Runs;
  #settings: Settings;
  #startedAt: number | undefined;
  #directions: Directions = { page: undefined, isLocalOnly: false };

  constructor(options: EngineOptions) {
    const { services, settings, folders, clock, random, activity } = options;
    this.#options = options;
    this.#settings = settings;
    this.#roster = new Roster(settings, clock, random, activity);
    this.#board = new Switchboard(clock, this.#roster, activity, options.readSystemQueues);
    this.#board.bytesPerSecond = settings.limits.maxBytesPerSecond;
    const party = this.#party();
    this.#runs = new Runs(services, {
      board: this.#board,
      random,
      folders,
      party,
      settings: () => this.#settings,
    });
  }

  /** Starts hosting. If a vital port cannot open, nothing stays open and the problem is returned. */
  async start(): Promise<Problem | undefined> {
    this.#startedAt ??= this.#options.clock.now();
    this.#board.start();
    const failed = await this.#runs.startHosting();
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
    await this.#runs.stopHosting();
    this.#board.stop();
    this.#roster.guests.forgetAll();
  }

  /** Applies at once whatever can be, switches services on and off, and retries ports whose settings changed. */
  async configure(settings: Settings): Promise<void> {
    this.#settings = settings;
    this.#roster.configure(settings);
    this.#board.bytesPerSecond = settings.limits.maxBytesPerSecond;
    this.#warnOf(await this.#runs.reconcile());
  }

  async restartService(id: string): Promise<void> {
    await this.#runs.stop(id);
    this.#warnOf(await this.#runs.reconcile());
  }

  report(): EngineReport {
    const now = this.#options.clock.now();
    return {
      now,
      uptimeMs: now - (this.#startedAt ?? now),
      users: this.#roster.headCount,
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
    yield* this.#roster.rows();
  }

  departures(): readonly Departure[] {
    return this.#roster.departures;
  }

  *rooms(service: string): Generator<RoomView> {
    yield* this.#runs.of(service)?.running.rooms() ?? [];
  }

  registers(service: string): Register[] {
    const wakes = this.#options.services.find(({ id }) => id === service)?.wakesForRegisters;
    return (wakes ? this.#runs.wake(service) : this.#runs.of(service))?.running.registers?.() ?? [];
  }

  kick(id: number): void {
    if (!this.#roster.kick(id)) throw new Failure(`No player has the id ${id}: they may have left already.`);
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

  takeDirections(directions: Directions): void {
    this.#directions = directions;
  }

  screenProgramme(): Promise<Programme> {
    return this.#screens().programme();
  }

  pickForScreen(id: string | undefined): Promise<void> {
    return this.#screens().pick(id);
  }

  #screens(): ScreenControls {
    const [screens] = this.#options.services.flatMap(({ id }) => this.#runs.of(id)?.running.screens ?? []);
    if (!screens) throw new Failure('The big screen needs the relay: turn that on first.');
    return screens;
  }

  #running(service: string): RunningService {
    const run = this.#runs.wake(service);
    if (!run) throw new Failure(`The ${service} service is not running: turn it on and start hosting first.`);
    return run.running;
  }

  #statusOf(id: string): ServiceStatus {
    const run = this.#runs.of(id);
    return {
      id,
      running: run !== undefined,
      ports: run?.ports.statuses ?? [],
      users: this.#roster.countFor(id),
      rooms: run?.running.roomCount() ?? 0,
      needsRestart: run?.needsRestart ?? false,
    };
  }

  #party(): Party {
    const standings = new Standings(this.#roster.guests);
    return {
      report: (title, scores) => {
        const result = Array.from(scores, ([user, score]) => [user?.guest, score] as const);
        if (!result.some(([guest]) => guest)) return;
        standings.record(result);
        this.#options.activity.record('game', `A round of ${title} counts in the standings.`);
      },
      standings: () => standings.view,
      directions: () => this.#directions,
      spectate: (id) =>
        this.#runs.offered.some((offered) => offered.id === id) ? this.#runs.of(id)?.spectate() : undefined,
      guests: this.#roster.guests,
      budget: this.#board.budget,
      identify: (userId, claim) => this.#roster.identify(userId, claim),
      offers: () => offersOf(this.#runs.offered, this.#roster),
      entrance: (id, port) => {
        const service = this.#runs.offered.find((offered) => offered.id === id);
        const entrance = service && this.#runs.wake(id)?.ports.entrances.find(port);
        return entrance && { ...entrance, title: service.title };
      },
    };
  }

  #warnOf(ports: readonly PortStatus[]): void {
    for (const { problem } of ports) if (problem) this.#options.activity.record('problem', problem.text);
  }
}
