import type { Transport } from '#shared/contract/fields.ts';
import type { PortStatus, Problem } from '#shared/contract/snapshot.ts';
import type { Listener, Site } from './listener.ts';
import { browserProblem, portProblem } from './port-problem.ts';

/** A trouble that has not come again for this long is over. */
const TROUBLE_MS = 60_000;

/** Opens a port, or gives no listener where there is nothing to offer. */
export type Opener = (site: Site) => Promise<Listener | undefined>;

export interface PortTerms {
  readonly key: string;
  readonly label: string;
  readonly transport: Transport;
  /** That of its service. */
  readonly title: string;
  /** Whether its clients can use no other. */
  readonly isFixed: boolean;
  readonly isForBrowsers?: boolean;
  readonly open: Opener;
  /** Where the settings want it now. */
  site(): Omit<Site, 'warn'>;
  /** Whatever else in the settings goes into opening it. */
  readonly needs?: () => unknown;
  /** Looks it over while it is open. */
  readonly inspect?: () => Pick<PortStatus, 'certificate' | 'problem'>;
}

/** One of a service's ports, and how it is doing. */
export class Port {
  status: PortStatus;
  readonly #terms: PortTerms;
  #listener: Listener | undefined;
  #openedWith = '';
  #trouble: { readonly problem: Problem; until: number } | undefined;
  #isClosed = false;

  constructor(terms: PortTerms) {
    const { key, label, transport } = terms;
    this.#terms = terms;
    this.status = { key, label, transport, number: 0, state: 'off' };
  }

  /** Whether it is open, and would be opened differently under the present settings. */
  get isOutdated(): boolean {
    return this.#listener !== undefined && this.#openedWith !== this.#plan;
  }

  /** Opens it if it is not open, and brings its status up to date. */
  async tend(): Promise<void> {
    if (!this.#listener && !this.#isClosed) await this.#open();
    if (!this.#listener) return;
    if (this.#trouble && this.#trouble.until <= this.#now) this.#trouble = undefined;
    const { key, label, transport, number } = this.status;
    const refusal = this.#terms.isForBrowsers ? browserProblem({ key, number, transport }) : undefined;
    const problem = refusal ?? this.#trouble?.problem;
    const trouble = problem && { problem };
    this.status = { key, label, transport, number, state: 'open', ...trouble, ...this.#terms.inspect?.() };
  }

  close(): void {
    this.#isClosed = true;
    this.#listener?.close();
    this.#listener = undefined;
  }

  get #plan(): string {
    const { port, bind } = this.#terms.site();
    return JSON.stringify([port, bind, this.#terms.needs?.()]);
  }

  get #now(): number {
    return this.#terms.site().board.clock.now();
  }

  async #open(): Promise<void> {
    const { key, label, transport, title, isFixed, open } = this.#terms;
    const site = { ...this.#terms.site(), warn: (clause: string) => this.#warn(clause) };
    const { port: number, bind } = site;
    this.#openedWith = this.#plan;
    try {
      this.#listener = number === 0 ? undefined : await open(site);
      this.status = { key, label, transport, number, state: this.#listener ? 'open' : 'off' };
    } catch (error) {
      const problem = portProblem(error, { port: { key, number, transport }, bind, title, isFixed });
      this.status = { key, label, transport, number, state: 'failed', problem };
    }
    if (this.#isClosed) this.close();
  }

  /** The first trouble stands for all that follow it, since one cause fails every send. */
  #warn(clause: string): void {
    this.#trouble ??= { problem: { text: `${this.#terms.title} ${clause}` }, until: 0 };
    this.#trouble.until = this.#now + TROUBLE_MS;
  }
}
