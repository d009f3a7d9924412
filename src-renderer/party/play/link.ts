import { PLAY_PATH, REPLACED } from '#shared/contract/gateway.ts';
import { writeClaim } from '#shared/contract/guests.ts';
import { ownSecret } from '#shared/urp/client/identity.ts';
import type { ErrorCode } from '#shared/urp/client/errors.ts';
import { goodbyeIn } from '#shared/urp/client/web-socket.ts';

export interface LinkListener {
  /** Each time that it connects: to the service, this is a new client. */
  opened?(): void;
  /** A datagram, a piece of a stream, or with `packetLength` one whole packet. */
  received(bytes: Uint8Array): void;
  /** A connection that had opened has ended, and not by `close` or `reopen`. */
  lost?(): void;
  /** The length of the packet that these bytes begin with, or undefined if they do not yet tell. */
  packetLength?(bytes: Uint8Array): number | undefined;
  /** It is not made again when it ends, and `lost` is called even if it never opened. */
  readonly isOnce?: boolean;
  /** For a service that is never quiet this long: such a silence means that the connection is dead. */
  readonly silenceMs?: number;
  /** It ends as soon as the phone locks, for a game in which standing still is worse than being away. */
  readonly leavesWhenHidden?: boolean;
}

export interface Trouble {
  readonly text: string;
  /** The label of the button without which nothing more is tried. */
  readonly way?: string;
}

type Report = (trouble: Trouble | undefined) => void;

const RETRY_MS = [250, 500, 1000, 2000];
const SLOWEST_RETRY_MS = 4000;
const CONNECT_MS = 8000;
/** A connection that was silent through a lock this long may be dead, though it looks open. */
const LONG_LOCK_MS = 30_000;
const RECONNECTING: Trouble = { text: 'Reconnecting… Check that you are on the party’s Wi-Fi.' };
const ELSEWHERE: Trouble = { text: 'You opened this game somewhere else.', way: 'Play here' };
const TROUBLES: Partial<Record<ErrorCode, Trouble>> = {
  kicked: { text: 'The host removed you from this game.', way: 'Join again' },
  banned: { text: 'The host banned you from the party.', way: 'Try again' },
  stopping: { text: 'The host has stopped this game. You will be back in if it starts again.' },
  'relay-full': { text: 'The party is full. You will be let in when there is room.' },
  'relay-closed': { text: 'Nobody new is being let in just now. This page keeps trying.' },
  'address-full': { text: 'This device has too many connections. Close some other tabs.' },
};

function troubleIn({ code, reason }: { code: number; reason: string }): Trouble {
  return reason === REPLACED
    ? ELSEWHERE
    : (TROUBLES[goodbyeIn(code, reason) ?? 'unreachable'] ?? RECONNECTING);
}

export function gatewayPath(id: string, name: string, port?: string | number): string {
  const query = new URLSearchParams(port === undefined ? {} : { port: String(port) });
  writeClaim(query, { name, secret: ownSecret() });
  return `${PLAY_PATH}${id}?${query}`;
}

/** A `packetLength` for protocols of lines. */
export function lineLength(bytes: Uint8Array): number | undefined {
  return bytes.indexOf(10) + 1 || undefined;
}

/** A WebSocket to the host that comes back by itself, though never while the phone is locked. */
export class Link {
  readonly #url: string;
  readonly #listener: LinkListener;
  readonly #report: Report | undefined;
  #socket: WebSocket | undefined;
  /** Aborted to hear no more from the socket. */
  #hearing = new AbortController();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #held: Uint8Array = new Uint8Array();
  #hasOpened = false;
  #failures = 0;
  #trouble: Trouble | undefined;
  /** By the wall clock, since the other stops while a phone sleeps. Undefined once the host is heard from. */
  #lockedAt: number | undefined;

  constructor(path: string, listener: LinkListener, report?: Report) {
    this.#url = location.origin.replace('http', 'ws') + path;
    this.#listener = listener;
    this.#report = listener.isOnce ? undefined : report;
    this.reopen();
  }

