import { rangeMatcher } from '#shared/address.ts';
import type { GeneralSettings } from '#shared/contract/settings.ts';

type Matcher = (address: string) => boolean;

/** The bans and the allow-list, ready to be asked. */
export class Access {
  readonly #bans: readonly { matches: Matcher; until: number }[];
  readonly #allowed: readonly Matcher[];

  constructor({ bans, allowList }: GeneralSettings['access']) {
    this.#bans = bans.map(({ address, until }) => ({
      matches: rangeMatcher(address),
      until: until === undefined ? Infinity : Date.parse(until),
    }));
    this.#allowed = allowList.map(rangeMatcher);
  }

  bans(address: string, date: number): boolean {
    return this.#bans.some((ban) => ban.until > date && ban.matches(address));
  }

  allows(address: string): boolean {
    return this.#allowed.length === 0 || this.#allowed.some((matches) => matches(address));
  }
}
