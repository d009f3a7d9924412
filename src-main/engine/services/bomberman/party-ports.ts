import type { Listener } from '#engine/net/listener.ts';
import type { StreamHandler } from '#engine/net/stream/session.ts';
import type { ServiceContext } from '#engine/service.ts';
import type { BombermanSettings } from './settings.ts';

const ANY_PORT = 0;
const HIGHEST_PORT = 65535;

/** Opens a port for each party: any free one, or one from the operator's range. */
export class PartyPorts {
  readonly #context: ServiceContext<BombermanSettings>;
  /** Longest unused first, so that a list a moment old does not lead a player into another party. */
  readonly #unused = new Set<number>();

  constructor(context: ServiceContext<BombermanSettings>) {
    this.#context = context;
    const { firstPartyPort: first, partyPortCount: count } = context.settings;
    if (first === ANY_PORT) return;
    for (let port = first; port < first + count && port <= HIGHEST_PORT; port++) this.#unused.add(port);
  }

  /** Undefined if no port would open. */
  async open(handler: StreamHandler): Promise<Listener | undefined> {
    if (this.#context.settings.firstPartyPort === ANY_PORT) return this.#try(ANY_PORT, handler);
    for (const port of [...this.#unused]) {
      // Another party may have taken it while this one tried the last.
      if (!this.#unused.delete(port)) continue;
      const listener = await this.#try(port, handler);
      if (listener) return this.#givenBackOnClose(listener);
      this.#unused.add(port);
    }
    return undefined;
  }

  #try(port: number, handler: StreamHandler): Promise<Listener | undefined> {
    return this.#context.listen.extraTcp(port, handler).catch(() => undefined);
  }

  #givenBackOnClose(listener: Listener): Listener {
    return {
      port: listener.port,
      close: () => {
        listener.close();
        this.#unused.add(listener.port);
      },
    };
  }
}
