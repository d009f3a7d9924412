import type { Command, CommandOf, CommandType, Reply } from './commands.ts';
import type { Snapshot } from './snapshot.ts';

/** All that the dashboard sees of the host. The desktop app offers one as `window.partyline`. */
export interface Bridge {
  /** Never rejects: a failure is a reply too. */
  send<Type extends CommandType>(command: CommandOf<Type>): Promise<Reply<Type>>;
  /** Starts afresh with a whole snapshot, and nothing watched. Returns the way to stop. */
  subscribe(listener: (snapshot: Snapshot) => void): () => void;
}

// Headless, the bridge is JSON over a WebSocket at `BRIDGE_PATH?token=…`, with the token from the page's fragment.

export const BRIDGE_PATH = '/bridge';
/** The close code for a wrong token, after which trying again is of no use. */
export const WRONG_TOKEN = 4401;

export interface BridgeRequest {
  readonly id: number;
  readonly command: Command;
}

export type BridgeMessage =
  | { readonly type: 'reply'; readonly id: number; readonly reply: Reply }
  | { readonly type: 'snapshot'; readonly snapshot: Snapshot };
