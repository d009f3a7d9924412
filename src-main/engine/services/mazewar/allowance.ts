import type { Clock } from '#engine/clock.ts';
import { Throttle } from '#engine/throttle.ts';
import type { Report } from './dialects/dialect.ts';

const NAME_REQUESTS = { burst: 2, perSecond: 2 };
const FOR_A_RAT = { burst: 200, perSecond: 100 };
const FOR_AN_ADDRESS = { burst: 800, perSecond: 400 };

/** How much of what a sender says is heeded: far more than play needs, and far less than a flood. */
export class Allowance {
  readonly #nameRequests: Throttle;
  readonly #byRat: Throttle;
  readonly #byAddress: Throttle;

  constructor(clock: Clock) {
    this.#nameRequests = new Throttle(clock, NAME_REQUESTS);
    this.#byRat = new Throttle(clock, FOR_A_RAT);
    this.#byAddress = new Throttle(clock, FOR_AN_ADDRESS);
  }

  spend({ id, asks }: Report, address: string): boolean {
    const rat = `${id} ${address}`;
    // One real client asks for a name tens of thousands of times a second, which must not crowd out its moves.
    if (typeof asks === 'number' && !this.#nameRequests.spend(`${rat} ${asks}`)) return false;
    return this.#byRat.spend(rat) && this.#byAddress.spend(address);
  }
}
