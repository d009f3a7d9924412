// A relay as DNS-SD records (RFC 6763), and back.
import { randomBytes } from 'node:crypto';
import type mdns from 'multicast-dns';
import { settings as relaySettings } from '#engine/services/urp/settings.ts';

export const SERVICE_TYPE = '_urp._tcp.local';
const ALL_TYPES = '_services._dns-sd._udp.local';
export const LIFE_SECONDS = 120;
const LONGEST_LABEL_BYTES = 63;
const KNOWN_KEYS = ['brand', ...Object.keys(relaySettings.parse({}).ports)];

export type DnsRecord = mdns.ResponsePacket['answers'][number];

export interface Relay {
  readonly brand: string;
  /** The open ones, by setting name. */
  readonly ports: Readonly<Record<string, number>>;
}

/** A relay's names on the network. Their random part keeps two relays of one brand apart. */
export class Listing {
  readonly #relay: Relay;
  readonly #instance: string;
  readonly #host: string;

  constructor(relay: Relay) {
    const id = randomBytes(4).toString('hex');
    this.#relay = relay;
    this.#instance = `${labelFor(relay.brand, ` (${id})`)}.${SERVICE_TYPE}`;
    this.#host = `partyline-${id}.local`;
  }

  recordsAt(address: string): DnsRecord[] {
    const { brand, ports } = this.#relay;
    const port = ports.tcp ?? Object.values(ports)[0] ?? 0;
    const texts = Object.entries({ brand, ...ports }).map(([key, value]) => `${key}=${value}`);
    const ttl = LIFE_SECONDS;
    return [
      { type: 'PTR', name: SERVICE_TYPE, ttl, data: this.#instance },
      { type: 'SRV', name: this.#instance, ttl, flush: true, data: { target: this.#host, port } },
      { type: 'TXT', name: this.#instance, ttl, flush: true, data: texts },
      { type: 'A', name: this.#host, ttl, flush: true, data: address },
    ];
  }
}

/** Tells those who browse for everything that there is such a thing as a relay. */
export const TYPE_RECORD: DnsRecord = { type: 'PTR', name: ALL_TYPES, ttl: LIFE_SECONDS, data: SERVICE_TYPE };

/** The library splits names at dots, and writes a label of any length without complaint. */
function labelFor(brand: string, suffix: string): string {
  const room = Buffer.alloc(LONGEST_LABEL_BYTES - suffix.length);
  const length = room.write(brand.replace(/[.\p{Cc}]/gu, ' '));
  return `${room.toString('utf8', 0, length)}${suffix}`.trim();
}

/** What an instance's TXT record says. A relay that gives no brand goes by the name of its instance. */
export function relayFrom(instance: string, texts: readonly string[]): Relay {
  let brand = instance.slice(0, -SERVICE_TYPE.length - 1);
  const ports: Record<string, number> = {};
  const seen = new Set<string>();
  for (const text of texts) {
    // Case means nothing in a key, and only its first use counts (§6.4).
    const [, written = '', value] = /^([a-z]+)(?:=(.*))?$/is.exec(text) ?? [];
    const folded = written.toLowerCase();
    const isRepeat = seen.has(folded);
    seen.add(folded);
    if (isRepeat || value === undefined) continue;
    const key = KNOWN_KEYS.find((known) => known.toLowerCase() === folded) ?? written;
    if (key === 'brand') brand = value;
    else if (/^[1-9]\d*$/.test(value) && Number(value) <= 0xffff) ports[key] = Number(value);
  }
  return { brand, ports };
}
