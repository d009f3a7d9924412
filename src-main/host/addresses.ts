import type { NetworkInterfaceInfo } from 'node:os';
import { canonicalRange, isLoopback, isWildcard } from '#shared/address.ts';
import type { GeneralSettings } from '#shared/contract/settings.ts';
import type { SharedAddress } from '#shared/contract/snapshot.ts';

export type Adapters = NodeJS.Dict<Pick<NetworkInterfaceInfo, 'address' | 'mac'>[]>;
type Kind = SharedAddress['kind'];

/** The first that fits. A `vEthernet` with any other name may well be the real network, behind a Hyper-V switch. */
const KIND_BY_NAME: readonly (readonly [RegExp, Kind])[] = [
  [/^(u?tun|tap|wg|ppp|zt|ipsec)|vpn|tailscale|zerotier|wireguard|hamachi|nordlynx|warp/i, 'vpn'],
  [/^vEthernet \((?!WSL|Default Switch|nat|Docker)/i, 'other'],
  [/^(docker|br-|veth|virbr|vmnet|vmenet|vboxnet|vnic|lx[cd]br|cni|podman|bridge1\d\d|awdl|llw)/i, 'virtual'],
  [/virtualbox|vmware|hyper-v|wsl|bluetooth/i, 'virtual'],
  [/^wl|wi-?fi|wlan|wireless/i, 'wifi'],
  [/^(eth|en|lan)|local area/i, 'ethernet'],
];
/** Windows calls the host-only adapters of VirtualBox, VMware and Parallels "Ethernet 2"; these give them away. */
const VIRTUAL_MAC = /^(0a:00:27|00:50:56:c0|00:1c:42:00:00)/i;
const KIND_RANK: Record<Kind, number> = { wifi: 0, ethernet: 0, other: 1, virtual: 3, vpn: 2, loopback: 9 };

/** Every address on which friends could reach us, the likeliest first. */
export function rankAddresses(
  adapters: Adapters,
  { bind, adapter: chosen }: GeneralSettings['network'],
): SharedAddress[] {
  const all = Object.entries(adapters).flatMap(([adapter, entries = []]) =>
    entries.map(({ address, mac }) => ({ address, adapter, kind: kindOf(adapter, address, mac) })),
  );
  if (!isWildcard(bind)) {
    const address = canonicalRange(bind) ?? bind;
    const known = all.find((entry) => entry.address === address);
    return [known ?? { address, adapter: '', kind: isLoopback(address) ? 'loopback' : 'other' }];
  }
  const rank = ({ address, adapter, kind }: SharedAddress): number => {
    // A link-local IPv6 address is of no use without the name of the friend's own adapter.
    if (/^fe80:/i.test(address)) return 100;
    const isIpv6 = address.includes(':');
    const isSelfAssigned = address.startsWith('169.254.');
    return (adapter === chosen ? -50 : KIND_RANK[kind]) + (isSelfAssigned ? 1.25 : 0) + (isIpv6 ? 1.5 : 0);
  };
  return all
    .filter(({ address }) => bind !== '0.0.0.0' || !address.includes(':'))
    .sort((a, b) => rank(a) - rank(b));
}

export function isOwnAddress(adapters: Adapters, address: string): boolean {
  return (
    isLoopback(address) ||
    Object.values(adapters).some((entries) => entries?.some((own) => own.address === address))
  );
}

function kindOf(adapter: string, address: string, mac: string): Kind {
  if (isLoopback(address)) return 'loopback';
  if (VIRTUAL_MAC.test(mac)) return 'virtual';
  return KIND_BY_NAME.find(([pattern]) => pattern.test(adapter))?.[1] ?? 'other';
}
