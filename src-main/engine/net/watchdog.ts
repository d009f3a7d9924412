/** Past this many queued bytes, those who add to a queue are held back. */
export const CONGESTED_BYTES = 1024 * 1024;
/** They go on when it has drained to this. */
export const DRAINED_BYTES = CONGESTED_BYTES / 2;

const STALL_SECONDS = 10;
const HALF_SENT_SECONDS = 30;
const PING_EVERY_SECONDS = 10;
const UNANSWERED_SECONDS = 40;

/** How a connection stands at one moment. */
export interface Vitals {
  readonly queuedBytes: number;
  readonly sentBytes: number;
  /** Whether its queue is holding others back. */
  readonly isCongested: boolean;
  /** Changes whenever more of a packet arrives. */
  readonly receivedBytes: number;
  readonly hasHalfPacket: boolean;
  /** Whether we have stopped reading from it, so that its silence is our doing. */
  readonly isHeld: boolean;
}

/** Decides, from one look a second, when a connection has stopped working. It counts looks and reads no clock. */
export class Watchdog {
  #sentMark = 0;
  #stalledSeconds = 0;
  #receivedMark = 0;
  #halfSentSeconds = 0;
  #silentSeconds = 0;

  get isFallingBehind(): boolean {
    return this.#stalledSeconds > 1;
  }

  get wantsPing(): boolean {
    return this.#silentSeconds > 0 && this.#silentSeconds % PING_EVERY_SECONDS === 0;
  }

  noteDrained(): void {
    this.#stalledSeconds = 0;
  }

  noteSignOfLife(): void {
    this.#silentSeconds = 0;
  }

  /** The reason to end the connection, if there is one. Silence counts only on a wire that is pinged. */
  look(vitals: Vitals, isPinged: boolean): string | undefined {
    return (
      this.#lookAtQueue(vitals) ?? this.#lookAtPacket(vitals) ?? (isPinged ? this.#listen(vitals) : undefined)
    );
  }

  #lookAtQueue({ queuedBytes, sentBytes, isCongested }: Vitals): string | undefined {
    const progress = sentBytes - this.#sentMark;
    // A queue that holds others back must do more than trickle, or one user could slow a whole group for good.
    if (queuedBytes === 0 || progress >= (isCongested ? CONGESTED_BYTES - DRAINED_BYTES : 1)) {
      this.#sentMark = sentBytes;
      this.#stalledSeconds = 0;
    } else if (++this.#stalledSeconds >= STALL_SECONDS) {
      return progress === 0 ? 'stopped reading what it was sent' : 'read too slowly to keep up';
    }
    return undefined;
  }

  #lookAtPacket({ receivedBytes, hasHalfPacket, isHeld }: Vitals): string | undefined {
    const isStuck = hasHalfPacket && !isHeld && receivedBytes === this.#receivedMark;
    this.#receivedMark = receivedBytes;
    this.#halfSentSeconds = isStuck ? this.#halfSentSeconds + 1 : 0;
    return this.#halfSentSeconds >= HALF_SENT_SECONDS
      ? `left a packet half-sent for ${HALF_SENT_SECONDS} s`
      : undefined;
  }

  #listen({ isHeld, isCongested }: Vitals): string | undefined {
    // A ping waits behind everything queued before it, and a congested queue has a deadline of its own.
    this.#silentSeconds = isHeld || isCongested ? 0 : this.#silentSeconds + 1;
    return this.#silentSeconds >= UNANSWERED_SECONDS ? 'stopped answering' : undefined;
  }
}
