import { UrpSession } from './urp-session.ts';
import type { Listings, Wishes } from './listings.ts';

/** A user whose groups can be found through the party page, for as long as it is connected. */
export class ListedSession extends UrpSession {
  readonly #listings: Listings;

  constructor(listings: Listings, wishes: Wishes, ...session: ConstructorParameters<typeof UrpSession>) {
    super(...session);
    this.#listings = listings;
    listings.add(this, wishes);
  }

  override closed(): void {
    this.#listings.remove(this);
    super.closed();
  }
}
