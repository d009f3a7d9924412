import { MOST_STATE_BYTES } from '#shared/table/limits.ts';
import type { Entry, Refusal } from '#shared/table/notes.ts';
import type { Pantry } from './pantry.ts';
import { NO } from './refusals.ts';

/** What it costs to keep a key at all, so that tiny ones cannot pile up. */
const KEY_OVERHEAD_BYTES = 32;

function sizeOf(key: string, json: string | null | undefined): number {
  return typeof json === 'string' ? KEY_OVERHEAD_BYTES + Buffer.byteLength(key) + Buffer.byteLength(json) : 0;
}

/** A game's state: JSON text by key. */
export class SharedState {
  readonly #pantry: Pantry;
  readonly #values = new Map<string, string>();
  #bytes = 0;

  constructor(pantry: Pantry) {
    this.#pantry = pantry;
  }

  get entries(): Entry[] {
    return [...this.#values];
  }

  /** All of the patch is applied, or none of it. */
  apply(entries: readonly Entry[]): Refusal | undefined {
    const patch = new Map(entries);
    let growth = 0;
    for (const [key, json] of patch) growth += sizeOf(key, json) - sizeOf(key, this.#values.get(key));
    if (this.#bytes + growth > MOST_STATE_BYTES) return NO.moreState;
    if (!this.#pantry.resize(growth, this.#bytes)) return NO.memory;
    this.#bytes += growth;
    for (const [key, json] of patch) {
      if (json === null) this.#values.delete(key);
      else this.#values.set(key, json);
    }
    return undefined;
  }

  clear(): void {
    this.#pantry.resize(-this.#bytes);
    this.#bytes = 0;
    this.#values.clear();
  }
}
