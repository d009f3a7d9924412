import { Tally } from './tally.ts';
import type { User } from './user.ts';

/** Some connections, counted by the head: however many a guest has, they are one. */
export class Crowd {
  readonly users = new Map<number, User>();
  readonly byAddress = new Tally();
  /** Screens only watch, so they are left out of this one. */
  readonly byService = new Tally();
  heads = 0;
  /** How many of the heads are screens. */
  screens = 0;

  add(user: User): void {
    this.users.set(user.id, user);
    this.#count(user, 1);
  }

  remove(user: User): void {
    this.users.delete(user.id);
    this.#count(user, -1);
  }

  #count(user: User, change: 1 | -1): void {
    const { address, service } = user.arrival;
    const others = [...(user.guest?.users ?? [])].filter((other) => other !== user);
    const isScreen = user.guest?.isScreen ?? false;
    if (others.length === 0) this.heads += change;
    if (others.length === 0 && isScreen) this.screens += change;
    if (!others.some(({ arrival }) => arrival.address === address)) this.byAddress.add(address, change);
    if (!isScreen && !others.some(({ arrival }) => arrival.service === service))
      this.byService.add(service, change);
  }
}
