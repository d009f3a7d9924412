import { isSameName } from './answers.ts';
import { relayFrom, SERVICE_TYPE, type DnsRecord, type Relay } from './records.ts';

const MOST_RELAYS = 256;
const MOST_ADDRESSES = 8;

export interface FoundRelay extends Relay {
  readonly address: string;
  readonly port: number;
  /** One for each network on which it was heard. */
  readonly addresses: readonly string[];
}

interface Sighting {
  readonly instance: string;
  port?: number;
  texts?: string[];
  readonly addresses: Set<string>;
}

/** Pieces relays together from the records that arrive, in whatever order. */
export class Sightings {
  /** By the name in lower case. */
  readonly #byInstance = new Map<string, Sighting>();

  /** Instances of which only the name, or little more, is known. */
  get unresolved(): string[] {
    return [...this.#byInstance.values()]
      .filter(({ port, texts }) => !port || !texts)
      .map(({ instance }) => instance);
  }

  get relays(): FoundRelay[] {
    return [...this.#byInstance.values()]
      .flatMap(({ instance, port, texts = [], addresses }) => {
        const [address] = addresses;
        return port && address
          ? [{ ...relayFrom(instance, texts), address, port, addresses: [...addresses] }]
          : [];
      })
      .sort(
        (a, b) => a.brand.localeCompare(b.brand) || a.address.localeCompare(b.address) || a.port - b.port,
      );
  }

  /** Takes in the records of one response. */
  note(records: readonly DnsRecord[], sender: string): void {
    for (const record of records) {
      if (record.type !== 'PTR' && record.type !== 'SRV' && record.type !== 'TXT') continue;
      const instance = record.type === 'PTR' ? record.data : record.name;
      if (!instance.toLowerCase().endsWith(`.${SERVICE_TYPE}`)) continue;
      if (record.ttl === 0) this.#byInstance.delete(instance.toLowerCase());
      const sighting = record.ttl === 0 ? undefined : this.#sightingOf(instance);
      if (sighting && record.type === 'TXT') sighting.texts = [record.data].flat().map(String);
      if (sighting && record.type === 'SRV') {
        sighting.port = record.data.port;
        const address = addressOf(record.data.target, records) ?? sender;
        if (sighting.addresses.size < MOST_ADDRESSES) sighting.addresses.add(address);
      }
    }
  }

  #sightingOf(instance: string): Sighting | undefined {
    const key = instance.toLowerCase();
    if (!this.#byInstance.has(key) && this.#byInstance.size < MOST_RELAYS) {
      this.#byInstance.set(key, { instance, addresses: new Set() });
    }
    return this.#byInstance.get(key);
  }
}

function addressOf(host: string, records: readonly DnsRecord[]): string | undefined {
  for (const record of records) if (record.type === 'A' && isSameName(record.name, host)) return record.data;
  return undefined;
}
