import type { Connection } from '../../net/session.ts';
import type { Dialect } from './dialects/dialect.ts';
import type { Message } from './packets.ts';

const SLAB_BYTES = 64 * 1024;
/** A longer payload is forwarded where it lies, since copying it would cost more than listing it. */
const LONGEST_COPIED_BYTES = 4096;

/**
 * Spells messages in one dialect, each of them once however many users get it. Short ones are laid end to end
 * in a slab, so that a burst of them reaches each outbox as a single range.
 */
export class TextWriter {
  readonly dialect: Dialect;
  #slab = Buffer.allocUnsafeSlow(SLAB_BYTES);
  /** The latest message, and where its packet (or the head of a long one) lies in the slab. */
  #message: Message | undefined;
  #start = 0;
  #end = 0;

  constructor(dialect: Dialect) {
    this.dialect = dialect;
  }

  write(message: Message, connection: Connection): void {
    if (message !== this.#message) this.#encode(message);
    connection.send(this.#slab, this.#start, this.#end);
    if (message.payload.length <= LONGEST_COPIED_BYTES) return;
    for (const piece of message.payload.pieces) connection.send(piece);
  }

  #encode(message: Message): void {
    const { length, pieces } = message.payload;
    const isCopied = length <= LONGEST_COPIED_BYTES;
    if (this.#end + this.dialect.textHeadBytes + (isCopied ? length : 0) > SLAB_BYTES) {
      this.#slab = Buffer.allocUnsafeSlow(SLAB_BYTES);
      this.#end = 0;
    }
    this.#message = message;
    this.#start = this.#end;
    this.dialect.writeTextHead(this.#slab, this.#start, message);
    this.#end += this.dialect.textHeadBytes;
    if (!isCopied) return;
    for (const piece of pieces) {
      this.#slab.set(piece, this.#end);
      this.#end += piece.length;
    }
  }
}
