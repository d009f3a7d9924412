import ipaddr from 'ipaddr.js';

type Address = ipaddr.IPv4 | ipaddr.IPv6;

const MAPPED_PREFIX_BITS = 96;

function parse(text: string): Address | undefined {
  // The library would also take "10.1" or "010.0.0.1", which people never mean.
  return ipaddr.IPv4.isValidFourPartDecimal(text) || ipaddr.IPv6.isValid(text)
    ? ipaddr.process(text)
    : undefined;
}

function parseRange(text: string): [Address, number] | undefined {
  const [, first = '', length] = /^([^/%]+)(?:%[^/]+)?(?:\/(\d{1,3}))?$/.exec(text.trim()) ?? [];
  const address = parse(first);
  if (!address) return undefined;
  const width = address.kind() === 'ipv4' ? 32 : 128;
  if (length === undefined) return [address, width];
  const bits = Number(length) - (width === 32 && first.includes(':') ? MAPPED_PREFIX_BITS : 0);
  return bits >= 0 && bits <= width ? [address, bits] : undefined;
}

export function isAddress(text: string): boolean {
  return parse(text) !== undefined;
}

/** The one spelling of an address that a socket reports: an IPv4-mapped address becomes its plain form. */
export function plainAddress(address: string): string {
  return address.replace(/^::ffff:(?=\d+\.)|%.*$/g, '');
}

/** The one spelling of an address or range that a person typed, or undefined if it is neither. */
export function canonicalRange(text: string): string | undefined {
  const range = parseRange(text);
  if (!range) return undefined;
  const [address, bits] = range;
  return bits === address.toByteArray().length * 8 ? address.toString() : `${address.toString()}/${bits}`;
}

/** A test for whether an address is, or lies within, the given address or range. */
export function rangeMatcher(text: string): (address: string) => boolean {
  const range = parseRange(text);
  const single = canonicalRange(text);
  if (!range || !text.includes('/')) return (address) => address === single;
  return (address) => {
    const parsed = parse(address);
    return parsed?.kind() === range[0].kind() && parsed.match(range);
  };
}

export function isLoopback(address: string): boolean {
  return parse(address)?.range() === 'loopback';
}

/** Whether listening on this address means listening on every adapter. */
export function isWildcard(address: string): boolean {
  return address === '' || parse(address)?.range() === 'unspecified';
}

/** An address and port as they are written in a URL. */
export function withPort(address: string, port: number): string {
  return address.includes(':') ? `[${address}]:${port}` : `${address}:${port}`;
}
