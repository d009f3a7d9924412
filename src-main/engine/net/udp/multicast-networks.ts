import { canonicalRange, isWildcard } from '#shared/address.ts';
import { messageOf } from '#shared/failure.ts';
import { every, type Timer } from '#engine/clock.ts';
import { ipv4Adapters, type Adapter } from './adapters.ts';
import type { Site } from '../listener.ts';
import { Outlet } from './multicast-outlet.ts';

const SURVEY_MS = 5000;

const keyOf = ({ name, address }: Adapter): string => `${name} ${address}`;

/** The networks on which a group is joined, kept current as adapters come and go. */
export class Networks {
  /** The bridged ones first, so that they win where two adapters reach one address. */
  outlets: readonly Outlet[] = [];
  readonly #site: Site;
  readonly #bridged: readonly string[];
  readonly #onNew: (outlet: Outlet) => void;
  readonly #timer: Timer;
  #problems: readonly string[] = [];
  #isSurveying = false;
  #isClosed = false;

  constructor(site: Site, bridged: readonly string[], onNew: (outlet: Outlet) => void) {
    this.#site = site;
    this.#bridged = bridged;
    this.#onNew = onNew;
    this.#timer = every(site.board.clock, SURVEY_MS, () => void this.survey());
  }

  async survey(): Promise<void> {
    if (this.#isSurveying) return;
    this.#isSurveying = true;
    const outlets: Outlet[] = [];
    const problems: string[] = [];
    for (const adapter of this.#wantedAdapters()) {
      try {
        const known = this.outlets.find((outlet) => keyOf(outlet.adapter) === keyOf(adapter));
        outlets.push(known ?? (await Outlet.open(this.#site, adapter)));
      } catch (error) {
        problems.push(`The adapter ${adapter.name} cannot carry multicast (${messageOf(error)}).`);
      }
    }
    this.#isSurveying = false;
    if (this.#isClosed) for (const outlet of outlets) outlet.close();
    else this.#adopt(outlets, problems);
  }

  /** Where a datagram from this address must be repeated. */
  beyond(address: string): Outlet[] {
    const bridged = this.#bridgedOutlets();
    const others = bridged.filter(({ adapter }) => !adapter.reaches(address));
    return others.length < bridged.length ? others : [];
  }

  close(): void {
    this.#isClosed = true;
    this.#timer.cancel();
    for (const outlet of this.outlets) outlet.close();
  }

  #wantedAdapters(): Adapter[] {
    const { bind } = this.#site;
    const all = ipv4Adapters(canonicalRange(bind));
    const isBridged = ({ name }: Adapter): boolean => this.#bridged.includes(name);
    const isBound = ({ address }: Adapter): boolean => isWildcard(bind) || address === canonicalRange(bind);
    return [...all.filter(isBridged), ...all.filter((adapter) => !isBridged(adapter) && isBound(adapter))];
  }

  #bridgedOutlets(): Outlet[] {
    return this.outlets.filter(({ adapter }) => this.#bridged.includes(adapter.name));
  }

  #adopt(outlets: readonly Outlet[], failures: readonly string[]): void {
    const before = this.outlets;
    this.outlets = outlets;
    for (const outlet of before) if (!outlets.includes(outlet)) outlet.close();
    for (const outlet of outlets) if (!before.includes(outlet)) this.#onNew(outlet);

    const { board, service } = this.#site;
    const problems = [...failures, ...this.#bridgeProblems()];
    for (const text of problems)
      if (!this.#problems.includes(text)) board.activity.record('problem', text, { service });
    this.#problems = problems;
  }

  *#bridgeProblems(): Iterable<string> {
    const present = this.#bridgedOutlets().map(({ adapter }) => adapter);
    const names = new Set(this.#bridged);
    if (names.size === 1) yield 'Nothing is bridged, because only one adapter is picked: pick a second.';
    for (const name of names) {
      if (present.some((adapter) => adapter.name === name)) continue;
      yield `There is no adapter named "${name}" with an IPv4 address. It will be bridged once there is.`;
    }
    for (const adapter of present) {
      const twin = present.find((other) => other.reaches(adapter.address));
      if (twin && twin !== adapter)
        yield `${twin.name} and ${adapter.name} are on one network, so they are not bridged.`;
    }
  }
}
