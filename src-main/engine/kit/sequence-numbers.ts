/** Numbers of a fixed width that count up and wrap around to 0. */
export class SequenceNumbers {
  readonly #span: number;

  constructor(bits: number) {
    this.#span = 2 ** bits;
  }

  next(sequence: number): number {
    return (sequence + 1) % this.#span;
  }

  /** How far `sequence` lies after `other`, by the shorter way round: negative if it came before. */
  distance(sequence: number, other: number): number {
    const ahead = (sequence - other + this.#span) % this.#span;
    return ahead < this.#span / 2 ? ahead : ahead - this.#span;
  }

  isAfter(sequence: number, other: number): boolean {
    return this.distance(sequence, other) > 0;
  }
}
