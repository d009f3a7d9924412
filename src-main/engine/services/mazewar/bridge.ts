import type { Clock } from '#engine/clock.ts';
import type { Channel, Source } from '#engine/net/udp/multicast.ts';
import { Throttle } from '#engine/throttle.ts';
import type { Report } from './dialects/dialect.ts';
import { Recent } from './recent.ts';

/** The most that any real client sends or reads. */
const LONGEST_DATAGRAM = 2048;
const CARRIED = { burst: 2000, perSecond: 1000 };
/** Safely less than the five seconds for which a client lists a silent rat. */
const ACQUAINTED_MS = 4500;
const STANDING_BACK_MS = 3000;

/** Repeats one game's packets, unchanged, on the networks that cannot hear them. */
export class Bridge {
  readonly #channel: Channel;
  readonly #carried: Throttle;
  /** These two hold a rat and a network. */
  readonly #shown: Recent;
  readonly #leftToAnother: Recent;

  constructor(channel: Channel, clock: Clock) {
    this.#channel = channel;
    this.#carried = new Throttle(clock, CARRIED);
    this.#shown = new Recent(clock, ACQUAINTED_MS);
    this.#leftToAnother = new Recent(clock, STANDING_BACK_MS);
  }

  carry(datagram: Buffer, report: Report, source: Source): void {
    for (const network of this.#channel.beyond(source)) {
      const key = `${report.id} ${network}`;
      if (this.#leftToAnother.has(key) || (report.isForAcquaintances && !this.#shown.has(key))) continue;
      if (!this.#carried.spend(network)) continue;
      if (report.sighting) this.#shown.add(key);
      this.#channel.repeat(datagram.subarray(0, LONGEST_DATAGRAM), network);
    }
  }

  /** A copy of a packet on another network is a second bridge's work. Of the two, the lower address carries on. */
  noteCopy({ id }: Report, { address, network }: Source): void {
    if (network !== undefined && address < network) this.#leftToAnother.add(`${id} ${network}`);
  }
}
