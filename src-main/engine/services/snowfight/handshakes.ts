import type { Clock } from '#engine/clock.ts';
import type { Stranger } from '#engine/net/udp/udp-session.ts';
import type { Random } from '#engine/random.ts';
import { END, FLAG, seasoningOf } from '#shared/games/snowfight/packets.ts';

const WORD_BYTES = 4;
const ANSWER_MS = 15_000;
const MOST_WAITING = 1024;

/** The two datagrams with which a client connects. */
export interface Handshake {
  readonly salt: Buffer;
  readonly seasoning: Uint8Array;
}

interface Challenge extends Handshake {
  readonly pepper: Buffer;
  readonly due: number;
}

/** Challenges strangers: salt comes, pepper goes, and only who hears the pepper can send their XOR. */
export class Handshakes {
  readonly #clock: Clock;
  readonly #random: Random;
  /** By address and port, oldest first. */
  readonly #waiting = new Map<string, Challenge>();

  constructor(clock: Clock, random: Random) {
    this.#clock = clock;
    this.#random = random;
  }

  /** Gives the handshake when this datagram completes it. */
  hear(word: Buffer, stranger: Stranger): Handshake | undefined {
    if (word.length !== WORD_BYTES || word.equals(END)) return undefined;
    const key = `${stranger.address} ${stranger.port}`;
    let challenge = this.#waiting.get(key);
    this.#waiting.delete(key);
    if (!challenge || challenge.due <= this.#clock.now()) challenge = this.#challengeFor(word);
    else if (!word.equals(challenge.salt)) return word.equals(challenge.seasoning) ? challenge : undefined;

    this.#waiting.set(key, challenge);
    const [oldest = key] = this.#waiting.keys();
    if (this.#waiting.size > MOST_WAITING) this.#waiting.delete(oldest);
    stranger.reply(challenge.pepper);
    return undefined;
  }

  #challengeFor(salt: Buffer): Challenge {
    // A client reads a doubled challenge as a packet. Starting like an acknowledgement makes that harmless.
    const pepper = Buffer.of(FLAG.ack | FLAG.final, ...this.#random.bytes(WORD_BYTES - 1));
    const seasoning = seasoningOf(salt, pepper);
    return { salt, pepper, seasoning, due: this.#clock.now() + ANSWER_MS };
  }
}
