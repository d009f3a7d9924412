/** The length of the packet that starts at `at`, or Infinity while too little of it has come to tell. */
export type Measure = (bytes: Buffer, at: number) => number;

/** Cuts a stream into packets, which it shows where they lie. Only the tail of a chunk is ever kept. */
export class PacketSplitter {
  readonly #measure: Measure;
  readonly #onPacket: (bytes: Buffer, start: number, end: number) => void;
  #kept = Buffer.alloc(0);
  #keptLength = 0;

  constructor(measure: Measure, onPacket: (bytes: Buffer, start: number, end: number) => void) {
    this.#measure = measure;
    this.#onPacket = onPacket;
  }

  push(chunk: Buffer): void {
    // Only what finishes the kept packet is copied.
    const kept = this.#keptLength;
    const missing = kept === 0 ? Infinity : this.#measure(this.#kept.subarray(0, kept), 0) - kept;
    if (missing >= chunk.length) return this.#split(chunk);
    this.#split(chunk.subarray(0, missing));
    this.#split(chunk.subarray(missing));
  }

  #split(chunk: Buffer): void {
    const bytes = this.#keptLength === 0 ? chunk : this.#keep(chunk);
    let at = 0;
    while (at < bytes.length) {
      const end = at + this.#measure(bytes, at);
      if (end > bytes.length) break;
      this.#onPacket(bytes, at, end);
      at = end;
    }
    if (at === 0 && bytes !== chunk) return;
    this.#keptLength = 0;
    if (at < bytes.length) this.#keep(bytes.subarray(at));
  }

  /** Returns all that is kept. */
  #keep(bytes: Buffer): Buffer {
    const length = this.#keptLength + bytes.length;
    if (length > this.#kept.length) this.#kept = Buffer.concat([this.#kept], 2 * length);
    bytes.copy(this.#kept, this.#keptLength);
    this.#keptLength = length;
    return this.#kept.subarray(0, length);
  }
}
