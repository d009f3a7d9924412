import type { Report } from '#shared/games/pacman/reports.ts';
import type { Clock } from '#engine/clock.ts';
import { BYTES_TO_GUESS_BY, guessFormat } from './formats/guess.ts';
import type { Decoder, Format } from './formats/format.ts';

/** Ten times what the real game sends. Following more would take time from the relay. */
const MOST_A_SECOND = { bytes: 1024 * 1024, messages: 10_000 };

/** Follows what one player sends, for the dashboard. It has no say in what is passed on. */
export class Onlooker {
  /** Undefined until it has been guessed. */
  format: Format | undefined;
  hasMissedSomething = false;
  readonly #clock: Clock;
  #start: Buffer = Buffer.alloc(0);
  #decoder: Decoder | undefined;
  #second = { endsAt: -Infinity, bytes: 0, messages: 0 };
  #hasLostItsPlace = false;

  constructor(clock: Clock, format: Format | undefined) {
    this.#clock = clock;
    this.format = format;
  }

  *readStream(chunk: Buffer): Generator<Report> {
    if (this.#hasLostItsPlace) return;
    const bytes = this.format ? chunk : Buffer.concat([this.#start, chunk]);
    if (!this.format && bytes.length < BYTES_TO_GUESS_BY) {
      this.#start = bytes;
      return;
    }
    this.format ??= guessFormat(bytes);
    this.#decoder ??= this.format.decoder();
    this.#hasLostItsPlace = !(yield* this.#read(this.#decoder, bytes));
  }

  *readDatagram(datagram: Buffer): Generator<Report> {
    if (this.format) yield* this.#read(this.format.decoder(), datagram);
  }

  /** Returns whether it had the time to read it all. */
  *#read(decoder: Decoder, bytes: Buffer): Generator<Report, boolean> {
    if (!this.#affords('bytes', bytes.length)) return false;
    for (const reports of decoder.read(bytes)) {
      if (!this.#affords('messages', 1)) return false;
      if (reports === 'garbled') this.hasMissedSomething = true;
      else yield* reports;
    }
    return true;
  }

  #affords(what: keyof typeof MOST_A_SECOND, amount: number): boolean {
    const now = this.#clock.now();
    if (now >= this.#second.endsAt) this.#second = { endsAt: now + 1000, bytes: 0, messages: 0 };
    this.#second[what] += amount;
    const isTooMuch = this.#second[what] > MOST_A_SECOND[what];
    this.hasMissedSomething ||= isTooMuch;
    return !isTooMuch;
  }
}
