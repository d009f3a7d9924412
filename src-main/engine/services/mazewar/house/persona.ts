import type { Clock } from '#engine/clock.ts';
import type { Rat } from '../rat.ts';
import type { Body } from './body.ts';

/** Safe in every dialect that does not cut names shorter still. */
const LONGEST_NAME_BYTES = 19;

export interface Company {
  readonly clock: Clock;
  /** The real clients' rats. */
  readonly others: Iterable<Rat>;
  /** The ids of all the host's rats in this game. */
  housemates(): number[];
}

/** One of the host's rats, as the clients of one game know it. */
export class Persona {
  readonly id: number;
  readonly body: Body;
  readonly company: Company;
  #sequence = 0;

  constructor(id: number, body: Body, company: Company) {
    this.id = id;
    this.body = body;
    this.company = company;
  }

  get name(): string {
    const { read } = new TextEncoder().encodeInto(this.body.name, new Uint8Array(LONGEST_NAME_BYTES));
    return this.body.name.slice(0, read);
  }

  /** The start of its next packet. */
  header(): { id: number; sequence: number } {
    return { id: this.id, sequence: ++this.#sequence };
  }
}
