import type { Clock } from '#engine/clock.ts';
import { Deadline } from '#engine/kit/deadline.ts';
import type { Random } from '#engine/random.ts';

const QUIET_MS = 60_000;
/** Keeps our pings from crossing those of a client that waits just as long. */
const JITTER_MS = 10_000;
const ANSWER_MS = 60_000;

interface Reactions {
  ping(): void;
  giveUp(): void;
}

/** Pings a client that has gone quiet, and gives up on one that stays so. Anything it sends is an answer. */
export class Pulse {
  readonly #clock: Clock;
  readonly #quietMs: number;
  readonly #reactions: Reactions;
  #deadline: Deadline;
  #hasPinged = false;

  constructor(clock: Clock, random: Random, reactions: Reactions) {
    this.#clock = clock;
    this.#quietMs = QUIET_MS + random.below(JITTER_MS);
    this.#reactions = reactions;
    this.#deadline = this.#awaitQuiet();
  }

  renew(): void {
    if (this.#hasPinged) {
      this.cancel();
      this.#deadline = this.#awaitQuiet();
    } else {
      this.#deadline.renew();
    }
  }

  cancel(): void {
    this.#deadline.cancel();
  }

  #awaitQuiet(): Deadline {
    this.#hasPinged = false;
    return new Deadline(this.#clock, this.#quietMs, () => {
      this.#hasPinged = true;
      this.#deadline = new Deadline(this.#clock, ANSWER_MS, () => this.#reactions.giveUp());
      this.#reactions.ping();
    });
  }
}
