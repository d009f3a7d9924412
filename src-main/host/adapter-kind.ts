// What an adapter is, as far as its name and addresses give it away.
import { isLoopback } from '#shared/address.ts';
import type { SharedAddress } from '#shared/contract/snapshot.ts';

type Kind = SharedAddress['kind'];
type Clues = readonly (readonly [RegExp, Kind])[];

/** Windows calls these "Ethernet 2" and the like. */
const BY_MAC: Clues = [
  // VirtualBox, VMware and Parallels, on the host's side.
  [/^(0a:00:27|00:50:56:c0|00:1c:42:00:00)/i, 'virtual'],
  // OpenVPN's TAP, Cisco, Fortinet, GlobalProtect and Hamachi.
  [/^(00:ff|00:05:9a:3c|00:09:0f:(fe|aa)|02:50:41|7a:79:19)/i, 'vpn'],
];

/** The first that fits. */
const BY_NAME: Clues = [
  [/^(u?tun|tap|wg|ppp|zt|feth|ipsec|cscotun|gpd\d|ham\d)|vpn|tailscale|zerotier|wireguard|wintun/i, 'vpn'],
  [/hamachi|nordlynx|warp|mullvad|proton/i, 'vpn'],
  // With any other name, this may well be the real network, behind a Hyper-V switch.
  [/^vEthernet(?! \((WSL|Default Switch|nat\b|Docker))/i, 'other'],
  [/^(docker|br-[\da-f]{12}|veth|virbr|vmnet|vmenet|vboxnet|vnic|(lx[cd]|incus|mpqemu)br)/i, 'virtual'],
  [/^(cni|flannel|cali|podman|awdl|llw|anpi)|virtualbox|vmware|hyper-v|wsl|bluetooth/i, 'virtual'],
  // Windows's own hotspot, whose name ends alike in every language.
  [/\* ?\d+$/, 'other'],
  [/^wl|wi\p{Pd}?fi|wlan|wireless|drahtlos|draadloos|sans fil|inalámbric|sem fio|bezprzewod/iu, 'wifi'],
  [/беспровод|无线|無線|ワイヤレス|무선/iu, 'wifi'],
  [/^(eth|en|lan)|local area|以太网|乙太網路|イーサネット|이더넷/iu, 'ethernet'],
];

/** A tunnel has no hardware address. */
const NO_MAC = '00:00:00:00:00:00';
/** On macOS, Internet Sharing and virtual machines both get a `bridge100`. These subnets are the machines'. */
const MAC_GUEST_SUBNET = /^(192\.168\.(6[4-9]|105)|10\.211\.55|10\.37\.129)\./;

export function kindOf(adapter: string, address: string, mac: string, platform: string): Kind {
  if (isLoopback(address)) return 'loopback';
  const fitting = (clues: Clues, text: string): Kind | undefined =>
    clues.find(([pattern]) => pattern.test(text))?.[1];
  const kind = fitting(BY_MAC, mac) ?? fitting(BY_NAME, adapter);
  // Some Linux sandboxes hide every hardware address, so there a name counts for more.
  if (mac === NO_MAC && (platform === 'win32' || !kind)) return 'vpn';
  if (/^bridge1\d\d$/.test(adapter) && MAC_GUEST_SUBNET.test(address)) return 'virtual';
  // A Mac's Wi-Fi, cable and tethered phone are all `en` and a number.
  return platform === 'darwin' && kind === 'ethernet' ? 'other' : (kind ?? 'other');
}
