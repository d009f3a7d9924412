import type { NetworkInterfaceInfo } from 'node:os';
import { canonicalRange, isLoopback, isWildcard } from '#shared/address.ts';
import type { GeneralSettings } from '#shared/contract/settings.ts';
import type { SharedAddress } from '#shared/contract/snapshot.ts';
import { kindOf } from './adapter-kind.ts';
import type { Router } from './routers.ts';

export type Adapters = NodeJS.Dict<Pick<NetworkInterfaceInfo, 'address' | 'mac'>[]>;

/** How this computer is connected. */
export interface Connections {
  readonly adapters: Adapters;
  readonly routers: readonly Router[];
  readonly platform: string;
}

/** Every address on which friends could reach us, the likeliest first. */
export function rankAddresses(
  { adapters, routers, platform }: Connections,
  { bind, adapter: chosen }: Pick<GeneralSettings['network'], 'bind' | 'adapter'>,
): SharedAddress[] {
  const all = Object.entries(adapters).flatMap(([adapter, entries = []]) =>
    entries.map(({ address, mac }): SharedAddress => {
      const kind = kindOf(adapter, address, mac, platform);
      // Whatever it is called, the way to the router is a real network. Only a VPN has one and is not.
      const isReal = kind === 'virtual' && routerOf({ address, adapter }, routers) !== undefined;
      return { address, adapter, kind: isReal ? 'other' : kind };
    }),
  );
  if (!isWildcard(bind)) {
    const address = canonicalRange(bind) ?? bind;
    const known = all.find((entry) => entry.address === address);
    return [known ?? { address, adapter: '', kind: isLoopback(address) ? 'loopback' : 'other' }];
  }
  return all
    .filter(({ address }) => bind !== '0.0.0.0' || !address.includes(':'))
    .map((entry) => ({ entry, drawbacks: drawbacksOf(entry, routers, chosen) }))
    .sort((a, b) => a.drawbacks.map((size, at) => size - (b.drawbacks[at] ?? 0)).find(Boolean) ?? 0)
    .map(({ entry }) => entry);
}

/** The gravest first: each counts only between addresses that are alike in all before it. */
function drawbacksOf(entry: SharedAddress, routers: readonly Router[], chosen: string): number[] {
  const { address, adapter, kind } = entry;
  const router = routerOf(entry, routers);
  return [
    // A link-local IPv6 address is of no use without the name of the friend's own adapter.
    /^fe80:/i.test(address),
    adapter !== chosen,
    kind === 'loopback',
    kind === 'virtual',
    kind === 'vpn',
    address.includes(':'),
    address.startsWith('169.254.'),
    router ? routers.indexOf(router) : routers.length,
    kind === 'other',
    adapter.startsWith('bridge'),
  ].map(Number);
}

export function routerOf(
  { address, adapter }: Omit<SharedAddress, 'kind'>,
  routers: readonly Router[],
): Router | undefined {
  return routers.find(({ via }) => via === adapter || via === address);
}

export function isOwnAddress(adapters: Adapters, address: string): boolean {
  return (
    isLoopback(address) ||
    Object.values(adapters).some((entries) => entries?.some((own) => own.address === address))
  );
}