  get isOpen(): boolean {
    return this.#socket?.readyState === WebSocket.OPEN;
  }

  /** Text goes as UTF-8. Nothing is kept for a link that is down. */
  send(data: Uint8Array | string): void {
    const bytes = typeof data === 'string' ? new TextEncoder().encode(data) : new Uint8Array(data);
    if (this.isOpen) this.#socket?.send(bytes);
  }

  close(): void {
    this.#hangUp();
    this.#tell(undefined);
  }

  /** Starts afresh, as a new client. */
  reopen(): void {
    this.#hangUp();
    const { signal } = this.#hearing;
    const socket = (this.#socket = new WebSocket(this.#url));
    socket.binaryType = 'arraybuffer';
    socket.addEventListener('open', () => this.#open(), { signal });
    socket.addEventListener(
      'message',
      ({ data }) => this.#take(new Uint8Array(data as ArrayBuffer), signal),
      { signal },
    );
    socket.addEventListener('close', (event) => this.#lose(troubleIn(event)), { signal });
    document.addEventListener('visibilitychange', () => this.#heedLock(), { signal });
    this.#giveUpAfter(CONNECT_MS);
  }

  #hangUp(): void {
    clearTimeout(this.#timer);
    this.#hearing.abort();
    this.#hearing = new AbortController();
    this.#socket?.close();
    this.#socket = undefined;
    this.#held = new Uint8Array();
    this.#hasOpened = false;
    this.#lockedAt = undefined;
  }

  #open(): void {
    this.#hasOpened = true;
    this.#giveUpAfter(this.#listener.silenceMs);
    // A refusal comes over a connection that has opened, so only a word from the service ends one.
    if (this.#trouble === RECONNECTING || this.#trouble?.way) this.#tell(undefined);
    this.#listener.opened?.();
  }

  #take(bytes: Uint8Array, signal: AbortSignal): void {
    this.#failures = 0;
    this.#lockedAt = undefined;
    this.#tell(undefined);
    this.#giveUpAfter(this.#listener.silenceMs);
    const joined = new Uint8Array(this.#held.length + bytes.length);
    joined.set(this.#held);
    joined.set(bytes, this.#held.length);
    this.#held = joined;
    while (!signal.aborted && this.#held.length > 0) {
      const length = this.#listener.packetLength ? this.#listener.packetLength(this.#held) : bytes.length;
      if (!length || length > this.#held.length) return;
      const packet = this.#held.slice(0, length);
      this.#held = this.#held.subarray(length);
      this.#listener.received(packet);
    }
  }

  #heedLock(): void {
    const isStale = this.#lockedAt !== undefined && Date.now() - this.#lockedAt > LONG_LOCK_MS;
    this.#lockedAt = document.hidden ? Date.now() : undefined;
    if (document.hidden ? this.#listener.leavesWhenHidden : isStale) this.#lose(undefined);
  }

  #tell(trouble: Trouble | undefined): void {
    if (trouble !== this.#trouble) this.#report?.(trouble);
    this.#trouble = trouble;
  }

  #giveUpAfter(milliseconds: number | undefined): void {
    clearTimeout(this.#timer);
    if (milliseconds) this.#timer = setTimeout(() => this.#lose(RECONNECTING), milliseconds);
  }

  #lose(trouble: Trouble | undefined): void {
    const hadOpened = this.#hasOpened;
    this.#hangUp();
    this.#tell(trouble);
    if (!trouble?.way && !this.#listener.isOnce) this.#retrySoon();
    if (hadOpened || this.#listener.isOnce) this.#listener.lost?.();
  }

  #retrySoon(): void {
    const retry = (): void => {
      if (!document.hidden) this.reopen();
    };
    this.#timer = setTimeout(retry, RETRY_MS[this.#failures++] ?? SLOWEST_RETRY_MS);
    document.addEventListener('visibilitychange', retry, { signal: this.#hearing.signal });
  }
}
