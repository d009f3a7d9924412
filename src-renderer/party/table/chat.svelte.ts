import { printable } from '#shared/text.ts';
import type { Circle, Person } from './circle.svelte.ts';
import { Download } from './download.svelte.ts';
import { NOTE_START, type NoteOf, type Piece } from './notes.ts';
import { Upload } from './upload.svelte.ts';

export const LONGEST_TEXT = 2000;
const MOST_LINES = 300;
/** Past either of these, a file comes only when the guest taps it. */
const UNASKED_BYTES = { each: 32 * 1024 * 1024, inAll: 128 * 1024 * 1024 };

export interface Line {
  readonly number: number;
  /** Undefined for news of the table itself. */
  readonly author?: Person;
  readonly isMine?: boolean;
  readonly text?: string;
  readonly file?: Upload | Download;
}

export class Chat {
  lines = $state.raw<readonly Line[]>([]);
  /** How many lines others have written, ever. */
  heard = $state(0);
  readonly #circle: Circle;
  #count = 0;
  #unaskedBytes = 0;

  constructor(circle: Circle) {
    this.#circle = circle;
  }

  say(text: string): void {
    this.#circle.broadcast(text.startsWith(NOTE_START) ? ` ${text}` : text);
    this.#add({ author: this.#circle.me, isMine: true, text });
  }

  share(file: File): void {
    const upload = new Upload(file, this.#circle);
    this.#circle.tellPages(upload.offer);
    this.#add({ author: this.#circle.me, isMine: true, file: upload });
  }

  hear(author: Person, text: string): void {
    const isBinary = /[\0\ufffd]/.test(text);
    const shown = printable(text.trim().replace(/\s+/g, ' '), LONGEST_TEXT);
    if (shown && !isBinary) this.#add({ author, text: shown });
  }

  /** Offering every file again serves latecomers, and resumes what a lost connection cut short. */
  welcome(person: Person, isNewcomer: boolean): void {
    if (isNewcomer) this.#add({ text: `${person.name} joined` });
    for (const { file } of this.lines) if (file instanceof Upload) this.#circle.tell(person.uid, file.offer);
  }

  farewell(person: Person): void {
    this.#add({ text: `${person.name} left` });
  }

  takeNote(sender: Person, note: NoteOf<'offer' | 'want' | 'got'>): void {
    const file = this.#fileOf(note.id);
    if (sender.identity === undefined) return;
    if (note.partyline !== 'offer') {
      if (file instanceof Upload) file.takeNote(sender, note);
    } else if (file instanceof Download) {
      file.resume(sender);
    } else if (!file) {
      this.#takeOffer(sender, note);
    }
  }

  takePiece(sender: Person, piece: Piece): void {
    const file = this.#fileOf(piece.id);
    if (file instanceof Download) file.take(sender, piece);
  }

  close(): void {
    for (const { file } of this.lines) file?.discard();
  }

  #takeOffer(author: Person, offer: NoteOf<'offer'>): void {
    const download = new Download(offer, author, this.#circle);
    this.#add({ author, file: download });
    if (offer.size > UNASKED_BYTES.each || this.#unaskedBytes + offer.size > UNASKED_BYTES.inAll) return;
    this.#unaskedBytes += offer.size;
    download.start();
  }

  #fileOf(id: number): Line['file'] {
    return this.lines.find(({ file }) => file?.offer.id === id)?.file;
  }

  #add(line: Omit<Line, 'number'>): void {
    if (line.author && !line.isMine) this.heard++;
    if (this.lines.length === MOST_LINES) this.lines[0]?.file?.discard();
    this.lines = [...this.lines.slice(1 - MOST_LINES), { ...line, number: this.#count++ }];
  }
}
