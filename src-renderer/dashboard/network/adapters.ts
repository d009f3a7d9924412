import type { SharedAddress } from '#shared/contract/snapshot.ts';

const KINDS: Record<SharedAddress['kind'], string> = {
  wifi: 'Wi-Fi',
  ethernet: 'Ethernet',
  other: 'Network',
  virtual: 'Virtual adapter',
  vpn: 'VPN',
  loopback: 'This computer only',
};

/** "Wi-Fi (wlan0)" */
export function describeAdapter({ adapter, kind }: SharedAddress): string {
  return adapter === '' || adapter === KINDS[kind] ? KINDS[kind] : `${KINDS[kind]} (${adapter})`;
}

/** The best address of each adapter. */
export function adaptersOf(addresses: readonly SharedAddress[]): SharedAddress[] {
  return addresses.filter(
    ({ adapter }, index) =>
      adapter !== '' && addresses.findIndex((other) => other.adapter === adapter) === index,
  );
}
