import type { Circle, Person } from './circle.svelte.ts';
import { urlFor } from './file-url.ts';
import type { NoteOf, Piece } from './notes.ts';

/** At most two of these are on their way, so a file never crowds out the game or piles up at the relay. */
const BATCH_BYTES = 256 * 1024;
const BLOB_BYTES = 4 * 1024 * 1024;

/** A file that somebody else offers. The receiver pulls it, so a sleeping phone holds nobody up. */
export class Download {
  readonly offer: NoteOf<'offer'>;
  received = $state(0);
  isStarted = $state(false);
  /** Set once the whole file is here. */
  url = $state<string>();
  #source: Person;
  readonly #circle: Circle;
  #asked = 0;
  #blobs: Blob[] = [];
  #loose: Uint8Array<ArrayBuffer>[] = [];
  #packed = 0;

  constructor(offer: NoteOf<'offer'>, source: Person, circle: Circle) {
    this.offer = offer;
    this.#source = $state.raw(source);
    this.#circle = circle;
  }

  get isSourceHere(): boolean {
    const source = this.#circle.find(this.#source.uid);
    return source !== undefined && source.doing !== 'away';
  }

  start(): void {
    this.isStarted = true;
    this.#proceed();
  }

  resume(source: Person): void {
    if (source.identity !== this.#source.identity) return;
    this.#source = source;
    this.#asked = this.received;
    if (this.isStarted) this.#proceed();
  }

  take(sender: Person, { offset, bytes }: Piece): void {
    if (sender.uid !== this.#source.uid || offset !== this.received || offset + bytes.length > this.#asked)
      return;
    this.#loose.push(bytes);
    this.received += bytes.length;
    this.#proceed();
  }

  discard(): void {
    if (this.url) URL.revokeObjectURL(this.url);
  }

  #proceed(): void {
    const { id, size, type } = this.offer;
    if (this.received === size || this.received - this.#packed >= BLOB_BYTES) {
      // A browser can keep a Blob on disk, which a phone needs for a large file.
      this.#blobs.push(new Blob(this.#loose.splice(0)));
      this.#packed = this.received;
    }
    if (this.received === size) {
      this.url ??= urlFor(this.#blobs.splice(0), type);
      this.#circle.tell(this.#source.uid, { partyline: 'got', id });
    } else if (this.#asked < size && this.#asked - this.received <= BATCH_BYTES) {
      const from = this.#asked;
      this.#asked = Math.min(size, this.received + 2 * BATCH_BYTES);
      this.#circle.tell(this.#source.uid, { partyline: 'want', id, from, to: this.#asked });
    }
  }
}
