// The two halves of a conversation over TCP or a WebSocket, as a service sees them.
import type { GuestClaim } from '#shared/contract/guests.ts';
import type { Refusal } from '#engine/roster/refusals.ts';
import type { Dismissal, User } from '#engine/roster/user.ts';
import type { Ledger } from './byte-list.ts';

/** The engine's half. */
export interface Connection {
  readonly user: User;
  /** The address of ours that the peer connected to. */
  readonly localAddress: string;
  /** Where a session that `borrowsChunks` notes the pieces that it keeps. */
  readonly ledger: Ledger;
  /** Rises with every byte from the peer, even one that is not passed on yet. */
  readonly receivedBytes: number;
  /** The engine is not reading from it just now, so its silence means nothing. */
  readonly isHeld: boolean;
  /** So much is queued for it that those who add more have to wait. */
  readonly isCongested: boolean;
  /** It has fallen behind, but holds nobody up yet. */
  readonly isBacklogged: boolean;
  /**
   * Queues bytes for the end of this turn of the event loop.
   * They are not copied, so one buffer can go to many, and must not change afterwards.
   */
  send(bytes: Buffer): void;
  /**
   * Sends what is queued, then hangs up. The reason is a clause, such as "finished the race".
   * A WebSocket passes the `farewell` on to its page.
   */
  close(reason: string, farewell?: string): void;
}

/** The service's half. An error thrown by any of these is logged and ends this connection alone. */
export interface Session {
  /** The chunk is the session's to change, and to keep unless it only borrows. */
  receive(chunk: Buffer): void;
  /** Follows the last of some chunks that came together, before anything else happens in the engine. */
  settle?(): void;
  /** A promise to keep chunks past `settle` only through `send` or the `ledger`, which lets the engine free them sooner. */
  readonly borrowsChunks?: boolean;
  /** The memory held for a packet that has not all arrived. It counts against the budget, and may not linger. */
  readonly unfinishedBytes: number;
  /** Why a peer hangs up, where that is its only goodbye. A reset then counts too: it only left something unread. */
  readonly hangUpMeans?: string;
  /** The peer will send no more. What is sent during this call still goes out, and then the connection closes. */
  ended?(): void;
  /** The last chance to send the protocol's goodbye. */
  dismissed?(cause: Dismissal): void;
  /** Called once, however the connection ended, and never in the middle of another call to the service. */
  closed(): void;
}

export interface StreamHandler {
  /** How its users are connected, in a word or three; the kind of transport if left out. */
  readonly via?: string;
  /** Its connections are visitors, not players: see `Arrival`. */
  readonly visitors?: boolean;
  accept(connection: Connection): Session;
  /** Finds who a peer says it is in the first bytes that it sends, so that a closed door can open to a guest. */
  claimIn?(firstBytes: Buffer): GuestClaim | undefined;
  /** The protocol's way of saying no over TCP. Without it, a refused peer is hung up on in silence. */
  turnAway?(refusal: Refusal): Buffer | undefined;
}
