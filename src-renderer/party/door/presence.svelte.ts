import { PRESENCE_PATH, writeClaim, type Greeting } from '#shared/contract/guests.ts';
import type { ErrorCode } from '#shared/urp/client/errors.ts';
import { ownSecret, storedName, storeName } from '#shared/urp/client/identity.ts';
import { goodbyeIn } from '#shared/urp/client/web-socket.ts';

const RETRY_MS = 1500;
const PATIENCE_MS = 8000;

/** Tells the host that this guest is here, through sleep and bad Wi-Fi, and learns who they are to the others. */
export class Presence {
  /** What the guest asked to be called. */
  name = $state(storedName() ?? '');
  /** Stays through an outage, so that whatever is on the page stays too. */
  me = $state.raw<Greeting>();
  /** Why there is no connection just now. */
  trouble = $state<ErrorCode>();
  #socket: WebSocket | undefined;
  #redial: ReturnType<typeof setTimeout> | undefined;
  #isKnocking = false;

  constructor() {
    // A connection that died while the phone slept can look open for minutes.
    addEventListener('online', () => this.#dial());
    document.addEventListener('visibilitychange', () => (document.hidden ? this.#attend() : this.#dial()));
    this.#dial();
  }

  /** The operator sent this guest away, so nothing reconnects until they knock. */
  get isDismissed(): boolean {
    return this.trouble === 'kicked' || this.trouble === 'banned';
  }

  rename(name: string): void {
    storeName(name);
    this.#dial();
  }

  knock(): void {
    this.#isKnocking = true;
    this.trouble = undefined;
    this.#dial();
  }

  #dial(): void {
    // Another tab may have changed it.
    this.name = storedName() ?? this.name;
    if (!this.name || this.isDismissed) return;
    // eslint-disable-next-line svelte/prefer-svelte-reactivity -- nothing shows it
    const url = new URL(PRESENCE_PATH, location.origin.replace('http', 'ws'));
    writeClaim(url.searchParams, { secret: ownSecret(), name: this.name, isKnocking: this.#isKnocking });
    const [before, socket] = [this.#socket, new WebSocket(url)];
    this.#socket = socket;
    this.#dialIn(PATIENCE_MS);
    socket.binaryType = 'arraybuffer';
    // The old one goes last, or the guest would be seen to leave.
    if (before?.readyState !== WebSocket.OPEN) before?.close();
    socket.addEventListener('message', ({ data }: MessageEvent<ArrayBuffer>) => {
      before?.close();
      if (socket === this.#socket) this.#greet(JSON.parse(new TextDecoder().decode(data)) as Greeting);
    });
    socket.addEventListener('close', ({ code, reason }) => {
      before?.close();
      if (socket === this.#socket) this.#lose(goodbyeIn(code, reason) ?? 'unreachable');
    });
  }

  #dialIn(milliseconds: number): void {
    clearTimeout(this.#redial);
    this.#redial = setTimeout(() => this.#dial(), milliseconds);
  }

  #greet(greeting: Greeting): void {
    clearTimeout(this.#redial);
    this.#isKnocking = false;
    this.trouble = undefined;
    // A game that depends on who this is must not start again after every nap.
    if (greeting.id !== this.me?.id || greeting.name !== this.me.name) this.me = greeting;
    this.#attend();
  }

  #attend(): void {
    if (this.#socket?.readyState === WebSocket.OPEN)
      this.#socket.send(Uint8Array.of(Number(document.hidden)));
  }

  #lose(code: ErrorCode): void {
    if (this.trouble !== 'stopping' || code !== 'unreachable') this.trouble = code;
    if (code !== 'unreachable') this.me = undefined;
    this.#dialIn(RETRY_MS);
  }
}
