import { FEED_REPEAT_MS, type ScreenFeed } from '#shared/contract/big-screen.ts';
import type { ErrorCode } from '#shared/urp/client/errors.ts';
import { goodbyeIn } from '#shared/urp/client/web-socket.ts';
import { feedUrl } from './feed-url.ts';

const RETRY_MS = 1500;
/** The host logs each refusal. */
const RETRY_REFUSED_MS = 15_000;
const SILENCE_MS = 3 * FEED_REPEAT_MS;
/** A blip shorter than this leaves the picture as it is. */
const OUTAGE_MS = 5000;

type Timeout = ReturnType<typeof setTimeout>;

/** What the host says that the screen should show. Nobody is there to reload, so it never stops trying. */
export class Feed {
  latest = $state.raw<ScreenFeed>();
  /** Why there is nothing to show. */
  trouble = $state<ErrorCode>();
  #socket: WebSocket | undefined;
  #redial: Timeout | undefined;
  #outage: Timeout | undefined;

  constructor() {
    this.#dial();
  }

  /** For a screen that the operator removed. */
  knock(): void {
    this.#dial(true);
  }

  #dial(isKnocking = false): void {
    const [before, socket] = [this.#socket, new WebSocket(feedUrl(isKnocking))];
    this.#socket = socket;
    before?.close();
    this.#dialIn(SILENCE_MS);
    socket.binaryType = 'arraybuffer';
    socket.addEventListener('message', ({ data }: MessageEvent<ArrayBuffer>) => {
      if (socket === this.#socket) this.#take(JSON.parse(new TextDecoder().decode(data)) as ScreenFeed);
    });
    socket.addEventListener('close', ({ code, reason }) => {
      if (socket === this.#socket) this.#lose(goodbyeIn(code, reason) ?? 'unreachable');
    });
  }

  #dialIn(milliseconds: number): void {
    clearTimeout(this.#redial);
    this.#redial = setTimeout(() => this.#dial(), milliseconds);
  }

  #take(feed: ScreenFeed): void {
    clearTimeout(this.#outage);
    this.#outage = undefined;
    this.#dialIn(SILENCE_MS);
    this.latest = feed;
    this.trouble = undefined;
  }

  #lose(code: ErrorCode): void {
    const isPassing = code === 'unreachable' || code === 'stopping';
    this.#dialIn(isPassing ? RETRY_MS : RETRY_REFUSED_MS);
    if (code === 'unreachable' && this.latest)
      this.#outage ??= setTimeout(() => this.#goDark(code), OUTAGE_MS);
    else this.#goDark(code);
  }

  #goDark(code: ErrorCode): void {
    this.latest = undefined;
    this.trouble = code;
  }
}
