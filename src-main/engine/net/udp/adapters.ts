import { networkInterfaces } from 'node:os';
import { rangeMatcher } from '#shared/address.ts';

/** A network adapter that can carry IPv4 multicast. */
export interface Adapter {
  readonly name: string;
  readonly address: string;
  /** Whether an address is on its subnet. Node does not say which adapter a datagram came in on, so this stands in. */
  readonly reaches: (address: string) => boolean;
}

/** Those that are up, loopback aside. One that has several addresses goes by `preferred`, or else by its first. */
export function ipv4Adapters(preferred?: string): Adapter[] {
  return Object.entries(allInterfaces()).flatMap(([name, all = []]) => {
    const entries = all.filter(({ family, internal }) => family === 'IPv4' && !internal);
    const subnets = entries.map(({ cidr, address }) => rangeMatcher(cidr ?? address));
    const { address } = entries.find((entry) => entry.address === preferred) ?? entries[0] ?? {};
    return address ? [{ name, address, reaches: (other) => subnets.some((holds) => holds(other)) }] : [];
  });
}

export function allInterfaces(): ReturnType<typeof networkInterfaces> {
  try {
    return networkInterfaces();
  } catch {
    // Some sandboxes forbid the question.
    return {};
  }
}
