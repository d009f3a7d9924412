// The client library's public face. Programs depend on it: add to it, but never take away.
import type { GROUP_KEY, Role } from '../protocol.ts';
import type { UrpError } from './errors.ts';

export type Setting = keyof typeof GROUP_KEY;

/** A string travels as UTF-8. */
export type Data = string | ArrayBuffer | ArrayBufferView;

export interface Message {
  /** The sender's UID. */
  readonly from: number;
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** The same bytes, read as UTF-8. */
  readonly text: string;
}

export interface Events {
  message: Message;
  /** A user joined, by UID. URP tells only the host. */
  join: number;
  /** A user left, by UID. URP tells only the host. */
  leave: number;
  /** A change to `connected` that you did not ask for means that you were kicked or the group has ended. */
  role: Role;
  /** The host changed a setting and chose to notify the group. */
  setting: { readonly name: Setting; readonly value: number };
  /** The last event. Its code is `closed` if you called `close`. */
  close: UrpError;
}

export interface WaitOptions {
  /** Milliseconds to wait for the relay's answer: 10,000 at first, and `Infinity` for no limit. */
  readonly timeout?: number | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** The `timeout` also becomes that of later requests. The `signal` ends the attempt to connect, and no more. */
export interface ConnectOptions extends WaitOptions {
  /** The player's name in Partyline's dashboard. WebSocket only. */
  readonly name?: string | undefined;
  /** Lists the groups that you host on Partyline's party page, as tables of this game. WebSocket only. */
  readonly listAs?: string | undefined;
}

export interface MakeOptions extends WaitOptions {
  readonly password?: number | undefined;
  /** A sum of `GROUP_FLAG` values. */
  readonly flags?: number | undefined;
  /** The host counts. */
  readonly maxMembers?: number | undefined;
}

export interface JoinOptions extends WaitOptions {
  readonly password?: number | undefined;
}

export interface SetOptions extends WaitOptions {
  /** Whether the members get a `setting` event. */
  readonly notify?: boolean | undefined;
}

export interface BroadcastOptions {
  /** The UID to leave out: your own, unless you give another, or 0 for nobody. */
  readonly except?: number | undefined;
}

/** One user on a relay. Every promise that fails rejects with a `UrpError`. */
export interface Client {
  readonly uid: number;
  /** The name that the relay gives itself. */
  readonly brand: string;
  /** The relay's revision of URP version 1. */
  readonly revision: number;
  readonly role: Role;
  /** The group that you are in. */
  readonly gid: number | undefined;
  readonly isOpen: boolean;
  /** Sent by you, and not yet taken by the network. */
  readonly bufferedBytes: number;

  /** Returns a function that stops listening. */
  on<Name extends keyof Events>(event: Name, listener: (detail: Events[Name]) => void): () => void;

  /** Starts a group with you as its host, and gives its GID. */
  make(options?: MakeOptions): Promise<number>;
  join(gid: number, options?: JoinOptions): Promise<void>;
  /** Leaves the group, which ends it if you are its host. */
  quit(options?: WaitOptions): Promise<void>;
  /** Host only. A `leave` event follows if there was such a member. */
  kick(uid: number): Promise<void>;

  /** Queues a message at once. Await it to respect back-pressure: it resolves when there is room for more. */
  send(uid: number, data: Data): Promise<void>;
  /** Like `send`, to everyone else in the group. */
  broadcast(data: Data, options?: BroadcastOptions): Promise<void>;

  get(setting: Setting, options?: WaitOptions): Promise<number>;
  /** Host only. */
  set(setting: Setting, value: number, options?: SetOptions): Promise<void>;

  /** Sends what is queued, then hangs up. */
  close(): void;
}

export interface Connect {
  /** Resolves once the relay has greeted you. */
  (address: string, options?: ConnectOptions): Promise<Client>;
  /** Connects to the relay that served the page, or in Node to the one on this computer. */
  (options?: ConnectOptions): Promise<Client>;
}
