import { canFollow } from '#shared/contract/clients.ts';
import type { Field } from '#shared/contract/fields.ts';
import { valueAt } from '#shared/contract/keys.ts';
import type { Settings } from '#shared/contract/settings.ts';
import type { PortStatus, ServiceDescription } from '#shared/contract/snapshot.ts';
import { every, type Timer } from '../clock.ts';
import { Entrances, type Entrance } from './entrances.ts';
import type { Listener, Site } from './listener.ts';
import { Port, type Opener, type PortTerms } from './port.ts';
import type { StreamHandler } from './stream/session.ts';
import { listenForTcp } from './stream/tcp-listener.ts';
import type { Switchboard } from './switchboard.ts';
import { listenForUdp } from './udp/udp-listener.ts';
import type { DatagramHandler } from './udp/udp-session.ts';
import { CertificateFiles } from './web/certificate-files.ts';
import { listenForWeb, type WebHandler } from './web/web-listener.ts';

const ROUND_MS = 1000;

/**
 * How a service listens. It names ports from its settings while it starts, and the engine opens them,
 * leaves closed those set to 0, tells the operator of any that fail, and keeps trying those.
 * Browsers reach the same handlers through the gateway, whether or not the ports are open.
 */
export interface Listen<PortName extends string> {
  tcp(port: PortName, handler: StreamHandler): void;
  web(port: PortName, handler: WebHandler): void;
  udp(port: PortName, handler: DatagramHandler): void;
  /** A port that some other part of `net` knows how to open, such as one that joins a multicast group. */
  custom(port: PortName, open: Opener): void;
  /** A way in for browsers alone, for a service whose ports are of no use to them. */
  gateway(entrance: Entrance): void;
  /** A further TCP port for a while, such as one for each match; 0 takes any free one. Rejects if it cannot open. */
  extraTcp(port: number, handler: StreamHandler): Promise<Listener>;
}

interface Owner extends Pick<ServiceDescription, 'title' | 'fixedPorts'> {
  readonly service: string;
  readonly fields: readonly Field[];
  readonly board: Switchboard;
  readonly dataFolder: string;
  settings(): Settings;
}

type Opening = Pick<PortTerms, 'open' | 'needs' | 'inspect' | 'isForBrowsers'>;

/** The ports of one running service. */
export class Ports implements Listen<string> {
  readonly entrances = new Entrances();
  /** False while the service runs for browsers alone. */
  areWanted = false;
  readonly #owner: Owner;
  readonly #ports: Port[] = [];
  readonly #extras = new Set<Listener>();
  readonly #certificate: CertificateFiles;
  #rounds: Timer | undefined;
  #round: Promise<PortStatus[]> | undefined;
  #isClosed = false;

  constructor(owner: Owner) {
    this.#owner = owner;
    this.#certificate = new CertificateFiles(owner.dataFolder, () => owner.settings().tls);
  }

  get statuses(): PortStatus[] {
    return this.areWanted ? this.#ports.map((port) => port.status) : [];
  }

  /** Whether some open port would be opened differently under the present settings. */
  get areOutdated(): boolean {
    return this.#ports.some((port) => port.isOutdated);
  }

  tcp(name: string, handler: StreamHandler): void {
    this.#declare(name, { open: (site) => listenForTcp(site, handler) });
    this.entrances.add(name, { kind: 'stream', handler });
  }

  web(name: string, handler: WebHandler): void {
    const plain: Opening = { open: (site) => listenForWeb(site, handler) };
    this.#declare(name, { ...(handler.secure ? this.#secure(handler) : plain), isForBrowsers: true });
  }

  udp(name: string, handler: DatagramHandler): void {
    this.#declare(name, { open: (site) => listenForUdp(site, handler) });
    const port = this.#owner.settings().services[this.#owner.service]?.ports[name] ?? 0;
    this.entrances.add(name, { kind: 'datagrams', handler, port });
  }

  custom(name: string, open: Opener): void {
    this.#declare(name, { open });
  }

  gateway(entrance: Entrance): void {
    this.entrances.add('gateway', entrance);
  }

