import { FLAG, type Packet } from './packets.ts';

/** Enough for the longest message there can be. */
const MOST_CHUNKS = 256;

interface Unfinished {
  readonly chunks: Map<number, Uint8Array>;
  /** Known once the final chunk has come. */
  length?: number;
}

/** Joins chunks, which come in any order, into messages. When it holds too many, the oldest message is lost. */
export class Assembler {
  readonly #unfinished = new Map<number, Unfinished>();

  get heldChunks(): number {
    let count = 0;
    for (const { chunks } of this.#unfinished.values()) count += chunks.size;
    return count;
  }

  /** The message, if this chunk completes it. */
  add({ flags, chunk, sequence, body }: Packet): Uint8Array | undefined {
    const message: Unfinished = this.#unfinished.get(sequence) ?? { chunks: new Map() };
    message.chunks.set(chunk, body);
    if (flags & FLAG.final) message.length = chunk + 1;

    const whole = joined(message);
    if (whole) this.#unfinished.delete(sequence);
    else this.#unfinished.set(sequence, message);
    for (const oldest of this.#unfinished.keys()) {
      if (this.heldChunks <= MOST_CHUNKS) break;
      this.#unfinished.delete(oldest);
    }
    return whole;
  }
}

function joined({ chunks, length }: Unfinished): Uint8Array | undefined {
  if (length === undefined || chunks.size < length) return undefined;
  const ordered = Array.from({ length }, (_, index) => chunks.get(index));
  if (!ordered.every((chunk) => chunk !== undefined)) return undefined;
  const whole = new Uint8Array(ordered.reduce((sum, chunk) => sum + chunk.length, 0));
  let at = 0;
  for (const chunk of ordered) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}
