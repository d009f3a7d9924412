/** Past this many, new delays replace the oldest. */
const MOST_DELAYS = 2 ** 22;

/** What the players of one trial have received between them. */
export class Tally {
  deliveries = 0;
  disordered = 0;
  /** Paced messages that the generator itself was too busy to send on time. */
  sentLate = 0;
  /** Called after each read. */
  onProgress: (() => void) | undefined;
  readonly #bySender: Uint32Array;
  readonly #delaysMs = new Float32Array(MOST_DELAYS);
  readonly #failure = new AbortController();
  #timed = 0;

  constructor(players: number) {
    this.#bySender = new Uint32Array(players);
  }

  /** Aborted when the trial cannot go on. */
  get failure(): AbortSignal {
    return this.#failure.signal;
  }

  fail(clause: string): void {
    if (!this.failure.aborted) this.#failure.abort(new Error(clause));
  }

  count(sender: number, delayMs: number): void {
    this.deliveries++;
    this.#bySender[sender] = this.deliveriesFrom(sender) + 1;
    this.#delaysMs[this.#timed++ % MOST_DELAYS] = delayMs;
  }

  deliveriesFrom(sender: number): number {
    return this.#bySender[sender] ?? 0;
  }

  /** The delays since the last call. */
  takeDelaysMs(): Float32Array {
    const delays = this.#delaysMs.slice(0, this.#timed);
    this.#timed = 0;
    return delays;
  }
}
