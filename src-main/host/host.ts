import { EventEmitter } from 'node:events';
import type { CommandOf } from '#shared/contract/commands.ts';
import { invitationOf, openPorts, type Invitation } from '#shared/contract/invitation.ts';
import type { Tree } from '#shared/contract/keys.ts';
import type { Settings } from '#shared/contract/settings.ts';
import type { About, Overview } from '#shared/contract/snapshot.ts';
import { Failure } from '#shared/failure.ts';
import { every, WakingClock, type Clock, type Timer } from '#engine/clock.ts';
import type { EngineReport } from '#engine/engine.ts';
import type { Folders } from '#engine/service.ts';
import { SERVICES } from '#engine/services/index.ts';
import { GamesShelf } from '#engine/site/shelf/games-shelf.ts';
import { ActivityLog } from './activity-log.ts';
import { HANDLERS, type HostCommandType, type Outcome } from './commands.ts';
import { Announcer } from './discovery/announcer.ts';
import { NetworkWatch, type NetworkSources } from './network-watch.ts';
import { SettingsStore } from './settings/settings-store.ts';
import { Supervisor } from './supervisor.ts';
import { TrafficHistory } from './traffic-history.ts';
import { WifiFile } from './wifi-file.ts';

export interface HostOptions extends NetworkSources {
  readonly front: About['front'];
  /** `app` is the folder that holds `engine.cjs` and the pages. */
  readonly folders: Folders;
  /** Settings for this run only, by dotted key. */
  readonly overrides?: Tree;
  /** Whether a headless host announces itself by mDNS. In the desktop app, that is a setting. */
  readonly announce?: boolean | undefined;
  /** Shows a folder to the operator. */
  openFolder(path: string): Promise<void>;
  readonly isOnBattery?: () => boolean;
  readonly clock?: Clock;
}

/** Owns the engine's thread, the settings and the log. The desktop app and the command line are both fronts for it. */
export class Host {
  readonly options: HostOptions;
  readonly log: ActivityLog;
  readonly supervisor: Supervisor;
  readonly clock: Clock;
  readonly shelf: GamesShelf;
  readonly wifi: WifiFile;
  readonly traffic = new TrafficHistory();
  /** The engine's latest report, while it has a thread. */
  report: EngineReport | undefined;
  readonly #store: SettingsStore;
  readonly #changes = new EventEmitter().setMaxListeners(0);
  readonly #announcer = new Announcer((sentence) => this.log.record('problem', sentence));
  readonly #pulse: Timer;
  readonly #network: NetworkWatch;
  /** The network that this computer is on, and whether another device has reached it there. */
  #stay: { readonly network: string; isReached: boolean };
  #invitation: Invitation | undefined;
  #lastTurn: Promise<unknown> = Promise.resolve();
  #isClosed = false;

  static async open(options: HostOptions): Promise<Host> {
    const log = new ActivityLog();
    const warn = (sentence: string): void => log.record('problem', sentence);
    const store = await SettingsStore.open(options.folders.data, options.overrides ?? {}, warn);
    await store.file.create();
    const network = new NetworkWatch(options);
    await network.look();
    return new Host(options, log, store, network);
  }

  private constructor(options: HostOptions, log: ActivityLog, store: SettingsStore, network: NetworkWatch) {
    this.options = options;
    this.log = log;
    this.clock = options.clock ?? new WakingClock();
    this.shelf = new GamesShelf(options.folders.data);
    this.wifi = new WifiFile(options.folders.data, (sentence) => log.record('problem', sentence));
    this.#store = store;
    this.#network = network;
    this.#stay = { network: network.identity(store.current.network), isReached: false };
    this.supervisor = new Supervisor({
      folders: options.folders,
      log,
      clock: this.clock,
      settings: () => store.current,
      inTurn: (change) => this.inTurn(change),
      onReport: (report) => (this.report = report),
      onChange: () => this.#changes.emit('change'),
    });
    this.#pulse = every(this.clock, 1000, () => void this.#takePulse());
  }

  get folders(): Folders {
    return this.options.folders;
  }

  /** A new object after every change. */
  get settings(): Settings {
    return this.#store.current;
  }

