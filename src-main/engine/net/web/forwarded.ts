import type { IncomingMessage } from 'node:http';
import { canonicalRange, isAddress } from '#shared/address.ts';

/**
 * Whose request this is. Each proxy appends the address that it heard from to `X-Forwarded-For`, so the list is
 * read from its end, for as long as the one who wrote the entry is trusted. The rest is the guest's own word.
 */
export function originOf(
  { headers }: Pick<IncomingMessage, 'headers'>,
  peer: string,
  isProxy: (address: string) => boolean,
): string {
  const hops = String(headers['x-forwarded-for'] ?? '').split(',');
  let origin = peer;
  while (isProxy(origin)) {
    const earlier = addressIn(hops.pop() ?? '');
    if (earlier === undefined) break;
    origin = earlier;
  }
  return origin;
}

/** Some proxies add the port. */
function addressIn(hop: string): string | undefined {
  const address = hop.trim().replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2');
  return isAddress(address) ? canonicalRange(address) : undefined;
}
