import { SvelteMap } from 'svelte/reactivity';
import type { Circle, Person } from './circle.svelte.ts';
import { urlFor } from './file-url.ts';
import { encodePiece, type NoteOf } from './notes.ts';

const PIECE_BYTES = 16 * 1024;
const READ_BYTES = 32 * PIECE_BYTES;

interface Order {
  next: number;
  until: number;
}

/** A file that this guest offers. It stays on their phone, and is read as others ask for it. */
export class Upload {
  readonly offer: NoteOf<'offer'>;
  readonly url: string;
  /** The phone moved or changed the file after it was picked. */
  isUnreadable = $state(false);
  readonly #file: File;
  readonly #circle: Circle;
  /** By UID: how much each receiver has been sent, or `Infinity` once it has it all. */
  readonly #sent = new SvelteMap<number, number>();
  readonly #orders = new SvelteMap<number, Order>();

  constructor(file: File, circle: Circle) {
    const [id = 0] = crypto.getRandomValues(new Uint32Array(1));
    this.offer = { partyline: 'offer', id, name: file.name, size: file.size, type: file.type };
    this.url = urlFor([file], file.type);
    this.#file = file;
    this.#circle = circle;
  }

  /** How many of those at the table have it. */
  get deliveries(): number {
    return this.#amounts.filter((sent) => sent === Infinity).length;
  }

  /** The bytes sent to the slowest of those who are still fetching it. */
  get progress(): number | undefined {
    const least = Math.min(...this.#amounts);
    return least === Infinity ? undefined : least;
  }

  get #amounts(): number[] {
    return this.#circle.others.flatMap(({ uid }) => this.#sent.get(uid) ?? []);
  }

  takeNote({ uid }: Person, note: NoteOf<'want' | 'got'>): void {
    if (note.partyline === 'got') {
      this.#sent.set(uid, Infinity);
      return;
    }
    const until = Math.min(note.to, this.#file.size);
    const order = this.#orders.get(uid);
    if (order) order.until = until;
    else void this.#fill(uid, { next: note.from, until });
  }

  discard(): void {
    URL.revokeObjectURL(this.url);
  }

  async #fill(uid: number, order: Order): Promise<void> {
    this.#orders.set(uid, order);
    // A new connection starts afresh, from what the receiver says it has.
    const { client } = this.#circle;
    try {
      while (order.next < order.until && client === this.#circle.client) {
        const end = Math.min(order.until, order.next + READ_BYTES);
        const batch = new Uint8Array(await this.#file.slice(order.next, end).arrayBuffer());
        for (let at = 0; at < batch.length; at += PIECE_BYTES) {
          const bytes = batch.subarray(at, at + PIECE_BYTES);
          await this.#circle.send(uid, encodePiece({ id: this.offer.id, offset: order.next + at, bytes }));
        }
        order.next = end;
        if (this.#sent.get(uid) !== Infinity) this.#sent.set(uid, end);
      }
    } catch {
      this.isUnreadable = true;
    } finally {
      this.#orders.delete(uid);
    }
  }
}
