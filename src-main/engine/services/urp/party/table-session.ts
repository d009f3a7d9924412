import { UrpSession } from '../urp-session.ts';
import type { Tables, Wishes } from './tables.ts';

/** A user whose groups can be found through the party page, for as long as it is connected. */
export class TableSession extends UrpSession {
  readonly #tables: Tables;

  constructor(tables: Tables, wishes: Wishes, ...session: ConstructorParameters<typeof UrpSession>) {
    super(...session);
    this.#tables = tables;
    tables.add(this, wishes);
  }

  override closed(): void {
    this.#tables.remove(this);
    super.closed();
  }
}
