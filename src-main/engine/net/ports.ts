import type { Field } from '#shared/contract/fields.ts';
import { valueAt } from '#shared/contract/keys.ts';
import type { Settings } from '#shared/contract/settings.ts';
import type { PortStatus } from '#shared/contract/snapshot.ts';
import { loadCertificate } from './web/certificate.ts';
import type { Listener, Site } from './listener.ts';
import { portProblem } from './port-problem.ts';
import type { StreamHandler } from './stream/session.ts';
import type { Switchboard } from './switchboard.ts';
import { listenForTcp } from './stream/tcp-listener.ts';
import { listenForUdp } from './udp/udp-listener.ts';
import type { DatagramHandler } from './udp/udp-session.ts';
import { listenForWeb, type WebHandler } from './web/web-listener.ts';

/** Opens a port, or gives no listener where there is nothing to offer. */
export type Opener = (site: Site) => Promise<Listener | undefined>;

/**
 * How a service listens. It names ports from its settings while it starts, and the engine opens them,
 * leaves closed those set to 0, and tells the operator of any that fail.
 */
export interface Listen<PortName extends string> {
  tcp(port: PortName, handler: StreamHandler): void;
  web(port: PortName, handler: WebHandler): void;
  udp(port: PortName, handler: DatagramHandler): void;
  /** A port that some other part of `net` knows how to open, such as one that joins a multicast group. */
  custom(port: PortName, open: Opener): void;
  /** A further TCP port for a while, such as one for each match; 0 takes any free one. Rejects if it cannot open. */
  extraTcp(port: number, handler: StreamHandler): Promise<Listener>;
}

interface Owner {
  readonly service: string;
  readonly title: string;
  readonly fields: readonly Field[];
  readonly board: Switchboard;
  readonly dataFolder: string;
  settings(): Settings;
}

interface Port {
  readonly open: Opener;
  /** Everything from the settings that goes into opening it. */
  readonly plan: () => string;
  status: PortStatus;
  triedPlan?: string;
  listener?: Listener | undefined;
}

/** The ports of one running service. */
export class Ports implements Listen<string> {
  readonly #owner: Owner;
  readonly #ports: Port[] = [];
  readonly #extras = new Set<Listener>();
  #isClosed = false;

  constructor(owner: Owner) {
    this.#owner = owner;
  }

  get statuses(): PortStatus[] {
    return this.#ports.map((port) => port.status);
  }

  /** Whether some open port would be opened differently under the present settings. */
  get areOutdated(): boolean {
    return this.#ports.some((port) => port.listener && port.triedPlan !== port.plan());
  }

  tcp(name: string, handler: StreamHandler): void {
    this.#declare(name, (site) => listenForTcp(site, handler));
  }

  web(name: string, handler: WebHandler): void {
    const openSecurely = async (site: Site): Promise<Listener | undefined> => {
      const certificate = loadCertificate(this.#owner.settings().tls, this.#owner.dataFolder);
      return certificate && listenForWeb(site, handler, () => certificate);
    };
    if (handler.secure) this.#declare(name, openSecurely, () => this.#owner.settings().tls);
    else this.#declare(name, (site) => listenForWeb(site, handler));
  }

  udp(name: string, handler: DatagramHandler): void {
    this.#declare(name, (site) => listenForUdp(site, handler));
  }

  custom(name: string, open: Opener): void {
    this.#declare(name, open);
  }

  async extraTcp(port: number, handler: StreamHandler): Promise<Listener> {
    const listener = await listenForTcp(this.#site(port), handler);
    if (this.#isClosed) listener.close();
    else this.#extras.add(listener);
    return {
      port: listener.port,
      close: () => {
        if (this.#extras.delete(listener)) listener.close();
      },
    };
  }

  /** Tries each port that is closed and not yet tried with its present settings. Returns those that failed. */
  async open(): Promise<PortStatus[]> {
    const untried = this.#ports.filter((port) => !port.listener && port.triedPlan !== port.plan());
    for (const port of untried) await this.#try(port);
    return untried.map((port) => port.status).filter((status) => status.state === 'failed');
  }

  close(): void {
    this.#isClosed = true;
    for (const port of this.#ports.splice(0)) port.listener?.close();
    for (const listener of this.#extras) listener.close();
    this.#extras.clear();
  }

  #declare(name: string, open: Opener, needs?: () => unknown): void {
    const key = `services.${this.#owner.service}.ports.${name}`;
    const field = this.#owner.fields.find((candidate) => candidate.key === key);
    if (field?.kind !== 'port') throw new TypeError(`${key} is not a port setting.`);
    this.#ports.push({
      open,
      plan: () => JSON.stringify([this.#numberAt(key), this.#owner.settings().network.bind, needs?.()]),
      status: { key, label: field.label, transport: field.transport, number: 0, state: 'off' },
    });
  }

  async #try(port: Port): Promise<void> {
    const { key, label, transport } = port.status;
    const number = this.#numberAt(key);
    const site = this.#site(number);
    port.triedPlan = port.plan();
    try {
      port.listener = number === 0 ? undefined : await port.open(site);
      port.status = { key, label, transport, number, state: port.listener ? 'open' : 'off' };
    } catch (error) {
      const problem = portProblem(error, { key, number, transport }, site.bind);
      port.status = { key, label, transport, number, state: 'failed', problem };
    }
  }

  #numberAt(key: string): number {
    return Number(valueAt(this.#owner.settings(), key));
  }

  #site(port: number): Site {
    const { service, board } = this.#owner;
    return { service, board, port, bind: this.#owner.settings().network.bind };
  }
}
