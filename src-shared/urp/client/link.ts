import { UrpError } from './errors.ts';
import { ReplyReader, type Reply } from './reply-reader.ts';
import type { Dial, Transport } from './transport.ts';
import { Wait } from './wait.ts';

const HIGH_WATER_BYTES = 256 * 1024;

interface LinkListener {
  onReply(reply: Reply): void;
  /** Called once, after the last reply. */
  onEnd(error: UrpError): void;
}

/** A connection in terms of packets: replies in order, back-pressure, and one ending. */
export class Link {
  /** Why it ended, once it has. */
  ending: UrpError | undefined;
  readonly #transport: Transport;
  readonly #listener: LinkListener;
  readonly #reader = new ReplyReader();
  #isGreeted = false;
  #isHeld = false;
  #hangUp: { error: UrpError | undefined } | undefined;
  #room: Wait<undefined> | undefined;

  constructor(dial: Dial, listener: LinkListener) {
    this.#listener = listener;
    this.#transport = dial({
      onBytes: (bytes) => {
        if (this.ending) return;
        this.#reader.push(bytes);
        this.#deliver();
      },
      onEnd: (error) => {
        this.#hangUp ??= { error };
        this.#deliver();
      },
    });
  }

  get bufferedBytes(): number {
    return this.ending ? 0 : this.#transport.bufferedBytes;
  }

  write(bytes: Uint8Array<ArrayBuffer>): void {
    this.#transport.write(bytes);
  }

  /** Resolves when there is room to write more. */
  room(): Promise<void> {
    if (this.bufferedBytes < HIGH_WATER_BYTES) return Promise.resolve();
    if (!this.#room || this.#room.isOver) {
      const room = (this.#room = new Wait());
      // Those who do not wait for room hear of the connection's end by its event, not as an unhandled rejection.
      room.promise.catch(() => undefined);
      this.#transport.whenDrained(() => room.resolve(undefined));
    }
    return this.#room.promise;
  }

  /** Holds replies back for a turn, so that code which awaited the last one can add its listeners first. */
  hold(): void {
    this.#isHeld = true;
    setTimeout(() => {
      this.#isHeld = false;
      this.#deliver();
    });
  }

  end(error: UrpError): void {
    if (this.ending) return;
    this.ending = error;
    if (error.code === 'closed') this.#transport.end();
    else this.#transport.destroy();
    this.#room?.reject(error);
    this.#listener.onEnd(error);
  }

  #deliver(): void {
    while (!this.#isHeld && !this.ending) {
      const reply = this.#nextReply();
      if (!reply) {
        const unexplained = this.#isGreeted ? 'connection-lost' : 'refused';
        if (this.#hangUp) this.end(this.#hangUp.error ?? new UrpError(unexplained));
        return;
      }
      this.#isGreeted = true;
      this.#listener.onReply(reply);
    }
  }

  #nextReply(): Reply | undefined {
    try {
      return this.#reader.next();
    } catch (error) {
      this.end(error instanceof UrpError ? error : new UrpError('protocol-error', undefined, error));
      return undefined;
    }
  }
}
