/** Unused allowance is kept this long, which lets a short burst through at full speed. */
const KEPT_MS = 1000;

/** One sender's account under the speed limit. The limit is passed in, since it can change at any time. */
export class Allowance {
  /** The time up to which the bytes so far have used the limit. */
  #paidUntil = -Infinity;

  /** Negative while the account is overdrawn. */
  bytesLeft(now: number, bytesPerSecond: number): number {
    this.#paidUntil = Math.max(this.#paidUntil, now - KEPT_MS);
    return ((now - this.#paidUntil) * bytesPerSecond) / 1000;
  }

  spend(bytes: number, bytesPerSecond: number): void {
    this.#paidUntil += (bytes * 1000) / bytesPerSecond;
  }
}
