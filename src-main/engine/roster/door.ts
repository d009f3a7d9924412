import { isLoopback, rangeMatcher } from '#shared/address.ts';
import type { GuestClaim } from '#shared/contract/guests.ts';
import type { GeneralSettings } from '#shared/contract/settings.ts';
import type { Clock } from '../clock.ts';
import { Access } from './access.ts';
import type { Crowd } from './crowd.ts';
import type { Guest } from './guest.ts';
import type { Refusal } from './refusals.ts';
import type { Arrival } from './user.ts';

/** A browser opens six connections to load one page, however low the limits on players are. */
const FEWEST_VISITORS = { fromAnAddress: 8, inAll: 512 };
/** A page takes two or three, and those of a locked phone linger for a while. */
const MOST_CONNECTIONS_OF_A_GUEST = 16;

/** Who may come in, under one version of the settings. */
export class Door {
  readonly #settings: GeneralSettings;
  readonly #access: Access;
  readonly #clock: Clock;

  constructor(settings: GeneralSettings, clock: Clock) {
    this.#settings = settings;
    this.#access = new Access(settings.access);
    this.#clock = clock;
  }

  bans(address: string): boolean {
    return this.#access.bans(address, this.#clock.date());
  }

  bansGuest({ addresses }: Guest): boolean {
    return addresses.some((address) => this.bans(address));
  }

  bars(address: string): Refusal | undefined {
    if (this.bans(address)) return 'banned';
    return this.#access.allows(address) ? undefined : 'not-allowed';
  }

  isProxy(address: string): boolean {
    return this.#settings.network.trustedProxies.some((proxy) => rangeMatcher(proxy)(address));
  }

  /** `guest` is whom its claim names, if the host knows them. */
  refusalFor(arrival: Arrival, guest: Guest | undefined, crowd: Crowd): Refusal | undefined {
    const { address, claim, visitor } = arrival;
    const refusal = this.bars(address) ?? (guest && claim && this.refusalForGuest(guest, claim));
    if (refusal) return refusal;
    const belongs = (guest !== undefined && !guest.isRemoved) || (claim?.isScreen && isLoopback(address));
    if (this.#settings.access.closed && !visitor && !belongs) return 'closed';
    const isCounted = !visitor && guest !== undefined && guest.users.size > 0;
    return isCounted ? undefined : this.#lackOfRoom(arrival, crowd);
  }

  refusalForGuest(guest: Guest, { isKnocking }: GuestClaim): Refusal | undefined {
    if (this.bansGuest(guest)) return 'banned';
    if (guest.isRemoved && !isKnocking) return 'removed';
    return guest.users.size >= MOST_CONNECTIONS_OF_A_GUEST ? 'address-full' : undefined;
  }

  #lackOfRoom({ address, visitor }: Arrival, crowd: Crowd): Refusal | undefined {
    const { maxUsers, maxUsersPerAddress } = this.#settings.limits;
    const floor = visitor ? FEWEST_VISITORS : { fromAnAddress: 0, inAll: 0 };
    if (crowd.heads >= Math.max(maxUsers, floor.inAll)) return 'full';
    const perAddress = Math.max(maxUsersPerAddress || Infinity, floor.fromAnAddress);
    return crowd.byAddress.of(address) >= perAddress ? 'address-full' : undefined;
  }
}
