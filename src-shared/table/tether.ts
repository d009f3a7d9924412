import { UrpError, type ErrorCode } from '../urp/client/errors.ts';
import { Link } from '../urp/client/link.ts';
import type { Reply } from '../urp/client/reply-reader.ts';
import { messageRequest } from '../urp/client/requests.ts';
import type { Dial } from '../urp/client/transport.ts';
import { BEAT_MS } from './limits.ts';
import { encodeNote, KEEPER_UID, splitNote, type Hello, type KeeperNote } from './notes.ts';

/** In beats without a word from the keeper. They are counted, not timed, so that a stalled page blames nobody. */
const PATIENCE = { beforeDoubt: 3, whenSeated: 7, whenDialling: 10, afterWaking: 2 };
const RETRY_MS = { first: 50, longest: 1500 };
const FINAL: readonly ErrorCode[] = ['kicked', 'banned', 'stopping'];
const BEAT = encodeNote({ type: 'beat' });

export function forKeeper(note: Uint8Array): Uint8Array<ArrayBuffer> {
  return messageRequest('send', KEEPER_UID, note);
}

export interface TetherListener {
  hello(): Hello;
  onNote(note: KeeperNote, body: Uint8Array<ArrayBuffer>): void;
  /** A plain URP program at the table has said something. */
  onText(uid: number, bytes: Uint8Array<ArrayBuffer>): void;
  /** `isSeated` or `isInDoubt` has changed, other than by a welcome. */
  onChange(): void;
  /** Called once. */
  onEnd(error: UrpError): void;
}

/** A connection to the keeper that notices when it is dead, and mends itself once it has been welcomed. */
export class Tether {
  isSeated = false;
  ending: UrpError | undefined;
  readonly #dial: Dial;
  readonly #listener: TetherListener;
  readonly #heart = setInterval(() => this.#beat(), BEAT_MS);
  #link: Link | undefined;
  #retry: ReturnType<typeof setTimeout> | undefined;
  /** Undefined until the first welcome: a table that cannot be reached at all is an error. */
  #retryMs: number | undefined;
  #isGreeted = false;
  #missedBeats = 0;
  #patience = PATIENCE.whenDialling;

  constructor(dial: Dial, listener: TetherListener) {
    this.#dial = dial;
    this.#listener = listener;
    queueMicrotask(() => this.#connect());
  }

  /** The keeper may have given up on us by now. */
  get isInDoubt(): boolean {
    return this.#missedBeats > PATIENCE.beforeDoubt;
  }

  /** Drops the note if there is no seat just now. Resolves when there is room for more. */
  write(note: Uint8Array): Promise<void> {
    if (!this.isSeated || !this.#link) return Promise.resolve();
    this.#link.write(forKeeper(note));
    return this.#link.room().catch(() => undefined);
  }

  /** After sleep or a change of network, a dead connection can look open for minutes. */
  wake(): void {
    if (this.ending) return;
    if (!this.#link) this.#connect();
    else this.#patience = Math.min(this.#patience, this.#missedBeats + PATIENCE.afterWaking);
    void this.write(BEAT);
  }

  end(error: UrpError): void {
    if (this.ending) return;
    this.ending = error;
    this.isSeated = false;
    clearInterval(this.#heart);
    clearTimeout(this.#retry);
    this.#link?.end(error);
    this.#listener.onEnd(error);
  }

  #connect(): void {
    clearTimeout(this.#retry);
    this.#isGreeted = false;
    this.#missedBeats = 0;
    this.#patience = this.#retryMs === undefined ? PATIENCE.whenDialling : PATIENCE.whenSeated;
    try {
      this.#link = new Link(this.#dial, {
        onReply: (reply) => this.#hear(reply),
        onEnd: (error) => this.#lose(error),
      });
    } catch (error) {
      this.#lose(error as UrpError);
    }
  }

  #hear(reply: Reply): void {
    if (reply.type === 'welcome') {
      this.#isGreeted = true;
      this.#link?.write(forKeeper(encodeNote(this.#listener.hello())));
    } else if (reply.type === 'text') {
      if (reply.from === KEEPER_UID) this.#hearKeeper(reply.bytes);
      else this.#listener.onText(reply.from, reply.bytes);
    }
  }

  #hearKeeper(bytes: Uint8Array<ArrayBuffer>): void {
    const parts = splitNote(bytes);
    if (!parts) return;
    const note = parts.head as KeeperNote;
    const wasInDoubt = this.isInDoubt;
    this.#missedBeats = 0;
    this.#patience = PATIENCE.whenSeated;
    if (note.type === 'goodbye') {
      this.end(new UrpError(note.code, note.message));
      return;
    }
    if (note.type === 'welcome') {
      // The game adds its listeners after it has awaited the first welcome.
      if (this.#retryMs === undefined) this.#link?.hold();
      this.isSeated = true;
      this.#retryMs = RETRY_MS.first;
    }
    this.#listener.onNote(note, parts.body);
    if (wasInDoubt) this.#listener.onChange();
  }

  #beat(): void {
    if (!this.#link) return;
    // Even before the welcome, which can be long on a slow line.
    if (this.#isGreeted) this.#link.write(forKeeper(BEAT));
    if (++this.#missedBeats > this.#patience) this.#link.end(new UrpError('timeout'));
    else if (this.#missedBeats === PATIENCE.beforeDoubt + 1) this.#listener.onChange();
  }

  #lose(error: UrpError): void {
    this.#link = undefined;
    if (this.#retryMs === undefined || FINAL.includes(error.code)) this.end(error);
    if (this.#retryMs === undefined || this.ending) return;
    this.#retry = setTimeout(() => this.#connect(), this.#retryMs);
    this.#retryMs = Math.min(this.#retryMs * 2, RETRY_MS.longest);
    this.isSeated = false;
    this.#listener.onChange();
  }
}
