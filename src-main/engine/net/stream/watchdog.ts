/** Past this many queued bytes, those who add to a queue are held back. */
export const CONGESTED_BYTES = 1024 * 1024;
/** They go on when it has drained to this. */
export const DRAINED_BYTES = CONGESTED_BYTES / 2;

const STALL_SECONDS = 10;
const HALF_SENT_SECONDS = 30;
const PING_EVERY_SECONDS = 10;
const UNANSWERED_SECONDS = 40;
const QUIET_SECONDS = 3;
const UNACKNOWLEDGED_SECONDS = 20;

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
  readonly isPinged: boolean;
}

/** Decides, from one look a second, when a connection has stopped working. It counts looks and reads no clock. */
export class Watchdog {
  #sentMark = 0;
  #stalledSeconds = 0;
  #receivedMark = 0;
  #halfSentSeconds = 0;
  #silentSeconds = 0;
  /** While the system holds bytes for the peer: what it last said, and how many seconds ago anything moved. */
  #awaited: { acknowledged: number; waitingBytes: number; progress: number; seconds: number } | undefined;

  get isFallingBehind(): boolean {
    return this.#stalledSeconds > 1;
  }

  /** Whether it would help to know what the peer has acknowledged. */
  get isInDoubt(): boolean {
    return this.isFallingBehind || this.#silentSeconds >= QUIET_SECONDS;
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

  /** The reason to end the connection, if there is one. */
  look(vitals: Vitals): string | undefined {
    if (this.#awaited) this.#awaited.seconds++;
    return this.#lookAtQueue(vitals) ?? this.#lookAtPacket(vitals) ?? this.#listen(vitals);
  }

  /** The same, from what the system knows: it shows a slow reader's progress, and a vanished peer's lack of it. */
  lookAtSystemQueue(writtenBytes: number, waitingBytes: number, isCongested: boolean): string | undefined {
    const acknowledged = writtenBytes - waitingBytes;
    const awaited = (this.#awaited ??= { acknowledged, waitingBytes, progress: 0, seconds: 0 });
    // A write that is half taken is not in `writtenBytes` yet, so a queue that shrank is progress too.
    const gain = Math.max(acknowledged - awaited.acknowledged, awaited.waitingBytes - waitingBytes, 0);
    awaited.acknowledged = Math.max(acknowledged, awaited.acknowledged);
    awaited.waitingBytes = waitingBytes;
    awaited.progress += gain;
    if (awaited.progress >= progressNeeded(isCongested)) this.#stalledSeconds = awaited.progress = 0;
    if (waitingBytes === 0) this.#awaited = undefined;
    else if (gain > 0) this.#silentSeconds = awaited.seconds = 0;
    else if (awaited.seconds >= UNACKNOWLEDGED_SECONDS) return 'stopped answering';
    return undefined;
  }

  #lookAtQueue({ queuedBytes, sentBytes, isCongested }: Vitals): string | undefined {
    const progress = sentBytes - this.#sentMark;
    if (queuedBytes === 0 || progress >= progressNeeded(isCongested)) {
      this.#sentMark = sentBytes;
      this.#stalledSeconds = 0;
    } else if (++this.#stalledSeconds >= STALL_SECONDS) {
      return 'stopped reading, or read too slowly to keep up';
    }
    return undefined;
  }

  #lookAtPacket({ receivedBytes, hasHalfPacket, isHeld }: Vitals): string | undefined {
    const hasSpoken = receivedBytes !== this.#receivedMark;
    this.#receivedMark = receivedBytes;
    if (hasSpoken) this.noteSignOfLife();
    this.#halfSentSeconds = hasHalfPacket && !isHeld && !hasSpoken ? this.#halfSentSeconds + 1 : 0;
    return this.#halfSentSeconds >= HALF_SENT_SECONDS
      ? `left a packet half-sent for ${HALF_SENT_SECONDS} s`
      : undefined;
  }

  #listen({ isHeld, isCongested, isPinged }: Vitals): string | undefined {
    // A ping waits behind everything queued before it, and a congested queue has a deadline of its own.
    this.#silentSeconds = isHeld || isCongested ? 0 : this.#silentSeconds + 1;
    return isPinged && this.#silentSeconds >= UNANSWERED_SECONDS ? 'stopped answering' : undefined;
  }
}

/** A queue that holds others back must do more than trickle, or one user could slow a whole group for good. */
function progressNeeded(isCongested: boolean): number {
  return isCongested ? CONGESTED_BYTES / 4 : 1;
}
