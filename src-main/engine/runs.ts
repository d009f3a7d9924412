import type { PortStatus } from '#shared/contract/snapshot.ts';
import { reportFault } from './activity.ts';
import { every, type Timer } from './clock.ts';
import { ServiceRun, type Surroundings } from './service-run.ts';
import type { Service } from './service.ts';

/** A service that runs for browsers alone stops once it has been unused for between one and two of these. */
const IDLE_MS = 60_000;

/** Which services run: those that are turned on, and those that a browser has asked for lately. */
export class Runs {
  readonly #services: readonly Service[];
  readonly #around: Surroundings;
  readonly #runs = new Map<string, ServiceRun>();
  readonly #stopping = new Set<string>();
  readonly #usedLately = new Set<string>();
  #sweep: Timer | undefined;
  #isHosting = false;

  constructor(services: readonly Service[], around: Surroundings) {
    this.#services = services;
    this.#around = around;
  }

  /** The services that browsers may play. */
  get offered(): Service[] {
    const { party, services } = this.#around.settings();
    return this.#isHosting && party.enabled ? this.#services.filter(({ id }) => services[id]?.inBrowser) : [];
  }

  of(id: string): ServiceRun | undefined {
    return this.#runs.get(id);
  }

  /** The same, but an offered service is started if need be, with none of its own ports. */
  wake(id: string): ServiceRun | undefined {
    const service = this.offered.find((offered) => offered.id === id);
    if (!service || this.#stopping.has(id) || this.of(id)?.ports.areWanted) return this.of(id);
    this.#usedLately.add(id);
    this.#sweep ??= every(this.#around.board.clock, IDLE_MS, () => this.#stopIdle());
    return this.#start(service);
  }

  startHosting(): Promise<PortStatus[]> {
    this.#isHosting = true;
    return this.reconcile();
  }

  async stopHosting(): Promise<void> {
    this.#isHosting = false;
    this.#endSweep();
    await Promise.all([...this.#runs.keys()].map((id) => this.stop(id)));
  }

  /** Makes what runs agree with the settings. Returns the ports that failed to open. */
  async reconcile(): Promise<PortStatus[]> {
    const failed: PortStatus[] = [];
    if (!this.#isHosting) return failed;
    for (const service of this.#services) {
      const isOffered = this.offered.includes(service);
      if (!isOffered) this.of(service.id)?.dismissBrowsers();
      if (this.#around.settings().services[service.id]?.enabled)
        failed.push(...((await this.#start(service)?.ports.open()) ?? []));
      else if (!isOffered || this.of(service.id)?.ports.areWanted) await this.stop(service.id);
    }
    return failed;
  }

  async stop(id: string): Promise<void> {
    const run = this.of(id);
    if (!run) return;
    this.#runs.delete(id);
    this.#stopping.add(id);
    await run.stop().finally(() => this.#stopping.delete(id));
  }

  #start(service: Service): ServiceRun | undefined {
    const own = this.#around.settings().services[service.id];
    try {
      if (own && !this.of(service.id)) this.#runs.set(service.id, new ServiceRun(service, own, this.#around));
    } catch (error) {
      reportFault(this.#around.board.activity, service.id, error);
    }
    return this.of(service.id);
  }

  #stopIdle(): void {
    const forBrowsers = [...this.#runs].filter(([, { ports }]) => !ports.areWanted);
    if (forBrowsers.length === 0) this.#endSweep();
    for (const [id] of forBrowsers) {
      if (this.#around.board.roster.countFor(id) > 0) this.#usedLately.add(id);
      else if (!this.#usedLately.delete(id)) void this.stop(id);
    }
  }

  #endSweep(): void {
    this.#sweep?.cancel();
    this.#sweep = undefined;
  }
}
