// What clients and the server say to each other, apart from how it is laid out.

export const LONGEST_MESSAGE_BYTES = 2048;
export const TOKEN_BYTES = 16;

/** The major version is the high byte. */
export const VERSIONS = { newest: 0x0101, oldest: 0x0100 };

/** In rising order, numbered as on the wire. */
export const PRIVILEGES = { banned: 0, normal: 10, moderator: 30, administrator: 50, developer: 60 };
export type Privilege = keyof typeof PRIVILEGES;

export const LOGIN_REFUSALS = { 'wrong-token': 0, banned: 1, full: 2, other: 3 };
export const JOIN_REFUSALS = {
  'no-such-room': 0,
  privilege: 1,
  banned: 2,
  full: 3,
  other: 4,
  'already-in': 5,
};
export const LEAVE_REFUSALS = { 'no-such-room': 0, 'not-in': 3, 'only-room': 4 };
export const FAREWELLS = { kicked: 128, banned: 129, overload: 130, stopping: 131, error: 132 };

export type LoginRefusal = keyof typeof LOGIN_REFUSALS;
export type JoinRefusal = keyof typeof JOIN_REFUSALS;
export type LeaveRefusal = keyof typeof LEAVE_REFUSALS;
export type Farewell = keyof typeof FAREWELLS;

/** Where something is said: in a room, or to one user. */
export type Scope = 'room' | 'private';

/** What a client sends to get in, in this order. */
type Opening =
  | { readonly type: 'hello' | 'client' }
  | { readonly type: 'version'; readonly version: number }
  | { readonly type: 'login'; readonly user: number; readonly token: Buffer };

/** About the connection itself. */
type Control =
  | { readonly type: 'motd' }
  | { readonly type: 'ping' | 'pong' | 'received'; readonly id: number }
  | { readonly type: 'quit'; readonly crashed: boolean }
  /** With no lengths on the wire, nothing after this can be understood. The problem is a clause. */
  | { readonly type: 'garbled'; readonly problem: string };

export interface Message {
  readonly type: 'message';
  readonly scope: Scope;
  readonly target: number;
  readonly id: number;
  /** One that is too long is cut to a byte over the limit. */
  readonly text: Buffer;
}

export interface Typing {
  readonly type: 'typing';
  readonly scope: Scope;
  readonly target: number;
  readonly started: boolean;
}

export type ChatRequest =
  | Message
  | Typing
  | { readonly type: 'join' | 'leave'; readonly room: number }
  | { readonly type: 'user-info' | 'room-info' | 'user-list'; readonly ids: readonly number[] };

export type Request = Opening | Control | ChatRequest;

export interface Description {
  readonly privilege: Privilege;
  readonly name: string;
}

/** `room` is left out of what is private. */
export interface Delivery {
  readonly from: number;
  readonly room: number | undefined;
  readonly text: Buffer;
}

export type Reply =
  | { readonly type: 'hello' | 'server' }
  | { readonly type: 'version'; readonly version: number }
  | { readonly type: 'login-refused'; readonly reason: LoginRefusal }
  | { readonly type: 'motd'; readonly text: string }
  | { readonly type: 'joined' | 'left'; readonly user: number; readonly room: number }
  | { readonly type: 'join-refused'; readonly room: number; readonly reason: JoinRefusal }
  | { readonly type: 'leave-refused'; readonly room: number; readonly reason: LeaveRefusal }
  | { readonly type: 'farewell'; readonly reason: Farewell }
  | { readonly type: 'ping' | 'pong'; readonly id: number }
  | { readonly type: 'user-info' | 'room-info'; readonly id: number; readonly about: Description | undefined }
  | { readonly type: 'user-list'; readonly room: number; readonly users: readonly number[] | undefined }
  | {
      readonly type: 'typing';
      readonly from: number;
      readonly room: number | undefined;
      readonly started: boolean;
    }
  | { readonly type: 'sent'; readonly scope: Scope; readonly id: number }
  | { readonly type: 'message'; readonly id: number; readonly delivery: Delivery };
