import { UrpError } from '../urp/client/errors.ts';
import { Wait } from '../urp/client/wait.ts';
import { encodeNote, type Deed, type Refusal } from './notes.ts';

/** A game that goes on calling `set` while it is cut off must not fill the phone. */
const MOST_WAITING_BYTES = 8 * 1024 * 1024;

interface Waiting {
  readonly deed: Deed;
  readonly note: Uint8Array;
  readonly wait: Wait<undefined>;
}

/** The deeds that the keeper has not answered yet, in order. Their numbers let it tell a repeat. */
export class Deeds {
  readonly #waiting = new Map<number, Waiting>();
  #lastNumber = 0;
  #bytes = 0;

  get waiting(): [number, Waiting][] {
    return [...this.#waiting];
  }

  /** `check` may throw to refuse its note. */
  add(deed: Deed, check: (note: Uint8Array) => void): Waiting {
    const note = encodeNote({ type: 'deed', number: this.#lastNumber + 1, deed });
    check(note);
    if (this.#bytes + note.length > MOST_WAITING_BYTES)
      throw new UrpError('too-large', 'More than 8 MiB of changes are waiting to reach the table.');
    const waiting = { deed, note, wait: new Wait<undefined>() };
    this.#bytes += note.length;
    this.#waiting.set(++this.#lastNumber, waiting);
    return waiting;
  }

  settle(number: number, refusal?: Refusal): Deed | undefined {
    const waiting = this.#waiting.get(number);
    if (!waiting) return undefined;
    this.#waiting.delete(number);
    this.#bytes -= waiting.note.length;
    if (refusal) waiting.wait.reject(new UrpError(refusal.code, refusal.message));
    else waiting.wait.resolve(undefined);
    return waiting.deed;
  }

  abandon(error: UrpError): void {
    for (const [number, { wait }] of this.#waiting) {
      // Those who did not wait for their deed hear of the end by its event, not as an unhandled rejection.
      wait.promise.catch(() => undefined);
      this.settle(number, error);
    }
  }
}
