import { decodeWish } from '#shared/games/graveyard/page-codec.ts';
import type { Clock } from '#engine/clock.ts';
import { Deadline } from '#engine/kit/deadline.ts';
import { LineReader, TOO_LONG } from '#engine/kit/line-reader.ts';
import type { Connection, Session } from '#engine/net/stream/session.ts';
import { decode, encode } from '#shared/games/graveyard/codec.ts';
import type { Games } from './games.ts';
import type { Usher } from './usher.ts';
import type { Reply } from '#shared/games/graveyard/messages.ts';

const LONGEST_REQUEST = 256;

/**
 * One connection. The real client makes one for each request, ends the request by half-closing, and wants
 * a bare reply. A client written from the document stays connected, and both sides end their lines.
 */
export class GraveyardSession implements Session {
  readonly #connection: Connection;
  readonly #games: Games;
  readonly #usher: Usher | undefined;
  readonly #lines = new LineReader(LONGEST_REQUEST);
  readonly #silence: Deadline;

  /** Only a guest has an usher. */
  constructor(connection: Connection, games: Games, clock: Clock, silenceMs: number, usher?: Usher) {
    this.#usher = usher;
    this.#connection = connection;
    this.#games = games;
    this.#silence = new Deadline(clock, silenceMs, () => connection.close('was silent'));
  }

  get unfinishedBytes(): number {
    return this.#lines.unfinishedBytes;
  }

  receive(chunk: Buffer): void {
    for (const line of this.#lines.read(chunk)) {
      if (line === TOO_LONG) {
        this.#send({ type: 'malformed' }, chunk.includes('\n') ? '\n' : '');
        this.#connection.close('sent a request that is too long');
        return;
      }
      this.#silence.renew();
      this.#answer(line, '\n');
    }
  }

  ended(): void {
    if (this.#lines.unfinishedBytes > 0) this.#answer(this.#lines.takeRest(), '');
  }

  dismissed(): void {
    this.#send({ type: 'wrong-credentials' }, '\n');
  }

  closed(): void {
    this.#silence.cancel();
    this.#usher?.seeOff(this.#connection);
  }

  #answer(text: string, ending: string): void {
    const wish = decodeWish(text);
    if (wish && this.#usher) {
      this.#usher.grant(this.#connection, wish);
      return;
    }
    const request = decode(text);
    const reply: Reply | undefined = request
      ? this.#games.answer(request, this.#connection.user.arrival)
      : { type: 'malformed' };
    const sentBytes = reply ? this.#send(reply, ending) : 0;
    const player = request && this.#games.userOf(request);
    if (!player) return;
    // Not through `countIn`: the connection has already added these bytes to the totals.
    player.bytesIn += text.length + ending.length;
    player.bytesOut += sentBytes;
  }

  #send(reply: Reply, ending: string): number {
    const bytes = Buffer.from(encode(reply) + ending);
    this.#connection.send(bytes);
    return bytes.length;
  }
}
