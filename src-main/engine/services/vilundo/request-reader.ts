import { LONGEST_MESSAGE_BYTES, type Request } from '#shared/games/vilundo/packets.ts';
import { OPENING, packet, type Need, type Rule } from './grammar.ts';

const NO_BYTES: Buffer = Buffer.alloc(0);

/** Feeds the grammar from a stream cut anywhere. It holds one field at a time. */
export class RequestReader {
  /** The bytes kept of a packet that has not all arrived. */
  unfinishedBytes = 0;
  readonly #opening = [...OPENING];
  #rule: Rule | undefined;
  #need: Need = 0;
  #field = NO_BYTES;

  /** The requests that this chunk completes. A caller that stops early gives up the rest of the chunk. */
  *read(chunk: Buffer): Generator<Request, void> {
    for (let at = 0; at < chunk.length;) {
      // A new rule has asked for nothing yet, and is given just that to set it going.
      this.#rule ??= (this.#opening.shift() ?? packet)();
      at = this.#need === 'text' ? this.#takeText(chunk, at) : this.#takeBytes(chunk, at, this.#need);
      if (at > chunk.length) return;

      const step = this.#rule.next(this.#field);
      this.#field = NO_BYTES;
      this.#need = step.done ? 0 : step.value;
      if (!step.done) continue;
      this.#rule = undefined;
      this.unfinishedBytes = 0;
      yield step.value;
    }
  }

  /** These two return where the field ends, which is past the end of the chunk if more is to come. */
  #takeBytes(chunk: Buffer, start: number, length: number): number {
    const end = start + length - this.#field.length;
    this.#keep(chunk.subarray(start, end));
    return end;
  }

  #takeText(chunk: Buffer, start: number): number {
    const zero = chunk.indexOf(0, start);
    const end = zero === -1 ? chunk.length : zero;
    const room = LONGEST_MESSAGE_BYTES + 1 - this.#field.length;
    this.#keep(chunk.subarray(start, Math.min(end, start + room)));
    return end + 1;
  }

  #keep(bytes: Buffer): void {
    if (bytes.length === 0) return;
    this.#field = Buffer.concat([this.#field, bytes]);
    this.unfinishedBytes += bytes.length;
  }
}
