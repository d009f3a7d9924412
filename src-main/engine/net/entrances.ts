import type { Listener } from './listener.ts';
import type { StreamHandler } from './stream/session.ts';
import type { DatagramHandler } from './udp/udp-session.ts';

const HIGHEST_PORT = 65535;

export interface DatagramEntrance {
  readonly kind: 'datagrams';
  readonly handler: DatagramHandler;
  /** The number of the port that it stands for, or 0. */
  readonly port: number;
}

/** A way into a service that needs no socket of its own. */
export type Entrance = { readonly kind: 'stream'; readonly handler: StreamHandler } | DatagramEntrance;

/** What a service listens with, for browsers to reach through the gateway whether or not its ports are open. */
export class Entrances {
  /** By a port's name, or by the number of one that is open for a while. */
  readonly #byPort = new Map<string, Entrance>();
  #lastNumber = 0;

  /** Without a port, the first that the service declared. */
  find(port: string | undefined): Entrance | undefined {
    const [first] = this.#byPort.values();
    return port === undefined ? first : this.#byPort.get(port);
  }

  add(name: string, entrance: Entrance): void {
    this.#byPort.set(name, entrance);
  }

  /** Stands beside a real port that is open for a while, or in for one under a number that is free here. */
  addExtra(handler: StreamHandler, real: Listener | undefined): Listener {
    const port = real?.port ?? this.#freeNumber();
    const entrance = { kind: 'stream', handler } as const;
    this.add(String(port), entrance);
    return {
      port,
      close: () => {
        if (this.find(String(port)) === entrance) this.#byPort.delete(String(port));
        real?.close();
      },
    };
  }

  #freeNumber(): number {
    if (this.#byPort.size >= HIGHEST_PORT) throw new RangeError('Every port number is taken.');
    do this.#lastNumber = (this.#lastNumber % HIGHEST_PORT) + 1;
    while (this.#byPort.has(String(this.#lastNumber)));
    return this.#lastNumber;
  }
}