  async extraTcp(port: number, handler: StreamHandler): Promise<Listener> {
    const warn = (clause: string): void => this.#record('problem', `${this.#owner.title} ${clause}`);
    const real = this.areWanted ? await listenForTcp({ ...this.#site(port), warn }, handler) : undefined;
    const listener = this.entrances.addExtra(handler, real);
    if (this.#isClosed) listener.close();
    else this.#extras.add(listener);
    return {
      port: listener.port,
      close: () => {
        if (this.#extras.delete(listener)) listener.close();
      },
    };
  }

  /** Tries each port that is not open, now and every second. Returns those that have just failed in a new way. */
  async open(): Promise<PortStatus[]> {
    this.areWanted = true;
    while (this.#round) await this.#round;
    if (!this.#isClosed) this.#rounds ??= every(this.#owner.board.clock, ROUND_MS, () => void this.#retry());
    return this.#makeRound();
  }

  close(): void {
    this.#isClosed = true;
    this.#rounds?.cancel();
    for (const port of this.#ports.splice(0)) port.close();
    for (const listener of this.#extras) listener.close();
    this.#extras.clear();
  }

  async #retry(): Promise<void> {
    if (this.#round) return;
    for (const { problem } of await this.#makeRound()) if (problem) this.#record('problem', problem.text);
  }

  #makeRound(): Promise<PortStatus[]> {
    this.#round = this.#tendAll().finally(() => (this.#round = undefined));
    return this.#round;
  }

  async #tendAll(): Promise<PortStatus[]> {
    const before = this.statuses;
    for (const port of this.#ports) await port.tend();
    const after = this.statuses;
    const known = new Set(before.map(({ problem }) => problem?.text));
    for (const news of new Set(after.flatMap((status, at) => this.#goodNews(before[at], status) ?? [])))
      this.#record('system', news);
    const troubled = after.filter(({ problem }) => problem && !known.has(problem.text));
    const warnings = troubled.flatMap(({ state, problem }) =>
      state === 'open' && problem ? problem.text : [],
    );
    for (const warning of new Set(warnings)) this.#record('problem', warning);
    return troubled.filter(({ state }) => state === 'failed');
  }

  #goodNews(before: PortStatus | undefined, { state, number, certificate }: PortStatus): string | undefined {
    if (state !== 'open') return undefined;
    if (before?.state === 'failed') return `Port ${number} is open now, for ${this.#owner.title}.`;
    const isRenewed = before?.certificate && before.certificate.fingerprint !== certificate?.fingerprint;
    return isRenewed ? 'The new certificate is in use.' : undefined;
  }

  #secure(handler: WebHandler): Opening {
    const files = this.#certificate;
    return {
      needs: () => files.isSet,
      open: async (site) => {
        if (!files.isSet) return undefined;
        files.context();
        return listenForWeb(site, handler, () => files.context());
      },
      inspect: () => {
        const { view, setback } = files.review();
        const text = setback ?? view.fault;
        return { certificate: view, ...(text && { problem: { text } }) };
      },
    };
  }

  #declare(name: string, terms: Opening): void {
    const { service, title, fields } = this.#owner;
    const key = `services.${service}.ports.${name}`;
    const field = fields.find((candidate) => candidate.key === key);
    if (field?.kind !== 'port') throw new TypeError(`${key} is not a port setting.`);
    this.#ports.push(
      new Port({
        ...terms,
        key,
        title,
        label: field.label,
        transport: field.transport,
        isFixed: !canFollow(this.#owner, name),
        site: () => this.#site(Number(valueAt(this.#owner.settings(), key))),
      }),
    );
  }

  #site(port: number): Omit<Site, 'warn'> {
    const { service, board } = this.#owner;
    const { network, party, services } = this.#owner.settings();
    const pagePort = party.enabled && services.urp?.enabled ? services.urp.ports.webSocket : undefined;
    return { service, board, port, bind: network.bind, pagePort };
  }

  #record(kind: 'problem' | 'system', text: string): void {
    this.#owner.board.activity.record(kind, text, { service: this.#owner.service });
  }
}
