// The table kit's public face. Games depend on it: add to it, but never take away.
import type { UrpError } from '../urp/client/errors.ts';

export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json };
export type TableState = Record<string, Json>;

export interface Player {
  /** The same through every reload, tab and game. */
  readonly id: string;
  readonly name: string;
  /** A CSS colour that is bright enough for a dark page. */
  readonly color: string;
  /** Their page is hidden, or they have lost the connection. */
  readonly isAway: boolean;
}

export interface JoinTableOptions {
  /** The game's name. With no `code`, here or in the page's address, it starts a table. */
  readonly game?: string | undefined;
  readonly code?: number | string | undefined;
  /** Text: `0042` is not `42`. */
  readonly pin?: string | undefined;
  /** As for `connect`. On a page, the Partyline that served it. */
  readonly address?: string | undefined;
  /** On a page, the guest's own. */
  readonly name?: string | undefined;
  /** Who the guest is: 16 to 64 characters that nobody else knows. On a page, the guest's own. */
  readonly secret?: string | undefined;
  /** A screen watches, takes no seat, and is preferred as referee. */
  readonly as?: 'player' | 'screen' | undefined;
}

export interface TableMessage<Data = Json> {
  /** The sender's id. */
  readonly from: string;
  readonly data: Data | Uint8Array<ArrayBuffer>;
}

export type ConnectionState = 'connected' | 'reconnecting';

export interface TableEvents<State = TableState> {
  players: readonly Player[];
  state: Readonly<Partial<State>>;
  /** Whether this member is the referee now. */
  referee: boolean;
  message: TableMessage;
  connection: ConnectionState;
  /** The last event. Its code is `closed` after `leave`. */
  close: UrpError;
}

export interface SendOptions {
  /** One player's id, which may be your own. Left out, it goes to all the others. */
  readonly to?: string | undefined;
}

/** A key that is set to `undefined` is removed. */
export type Patch<State> = { readonly [Key in keyof State]?: State[Key] | undefined };

/** One member's place at a table. Every promise that fails rejects with a `UrpError`. */
export interface Table<State extends object = TableState> {
  readonly code: number;
  readonly me: Player;
  /** In the order in which they sat down. */
  readonly players: readonly Player[];
  /** Your own patches show in it at once. */
  readonly state: Readonly<Partial<State>>;
  /** True for one present member. */
  readonly isReferee: boolean;

  /** Merges top-level keys. Resolves once the keeper has it, which may be after a reconnection. */
  set(patch: Patch<State>): Promise<void>;
  /** JSON or bytes, for those who are connected now. Await it to respect back-pressure. */
  send(data: unknown, options?: SendOptions): Promise<void>;
  /**
   * Counts a finished game in the night's standings: scores by player's id, higher is better. Other keys are bots.
   * It does nothing unless this member is the referee, so every copy of a game may call it.
   */
  report(scores: Readonly<Record<string, number>>): Promise<void>;
  /** Returns a function that stops listening. */
  on<Name extends keyof TableEvents>(
    event: Name,
    listener: (detail: TableEvents<State>[Name]) => void,
  ): () => void;
  /** Gives up the seat. */
  leave(): Promise<void>;
}

export type JoinTable = <State extends object = TableState>(
  options?: JoinTableOptions,
) => Promise<Table<State>>;
