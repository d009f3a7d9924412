import { canonicalRange, isLoopback, isWildcard } from '#shared/address.ts';
import { messageOf } from '#shared/failure.ts';
import { ipv4Adapters, type Adapter } from '#engine/net/udp/adapters.ts';
import { Listing, type Relay } from './records.ts';
import { Responder } from './responder.ts';

interface Party extends Relay {
  readonly bind: string;
}

/** Keeps the relay announced by mDNS on every adapter that it listens on. */
export class Announcer {
  readonly #onProblem: (sentence: string) => void;
  #plan: string | undefined;
  #responders: Responder[] = [];
  #farewells: Promise<unknown> = Promise.resolve();
  #hasComplained = false;
  #isClosed = false;

  constructor(onProblem: (sentence: string) => void) {
    this.#onProblem = onProblem;
  }

  /** Cheap enough to call every second: it acts only when the party or the adapters have changed. */
  update(party: Party | undefined): void {
    const isWanted =
      party && !this.#isClosed && !isLoopback(party.bind) && Object.keys(party.ports).length > 0;
    const adapters = isWanted ? adaptersFor(party.bind) : [];
    const plan = isWanted ? JSON.stringify([party, adapters]) : undefined;
    if (plan === this.#plan) return;
    this.#plan = plan;
    this.#hasComplained = false;
    const farewells = this.#responders.splice(0).map((responder) => responder.close());
    this.#farewells = Promise.allSettled([this.#farewells, ...farewells]).then(() => undefined);
    if (isWanted) this.#announce(party, adapters);
  }

  /** Tells the network that the relay is gone. */
  async close(): Promise<void> {
    this.#isClosed = true;
    this.update(undefined);
    await this.#farewells;
  }

  #announce(party: Party, adapters: readonly Adapter[]): void {
    if (adapters.length === 0 && !isWildcard(party.bind)) this.#complain('it listens on no IPv4 address');
    const listing = new Listing(party);
    for (const adapter of adapters) {
      const trouble = (reason: string): void => this.#complain(`${reason}, on ${adapter.name}`);
      try {
        this.#responders.push(new Responder(adapter, listing.recordsAt(adapter.address), trouble));
      } catch (error) {
        trouble(messageOf(error));
      }
    }
  }

  #complain(reason: string): void {
    if (this.#hasComplained || this.#plan === undefined) return;
    this.#hasComplained = true;
    this.#onProblem(`The party could not be announced (${reason}). Players can still join by its address.`);
  }
}

function adaptersFor(bind: string): Adapter[] {
  const address = canonicalRange(bind);
  return ipv4Adapters(address).filter((adapter) => isWildcard(bind) || adapter.address === address);
}
