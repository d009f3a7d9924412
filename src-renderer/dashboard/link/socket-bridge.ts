import {
  BRIDGE_PATH,
  WRONG_TOKEN,
  type Bridge,
  type BridgeMessage,
  type BridgeRequest,
} from '#shared/contract/bridge.ts';
import type { CommandOf, CommandType, Reply } from '#shared/contract/commands.ts';
import type { Snapshot } from '#shared/contract/snapshot.ts';

export type Outage = 'host-gone' | 'wrong-token';

const RETRY_MS = 1000;
const NO_ANSWER: Reply = { ok: false, error: 'Partyline is not answering: check that it is still running.' };

/** The bridge to a headless host. It keeps trying until the token is refused. */
export class SocketBridge implements Bridge {
  readonly #url: string;
  readonly #onOutage: (outage: Outage) => void;
  readonly #awaited = new Map<number, (reply: Reply) => void>();
  #socket: WebSocket | undefined;
  #lastId = 0;

  constructor(token: string, onOutage: (outage: Outage) => void) {
    this.#url = `${location.origin.replace(/^http/, 'ws')}${BRIDGE_PATH}?token=${encodeURIComponent(token)}`;
    this.#onOutage = onOutage;
  }

  send<Type extends CommandType>(command: CommandOf<Type>): Promise<Reply<Type>> {
    const request: BridgeRequest = { id: ++this.#lastId, command };
    return new Promise<Reply>((resolve) => {
      if (this.#socket?.readyState === WebSocket.OPEN) {
        this.#awaited.set(request.id, resolve);
        this.#socket.send(JSON.stringify(request));
      } else {
        resolve(NO_ANSWER);
      }
    }) as Promise<Reply<Type>>;
  }

  subscribe(listener: (snapshot: Snapshot) => void): () => void {
    let isWanted = true;
    const connect = (): void => {
      if (!isWanted) return;
      this.#socket = new WebSocket(this.#url);
      this.#socket.onmessage = ({ data }: MessageEvent<string>) => {
        const message = JSON.parse(data) as BridgeMessage;
        if (message.type === 'snapshot') listener(message.snapshot);
        else this.#answer(message.id, message.reply);
      };
      this.#socket.onclose = ({ code }) => {
        for (const id of this.#awaited.keys()) this.#answer(id, NO_ANSWER);
        if (isWanted) this.#onOutage(code === WRONG_TOKEN ? 'wrong-token' : 'host-gone');
        if (code !== WRONG_TOKEN) setTimeout(connect, RETRY_MS);
      };
    };
    connect();
    return () => {
      isWanted = false;
      this.#socket?.close();
    };
  }

  #answer(id: number, reply: Reply): void {
    this.#awaited.get(id)?.(reply);
    this.#awaited.delete(id);
  }
}
