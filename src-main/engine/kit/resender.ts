import type { Clock, Timer } from '../clock.ts';

export interface ResendRules {
  readonly intervalMs: number;
  /** How often one datagram is sent again before the peer is given up on. */
  readonly mostResends: number;
  /** How many datagrams may await acknowledgement at once. */
  readonly mostWaiting: number;
}

/** A UDP peer will do. It is closed when it does not acknowledge. */
interface Recipient {
  send(datagram: Buffer): void;
  close(reason: string): void;
}

interface Waiting {
  readonly datagram: Buffer;
  readonly due: number;
  readonly resends: number;
}

/** Sends datagrams again and again until they are acknowledged. It runs no timer while none waits. */
export class Resender {
  readonly #clock: Clock;
  readonly #recipient: Recipient;
  readonly #rules: ResendRules;
  /** Soonest due first. */
  readonly #waiting = new Map<number, Waiting>();
  #timer: Timer | undefined;
  #isStopped = false;

  constructor(clock: Clock, recipient: Recipient, rules: ResendRules) {
    this.#clock = clock;
    this.#recipient = recipient;
    this.#rules = rules;
  }

  get waitingCount(): number {
    return this.#waiting.size;
  }

  /** The key is whatever an acknowledgement will name, such as the sequence number. */
  send(key: number, datagram: Buffer): void {
    if (this.#isStopped) return;
    if (this.#waiting.size >= this.#rules.mostWaiting) this.#giveUp();
    else this.#transmit(key, datagram, 0);
    this.#wakeForNext();
  }

  /** Says whether that datagram was waiting. */
  acknowledge(key: number): boolean {
    return this.#waiting.delete(key);
  }

  /** To be called when the peer has gone. */
  stop(): void {
    this.#isStopped = true;
    this.#waiting.clear();
    this.#timer?.cancel();
  }

  #transmit(key: number, datagram: Buffer, resends: number): void {
    this.#waiting.delete(key);
    this.#waiting.set(key, { datagram, resends, due: this.#clock.now() + this.#rules.intervalMs });
    this.#recipient.send(datagram);
  }

  #wakeForNext(): void {
    const [next] = this.#waiting.values();
    if (next) this.#timer ??= this.#clock.after(next.due - this.#clock.now(), () => this.#resendDue());
  }

  #resendDue(): void {
    this.#timer = undefined;
    // A timer may ring up to a millisecond early.
    const now = this.#clock.now() + 1;
    for (const [key, { datagram, due, resends }] of this.#waiting) {
      if (due > now) break;
      if (resends >= this.#rules.mostResends) this.#giveUp();
      else this.#transmit(key, datagram, resends + 1);
    }
    this.#wakeForNext();
  }

  #giveUp(): void {
    this.stop();
    this.#recipient.close('stopped acknowledging what it was sent');
  }
}
