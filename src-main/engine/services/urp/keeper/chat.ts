import { MOST_CHAT_LINES } from '#shared/table/limits.ts';
import type { ChatLine } from '#shared/table/notes.ts';
import type { Clock } from '#engine/clock.ts';
import type { Attachment } from '#engine/site/shared-files.ts';
import type { Pantry } from './pantry.ts';

const MOST_BYTES = 512 * 1024;
/** A line's number, time and sender. */
const LINE_OVERHEAD_BYTES = 256;
const CONTROLS = /[^\P{Cc}\n\t]/gu;

interface Kept {
  readonly line: ChatLine;
  readonly bytes: number;
  readonly attachment: Attachment | undefined;
}

const lineOf = ({ line, attachment }: Kept): ChatLine =>
  attachment ? { ...line, file: attachment.view } : line;

/** A table's latest lines. The oldest make way, and take their files with them. */
export class Chat {
  readonly #pantry: Pantry;
  readonly #clock: Clock;
  readonly #onLine: (line: ChatLine) => void;
  readonly #kept: Kept[] = [];
  #bytes = 0;
  #lastNumber = 0;

  /** `onLine` hears of each new line, and again whenever its file changes. */
  constructor(pantry: Pantry, clock: Clock, onLine: (line: ChatLine) => void) {
    this.#pantry = pantry;
    this.#clock = clock;
    this.#onLine = onLine;
  }

  get lines(): ChatLine[] {
    return this.#kept.map(lineOf);
  }

  /** Says whether there was memory for it. */
  add({ id, name, color }: ChatLine['from'], said: string, attachment?: Attachment): boolean {
    // A copy, since a slice would keep all of a long message alive.
    const text = Buffer.from(said.replace(CONTROLS, '')).toString();
    const bytes = LINE_OVERHEAD_BYTES + Buffer.byteLength(text + JSON.stringify(attachment?.view ?? ''));
    while (this.#kept.length >= MOST_CHAT_LINES || this.#bytes + bytes > MOST_BYTES) this.#dropOldest();
    while (!this.#pantry.resize(bytes, this.#bytes)) if (!this.#dropOldest()) return false;
    const line = { number: ++this.#lastNumber, from: { id, name, color }, time: this.#clock.date(), text };
    const kept = { line, bytes, attachment };
    this.#bytes += bytes;
    this.#kept.push(kept);
    if (attachment) attachment.onChange = () => this.#onLine(lineOf(kept));
    this.#onLine(lineOf(kept));
    return true;
  }

  clear(): void {
    while (this.#dropOldest());
  }

  #dropOldest(): boolean {
    const oldest = this.#kept.shift();
    if (!oldest) return false;
    this.#bytes -= oldest.bytes;
    this.#pantry.resize(-oldest.bytes);
    oldest.attachment?.discard();
    return true;
  }
}