  get overview(): Overview {
    const { state, problem } = this.supervisor;
    const report = state === 'running' ? this.report : undefined;
    const idle = { running: false, ports: [], users: 0, rooms: 0, needsRestart: false };
    return {
      state,
      problem,
      uptimeMs: Math.round(report?.uptimeMs ?? 0),
      users: report?.users ?? 0,
      bytesIn: this.report?.bytesIn ?? 0,
      bytesOut: this.report?.bytesOut ?? 0,
      services: report?.services ?? SERVICES.map(({ id }) => ({ id, ...idle })),
      addresses: this.#network.addresses(this.settings.network),
      reachedFromOutside: this.#stay.isReached,
      isOnBattery: this.options.isOnBattery?.(),
    };
  }

  /** Calls back every second, and whenever the state or the settings change. Returns the way to stop. */
  onChange(listener: () => void): () => void {
    this.#changes.on('change', listener);
    return () => this.#changes.off('change', listener);
  }

  /** Carries out a command that is known to be well formed. Rejects with a `Failure`. */
  async run<Type extends HostCommandType>(command: CommandOf<Type>): Outcome<Type> {
    const { type }: { type: Type } = command;
    return HANDLERS[type](this, command);
  }

  /** Runs a change after those before it, so that no two overlap. */
  inTurn(change: () => Promise<void>): Promise<void> {
    const turn = this.#lastTurn.then(async () => {
      if (this.#isClosed) throw new Failure('Partyline is quitting.');
      await change();
      await this.refresh();
    });
    this.#lastTurn = turn.catch(() => undefined);
    return turn;
  }

  /** Changes the settings, and has the engine follow. */
  reconfigure(change: (store: SettingsStore) => Promise<void>): Promise<void> {
    return this.inTurn(async () => {
      await change(this.#store);
      await this.supervisor.thread?.call('configure', this.settings);
    });
  }

  async refresh(): Promise<Overview> {
    this.#followNetwork();
    const stay = this.#stay;
    // A thread that dies meanwhile is the supervisor's business.
    this.report = await this.supervisor.thread?.call('report').catch(() => undefined);
    stay.isReached ||= !!this.report?.callers.some((address) => !this.#network.isOwn(address));
    const { overview } = this;
    this.#announce(overview);
    this.#logChanges(overview);
    this.#giveDirections();
    this.#changes.emit('change');
    return overview;
  }

  /** Stops hosting, and waits for the engine's thread to end. */
  async close(): Promise<void> {
    this.#isClosed = true;
    this.#pulse.cancel();
    await this.#lastTurn;
    await Promise.all([this.supervisor.close(), this.#announcer.close(), this.#store.settled()]);
  }

  #followNetwork(): void {
    const network = this.#network.identity(this.settings.network);
    if (network === this.#stay.network) return;
    this.#stay = { network, isReached: false };
    this.supervisor.thread?.call('forgetCallers').catch(() => undefined);
  }

  /** A host without a dashboard has only the log to learn these from. */
  #logChanges(overview: Overview): void {
    const before = this.#invitation;
    this.#invitation = overview.state === 'running' ? invitationOf(overview, this.settings) : undefined;
    if (!this.#invitation) return;
    const { address, page, cautions, isLocalOnly } = this.#invitation;
    for (const caution of cautions)
      if (!before?.cautions.includes(caution)) this.log.record('problem', caution);
    if (!before || before.address === address) return;
    if (isLocalOnly)
      this.log.record('problem', `The address is now ${address}, which no other computer can reach.`);
    else this.log.record('system', `The address to share is now ${page ?? address}`);
  }

  /** At every look, so that an engine which was restarted has them too. */
  #giveDirections(): void {
    if (!this.#invitation) return;
    const { page, isLocalOnly } = this.#invitation;
    const directions = { page, isLocalOnly, wifi: this.wifi.current };
    this.supervisor.thread?.call('takeDirections', directions).catch(() => undefined);
  }

  #announce(overview: Overview): void {
    const { brand, network, app } = this.settings;
    const isWanted = this.options.front === 'desktop' ? app.announce : this.options.announce;
    this.#announcer.update(
      isWanted ? { brand, bind: network.bind, ports: openPorts(overview, 'urp') } : undefined,
    );
  }

  async #takePulse(): Promise<void> {
    void this.#network.look();
    await this.refresh();
    this.traffic.sample(this.report, this.clock.date());
  }
}
