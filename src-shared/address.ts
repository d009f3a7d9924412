import ipaddr from 'ipaddr.js';

type Address = ipaddr.IPv4 | ipaddr.IPv6;

const MAPPED_PREFIX_BITS = 96;

function parse(text: string): Address | undefined {
  // The library would also take "10.1" or "010.0.0.1", which people never mean.
  return ipaddr.IPv4.isValidFourPartDecimal(text) || ipaddr.IPv6.isValid(text)
    ? ipaddr.process(text)
    : undefined;
}

/** `192.168.1.*` and `192.168.1.0/255.255.255.0` are both `192.168.1.0/24`. */
function withPrefixLength(text: string): string {
  const [, start] = /^((?:\d+\.){1,3})[*x](?:\.[*x]){0,2}$/i.exec(text) ?? [];
  const parts = start?.split('.').slice(0, -1);
  if (parts) return `${[...parts, 0, 0, 0].slice(0, 4).join('.')}/${parts.length * 8}`;
  if (text.toLowerCase() === 'localhost') return '127.0.0.1';
  const [, first, mask = ''] = /^([\d.]+)\/([\d.]+)$/.exec(text) ?? [];
  const length = parse(mask)?.prefixLengthFromSubnetMask();
  return typeof length === 'number' ? `${first}/${length}` : text;
}

/** The ends of `10.0.0.5-10.0.0.9`, or of `10.0.0.5-9`. */
function parseSpan(text: string): [Address, Address] | undefined {
  const [from = '', to = '', more] = text.split(/[-–]/).map((end) => end.trim());
  const [first, last] = [parse(from), parse(/^\d+$/.test(to) ? from.replace(/(?<=\.)\d+$|.*:.*/, to) : to)];
  if (more !== undefined || !first || first.kind() !== last?.kind()) return undefined;
  return numberOf(first) <= numberOf(last) ? [first, last] : undefined;
}

function numberOf(address: Address): bigint {
  return address.toByteArray().reduce((sum, byte) => (sum << 8n) + BigInt(byte), 0n);
}

function parseRange(text: string): [Address, number] | undefined {
  const [, first = '', length] =
    /^([^/%]+)(?:%[^/]+)?(?:\/(\d{1,3}))?$/.exec(withPrefixLength(text.trim())) ?? [];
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
  if (!range) return parseSpan(text)?.join('-');
  const [address, bits] = range;
  return bits === address.toByteArray().length * 8 ? address.toString() : `${address.toString()}/${bits}`;
}

/** A test for whether an address is, or lies within, the given address or range. */
export function rangeMatcher(text: string): (address: string) => boolean {
  const canonical = canonicalRange(text) ?? '';
  const [range, span] = [parseRange(canonical), parseSpan(canonical)];
  if (span) {
    const [first, last] = [numberOf(span[0]), numberOf(span[1])];
    return (address) => {
      const parsed = parse(address);
      return parsed?.kind() === span[0].kind() && numberOf(parsed) >= first && numberOf(parsed) <= last;
    };
  }
  if (!range || !canonical.includes('/')) return (address) => !!range && address === canonical;
  return (address) => {
    const parsed = parse(address);
    return parsed?.kind() === range[0].kind() && parsed.match(range);
  };
}

export function isLoopback(address: string): boolean {
  return parse(address)?.range() === 'loopback';
}

/** Whether this name or address means, on every computer, that computer itself. */
export function isLocalName(host: string): boolean {
  return isLoopback(host) || /(^|\.)localhost\.?$/.test(host);
}

/** Whether listening on this address means listening on every adapter. */
export function isWildcard(address: string): boolean {
  return address === '' || parse(address)?.range() === 'unspecified';
}

/** An address and port as they are written in a URL. */
export function withPort(address: string, port: number): string {
  return address.includes(':') ? `[${address}]:${port}` : `${address}:${port}`;
}

/** Where guests are sent. A scheme or port belongs to the party page, as when a proxy stands before it. */
export interface HostParts {
  readonly host: string;
  readonly scheme: string | undefined;
  readonly port: number | undefined;
}

const HOST_NAME = /^(?!-)[\p{L}\p{N}_-]{1,63}(\.[\p{L}\p{N}_-]{1,63})*\.?$/u;

/** Reads a name or address as people paste it: bare, with a port, or as the URL of a site's front page. */
export function splitHost(text: string): HostParts | undefined {
  const written = isAddress(text) && text.includes(':') ? `[${text}]` : text;
  const [, scheme, bracketed, plain = '', digits] =
    /^(?:(https?):\/\/)?(?:\[([^%\]]+)\]|([^:/]+))(?::(\d{1,5}))?\/?$/.exec(written.toLowerCase()) ?? [];
  const address = parse(bracketed ?? plain)?.toString();
  // A browser takes a name that ends in a number for a mistyped address.
  const isName = HOST_NAME.test(plain) && !/(^|\.)\d+\.?$/.test(plain);
  const host = address ?? (isName ? plain : '');
  const port = digits === undefined ? undefined : Number(digits);
  return isWildcard(host) || port === 0 || (port ?? 0) > 65535 ? undefined : { host, scheme, port };
}
