import type { GeneralSettings } from '#shared/contract/settings.ts';
import type { SharedAddress } from '#shared/contract/snapshot.ts';
import { allInterfaces } from '#engine/net/udp/adapters.ts';
import { isOwnAddress, rankAddresses, routerOf, type Adapters } from './addresses.ts';
import { readRouters, type Router } from './routers.ts';

/**
 * Reading the routers may take a program. It is done at every look for a while after the adapters change, since a
 * route follows its address, and then now and again.
 */
const EAGER_LOOKS = 5;
const LOOKS_BETWEEN_READINGS = 30;

export interface NetworkSources {
  readonly readAdapters?: () => Adapters;
  readonly readRouters?: () => Promise<Router[]>;
}

type Choices = GeneralSettings['network'];

/** Follows this computer from network to network. */
export class NetworkWatch {
  readonly #sources: Required<NetworkSources>;
  #adapters: Adapters = {};
  #routers: readonly Router[] = [];
  #looksSinceChange = 0;

  constructor(sources: NetworkSources) {
    this.#sources = {
      readAdapters: sources.readAdapters ?? allInterfaces,
      readRouters: sources.readRouters ?? readRouters,
    };
  }

  async look(): Promise<void> {
    const adapters = this.#sources.readAdapters();
    if (JSON.stringify(adapters) !== JSON.stringify(this.#adapters)) this.#looksSinceChange = 0;
    this.#adapters = adapters;
    const looks = this.#looksSinceChange++;
    if (looks >= EAGER_LOOKS && looks % LOOKS_BETWEEN_READINGS !== 0) return;
    // Without routers, the adapters' names still decide.
    this.#routers = await this.#sources.readRouters().catch(() => this.#routers);
  }

  addresses(choices: Choices): SharedAddress[] {
    const connections = { adapters: this.#adapters, routers: this.#routers, platform: process.platform };
    return rankAddresses(connections, choices);
  }

  /** Differs when the address that is shared is on another network. */
  identity(choices: Choices): string {
    const [shared] = this.addresses(choices);
    return JSON.stringify([shared, shared && routerOf(shared, this.#routers)]);
  }

  isOwn(address: string): boolean {
    return isOwnAddress(this.#adapters, address);
  }
}
