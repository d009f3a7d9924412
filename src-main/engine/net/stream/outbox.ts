import { Budget } from './budget.ts';
import { ByteList, type Ledger } from './byte-list.ts';
import type { Wire } from './wire.ts';

/** Long writes are faster, but progress shows only when one completes. So they grow while the peer keeps up. */
const WRITE_BYTES = { least: 128 * 1024, most: 1024 * 1024 };

/** What is on its way to one peer. Bytes gather here during a turn of the event loop and leave in one write. */
export class Outbox {
  /** Added, and not yet taken by the system. */
  queuedBytes = 0;
  readonly #wire: Wire;
  readonly #ledger: Ledger;
  readonly #onSent: (bytes: number) => void;
  /** Never an empty list: one that waited would outlive collections, and carry its later pieces into old space. */
  #gathered: Buffer[] | undefined;
  #backlog: ByteList | undefined;
  /** This queue's own account, opened when it first has to wait. */
  #account: Budget | undefined;
  #longestWrite = WRITE_BYTES.least;
  #writingBytes = 0;
  #retained: readonly Buffer[] | undefined;

  constructor(wire: Wire, ledger: Ledger, onSent: (bytes: number) => void) {
    this.#wire = wire;
    this.#ledger = ledger;
    this.#onSent = onSent;
  }

  /** A short piece that waits keeps alive all of the chunk that it came in. */
  get heldBytes(): number {
    return Math.max(this.queuedBytes, this.#account?.usedBytes ?? 0);
  }

  /** The bytes are not copied, and must not change afterwards. */
  add(bytes: Buffer): void {
    this.queuedBytes += bytes.length;
    if (this.#gathered) this.#gathered.push(bytes);
    else this.#gathered = [bytes];
  }

  flush(): void {
    const pieces = this.#gathered;
    if (!pieces) return;
    this.#gathered = undefined;
    if (this.#writingBytes === 0 && !this.#backlog && this.queuedBytes <= this.#longestWrite) {
      this.#write(pieces, this.queuedBytes);
      return;
    }
    this.#backlog ??= new ByteList(this.#openAccount());
    for (const piece of pieces) this.#backlog.append(piece);
    if (this.#writingBytes === 0) this.#writeBacklog();
  }

  discard(): void {
    this.#releaseWrite();
    this.#backlog?.take();
    this.#backlog = this.#gathered = undefined;
    this.queuedBytes = this.#writingBytes = 0;
  }

  #writeBacklog(): void {
    if (!this.#backlog) return;
    const length = Math.min(this.#backlog.length, this.#longestWrite);
    const pieces = this.#backlog.take(length);
    if (this.#backlog.length === 0) this.#backlog = undefined;
    this.#write(pieces, length);
  }

  #write(pieces: Buffer[], length: number): void {
    const written = this.#wire.pack(pieces, length);
    this.#writingBytes = length;
    if (this.#wire.write(written, this.#onWritten)) {
      this.#longestWrite = Math.min(Math.max(this.#longestWrite, 2 * length), WRITE_BYTES.most);
      this.#onWritten();
      return;
    }
    this.#longestWrite = WRITE_BYTES.least;
    this.#retained = written;
    for (const piece of written) this.#openAccount().retain(piece);
  }

  readonly #onWritten = (): void => {
    const length = this.#writingBytes;
    if (length === 0) return;
    this.queuedBytes -= length;
    this.#writingBytes = 0;
    this.#releaseWrite();
    this.#writeBacklog();
    this.#onSent(length);
  };

  #openAccount(): Ledger {
    return (this.#account ??= new Budget(this.#ledger));
  }

  #releaseWrite(): void {
    if (!this.#retained) return;
    for (const piece of this.#retained) this.#account?.release(piece);
    this.#retained = undefined;
  }
}
