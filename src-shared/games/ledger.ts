import type { Json, Table, TableState } from '../table/types.ts';

/** A key of the state is `TERM.TAG/PAGE`. The tag tells apart two referees who chose the same term. */
const KEY = /^((\d{1,15})\.\w*\/)(.*)$/;

export type Pages = ReadonlyMap<string, Json>;

/**
 * The part of a table's state that only the referee writes.
 *
 * A referee who is cut off goes on writing for a moment, and the kit delivers all of that on their return. So each
 * referee copies the pages under a term of its own, and everyone reads the latest term alone.
 */
export class Ledger {
  readonly #table: Table;
  readonly #stopListening: () => void;
  #own: { prefix: string; pages: Map<string, Json> } | undefined;

  constructor(table: Table) {
    this.#table = table;
    this.#stopListening = table.on('referee', () => (this.#own = undefined));
  }

  /** Changes with the referee. */
  get term(): string {
    return this.#own?.prefix ?? latestIn(this.#table.state).prefix;
  }

  get pages(): Pages {
    if (this.#own) return this.#own.pages;
    const { term } = this;
    const pages = new Map<string, Json>();
    for (const [key, value] of Object.entries(this.#table.state)) {
      if (term && key.startsWith(term) && value !== undefined) pages.set(key.slice(term.length), value);
    }
    return pages;
  }

  /** Says whether this member may write. A referee calls it regularly, to take over and to sweep up. */
  preside(): boolean {
    const { isReferee, state } = this.#table;
    if (!isReferee) return false;
    const latest = latestIn(state);
    const patch: Partial<TableState> = {};
    if (latest.prefix !== this.#own?.prefix) {
      const prefix = `${latest.number + 1}.${Math.random().toString(36).slice(2, 6)}/`;
      // The nameless page holds the term while there is no other.
      this.#own = { prefix, pages: new Map(this.pages).set('', true) };
      for (const [page, value] of this.#own.pages) patch[prefix + page] = value;
    }
    for (const key of Object.keys(state)) {
      if (KEY.test(key) && !key.startsWith(this.term)) patch[key] = undefined;
    }
    if (Object.keys(patch).length > 0) this.#set(patch);
    return true;
  }

  /** A page that is set to `undefined` is removed. */
  write(changes: Readonly<Partial<TableState>>): void {
    if (!this.#own) return;
    const patch: Partial<TableState> = {};
    for (const [page, value] of Object.entries(changes)) {
      if (value === undefined) this.#own.pages.delete(page);
      else this.#own.pages.set(page, value);
      patch[this.#own.prefix + page] = value;
    }
    this.#set(patch);
  }

  close(): void {
    this.#stopListening();
  }

  /** After a refusal, the next term starts from what the keeper has. */
  #set(patch: Partial<TableState>): void {
    this.#table.set(patch).catch(() => (this.#own = undefined));
  }
}

function latestIn(state: Readonly<Partial<TableState>>): { prefix: string; number: number } {
  let latest = { prefix: '', number: 0 };
  for (const key of Object.keys(state)) {
    const [, prefix = '', digits = '0'] = KEY.exec(key) ?? [];
    const number = Number(digits);
    if (number > latest.number || (number === latest.number && prefix > latest.prefix))
      latest = { prefix, number };
  }
  return latest;
}
