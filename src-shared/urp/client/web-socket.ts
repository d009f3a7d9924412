import { unreachable, UrpError, type ErrorCode } from './errors.ts';
import type { Transport, TransportListener } from './transport.ts';

/** A WebSocket has no event for its buffer draining. */
const DRAIN_POLL_MS = 4;

/** What Partyline says as it hangs up, by close code and reason. */
const GOODBYES: Partial<Record<string, ErrorCode>> = {
  '4000 kicked': 'kicked',
  '4000 banned': 'banned',
  '4000 stopping': 'stopping',
  '1013 banned': 'banned',
  '1013 removed': 'kicked',
  '1013 full': 'relay-full',
  '1013 closed': 'relay-closed',
  '1013 address-full': 'address-full',
};

export function goodbyeIn(code: number, reason: string): ErrorCode | undefined {
  return GOODBYES[`${code} ${reason}`];
}

/** What the standard WebSocket and that of the `ws` package have in common. */
interface Socket {
  binaryType: string;
  readonly url: string;
  readonly readyState: number;
  readonly OPEN: number;
  readonly bufferedAmount: number;
  addEventListener(type: 'open' | 'error', listener: (event: object) => void): void;
  addEventListener(type: 'message', listener: (event: { data: unknown }) => void): void;
  addEventListener(type: 'close', listener: (event: { code: number; reason: string }) => void): void;
  send(bytes: Uint8Array<ArrayBuffer>): void;
  close(): void;
  terminate?(): void;
}

export function overWebSocket(socket: Socket, listener: TransportListener): Transport {
  let hasOpened = false;
  let cause: unknown;
  socket.binaryType = 'arraybuffer';
  socket.addEventListener('open', () => (hasOpened = true));
  socket.addEventListener('error', (event) => (cause = 'error' in event ? event.error : undefined));
  socket.addEventListener('message', ({ data }) =>
    listener.onBytes(
      data instanceof ArrayBuffer ? new Uint8Array(data) : new TextEncoder().encode(String(data)),
    ),
  );
  socket.addEventListener('close', ({ code, reason }) => {
    const goodbye = goodbyeIn(code, reason);
    listener.onEnd(hasOpened ? goodbye && new UrpError(goodbye) : unreachable(socket.url, cause));
  });

  return {
    get bufferedBytes() {
      return socket.bufferedAmount;
    },
    write: (bytes) => socket.send(bytes),
    whenDrained: function check(callback) {
      if (socket.readyState !== socket.OPEN) return;
      if (socket.bufferedAmount === 0) callback();
      else setTimeout(() => check(callback), DRAIN_POLL_MS);
    },
    end: () => socket.close(),
    destroy: () => (socket.terminate ? socket.terminate() : socket.close()),
  };
}
